// What the limits add to a picture: the overloaded links, the slowest path, and the room on the links that are unused.
import type { Breaches, NetworkView, Report, SolveRequest } from "#core";
import type { Point } from "../model/layout";
import { capacityOf, hasLimits, peakOf } from "../model/limits";
import { endsOf } from "../model/network";
import type { Geometry } from "./geometry";
import { type LimitMarks, type Marks, reservedLinks, shownCut, shownTraffic } from "./marks";
import type { Palette } from "./palette";
import { Batches, line, round, type Shape, type Stroke } from "./shapes";

/** With more links than this, those that are unused do not show their capacity. */
const MOST_WITH_WIDTHS = 1500;

/** For a plan of which only the overloads are to be marked. */
export const capacityMarks = (network: NetworkView, { limits }: SolveRequest, breaches: Breaches): LimitMarks => ({
  capacities: limits?.capacities ?? false,
  overloaded: new Map(breaches.overloaded.map((link) => [link, capacityOf(network, link) ?? 0])),
  slowest: undefined,
});

export function limitMarks(
  network: NetworkView,
  request: SolveRequest,
  report: Report | undefined,
): LimitMarks | undefined {
  if (!hasLimits(request) || !report) return undefined;
  const { breaches, slowestPath, longestLatency: delay } = report.measures;
  const limit = request.limits?.maxDelay;
  const between = new Map(report.links.map(({ link }) => [String(endsOf(network, link)), link]));
  const links = slowestPath.slice(1).flatMap((node, i) => {
    const before = slowestPath[i] ?? 0;
    return between.get(String([Math.min(node, before), Math.max(node, before)])) ?? [];
  });
  const isTimed = limit !== undefined && delay !== undefined && links.length > 0;
  return {
    ...capacityMarks(network, request, breaches),
    slowest: isTimed ? { links, delay, limit, isTooSlow: breaches.isTooSlow } : undefined,
  };
}

/** The links that are overloaded by what they show as reserved. */
export const shownOverloads = (marks: Marks): number[] =>
  (marks.limits ? reservedLinks(marks) : []).flatMap((row) =>
    peakOf(row) > (marks.limits?.overloaded.get(row.link) ?? Infinity) ? row.link : [],
  );

/** The slowest path is shown on the finished plan, unless a cut, traffic or a failure is. */
export function shownSlowest(marks: Marks): LimitMarks["slowest"] {
  const isFinished = !marks.frame?.loads && reservedLinks(marks).length === marks.tree.length;
  return isFinished && !shownCut(marks) && !shownTraffic(marks) ? marks.limits?.slowest : undefined;
}

export const slowestStyle = ({ side }: Palette, width: number): Stroke => ({ stroke: side, width, opacity: 0.42 });

/** An overloaded link is broken up as well as coloured. */
export const overloadStyles = ({ leaves, paper }: Palette, width: number): Stroke[] => [
  { stroke: leaves, width },
  { stroke: paper, width: round(width * 0.36), dash: [0.1, round(width * 0.9)] },
];

interface Drawn {
  view: Geometry["view"];
  thick: number;
  stretches(link: number): readonly (readonly [Point, Point])[];
}

const outline = (drawn: Drawn, links: readonly number[]): string =>
  links.flatMap((link) => drawn.stretches(link).map((ends) => line(...ends))).join("");

/** A band beneath the slowest path. */
export function slowestBand(drawn: Drawn, marks: Marks): Shape[] {
  const d = outline(drawn, shownSlowest(marks)?.links ?? []);
  return d ? [{ d, ...slowestStyle(drawn.view.palette, round(drawn.thick + 11 * drawn.view.boost)) }] : [];
}

/** The overloaded links, drawn over their own lines. */
export function overloads(drawn: Drawn, marks: Marks): Shape[] {
  const d = shownTraffic(marks)
    ? ""
    : outline(
        drawn,
        shownOverloads(marks).filter((link) => link !== shownCut(marks)?.link),
      );
  const width = Math.max(drawn.thick, 6 * drawn.view.boost);
  return d ? overloadStyles(drawn.view.palette, width).map((style) => ({ d, ...style })) : [];
}

/** Each unused link, wider for more capacity. Nothing if they all have the same. */
export function capacityWidths(geometry: Geometry, marks: Marks): Shape[] {
  const { network, view } = geometry;
  if (!marks.limits?.capacities || network.linksOn > MOST_WITH_WIDTHS) return [];
  const known = network.attributes.capacity.slice(0, network.linksOn).filter((mbps) => mbps > 0);
  const least = Math.min(...known);
  const most = Math.max(...known);
  const used = new Set(reservedLinks(marks).map(({ link }) => link));
  const widths = new Batches();
  for (let link = 0; least < most && link < network.linksOn; link++) {
    const capacity = capacityOf(network, link) ?? 0;
    if (capacity <= least || used.has(link) || !geometry.shows(link)) continue;
    const part = Math.log(capacity / least) / Math.log(most / least);
    const width = Math.round(geometry.thin + part * 0.6 * geometry.thick);
    widths.add(geometry.line(link), { stroke: view.palette.link, width, opacity: 0.5 });
  }
  return widths.shapes();
}
