// What protection adds to the picture: spare bandwidth, links that nothing protects, and a link that is down.
import type { Frame, LinkReport } from "#core";
import type { Point } from "../model/layout";
import { nodesOf } from "../model/network";
import type { Geometry } from "./geometry";
import { grown, shootsOf, waveCount } from "./growth";
import { largestReservation, type Marks, reservedLinks } from "./marks";
import { eased, type Motion, passed, TAKEOVER } from "./motion";
import type { Palette } from "./palette";
import { Batches, between, circle, cross, round, type Shape, type Stroke } from "./shapes";
import { widthOf } from "./widths";

export const spareStyle = ({ enters }: Palette, width: number): Stroke => ({ stroke: enters, width });

/** Spare bandwidth that stands by is an empty pipe: a wall, and then paper over its middle. */
export const pipeStyles = ({ enters, paper }: Palette, width: number, wall: number, opacity = 1): Stroke[] => [
  { stroke: enters, width: round(width + 2 * wall), opacity },
  { stroke: paper, width },
];

/** The opacity of the pipes while a link is down. */
export const IDLE = 0.45;

export function failureSign({ leaves, paper }: Palette, at: Point, radius: number): Shape[] {
  return [
    { d: circle(at, radius), fill: leaves, stroke: paper, width: round(radius / 6) },
    { d: cross(at, 0.38 * radius), stroke: paper, width: round(radius / 4) },
  ];
}

/** Whether the picture is of all that a failure needs, and not of one link's worst traffic. */
export const showsFailure = ({ frame }: Marks): boolean => frame?.failed !== undefined && !frame.traffic.length;

export const idleStyle = ({ tree }: Palette, width: number): Stroke => ({ stroke: tree, width, opacity: 0.2 });

/** The working links that the backup on show does without. */
export function idleLinks(marks: Marks): LinkReport[] {
  if (!showsFailure(marks)) return [];
  const inUse = new Set(reservedLinks(marks).map(({ link }) => link));
  return marks.tree.filter(({ link, spare }) => !spare && !inUse.has(link) && link !== marks.frame?.failed);
}

/** The spare bandwidth as pipes, which fill as far as a failure draws on them. Working bandwidth is drawn over it. */
export function spareBandwidth(geometry: Geometry, marks: Marks): Shape[] {
  const { palette, boost } = geometry.view;
  const failed = marks.frame?.failed;
  const isDown = failed !== undefined;
  const most = largestReservation(marks);
  const width = (row: LinkReport) => Math.round(2 * widthOf(geometry, row, most)) / 2;
  const withSpare = (rows: readonly LinkReport[]) =>
    rows.filter(({ link, spare }) => spare > 0 && link !== failed && geometry.shows(link));
  const loads = withSpare(reservedLinks(marks));
  const wall = Math.min(1.4 * boost, geometry.thick / 5);
  const layers = [new Batches(), new Batches(), new Batches()];
  for (const row of idleLinks(marks)) layers[0]?.add(geometry.line(row.link), idleStyle(palette, width(row)));
  for (const row of showsFailure(marks) ? withSpare(marks.tree) : loads) {
    for (const [i, style] of pipeStyles(palette, width(row), wall, isDown ? IDLE : 1).entries())
      layers[i]?.add(geometry.line(row.link), style);
  }
  for (const row of isDown ? loads : [])
    layers[2]?.add(geometry.line(row.link), spareStyle(palette, width(row) + 2 * wall));
  return layers.flatMap((layer) => layer.shapes());
}

/** The link that is down, and the links that take over from it for as long as they grow. */
export function takeover(geometry: Geometry, marks: Marks, frame: Frame, motion: Motion | undefined): Shape[] {
  if (frame.failed === undefined) return [];
  const { palette, boost } = geometry.view;
  const growing = new Batches();
  if (passed(motion, TAKEOVER.grow) < 1) {
    const linksIn = (isNew: boolean) =>
      frame.links.filter(({ role }) => (role === "enters") === isNew).map(({ link }) => link);
    const starts = [...nodesOf(geometry.network, linksIn(false)), ...marks.endpoints.map(({ node }) => node)];
    const shoots = shootsOf(geometry.network, linksIn(true), starts);
    const waves = passed(motion, TAKEOVER.grow) * waveCount(shoots);
    const most = largestReservation(marks);
    const widths = new Map(reservedLinks(marks).map((row) => [row.link, Math.round(widthOf(geometry, row, most))]));
    for (const shoot of shoots)
      growing.add(grown(geometry, shoot, waves), spareStyle(palette, widths.get(shoot.link) ?? 2));
  }
  const broken = { stroke: palette.leaves, width: round(2.5 * boost), dash: [5 * boost, 6 * boost] };
  return [...growing.shapes().filter(({ d }) => d), { d: geometry.line(frame.failed), ...broken }];
}

/** The cross on the link that is down. It lies over everything else, and starts large to catch the eye. */
export function failedLinkSign(geometry: Geometry, { failed }: Frame, motion: Motion | undefined): Shape[] {
  if (failed === undefined) return [];
  const radius = 10 * geometry.view.boost * (2.2 - 1.2 * eased(motion, TAKEOVER.fail));
  return failureSign(geometry.view.palette, between(...geometry.ends(failed), 0.5), radius);
}
