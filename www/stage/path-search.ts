// A shortest-path search as shapes: it spreads from its source, the path is traced, and the virtual link falls onto it.
import { interpolateRgb } from "d3-interpolate";
import type { Frame, Reach } from "#core";
import type { Box, Point } from "../model/layout";
import { endsOf } from "../model/network";
import { brief, clamp } from "../ui/format";
import { Badges } from "./badges";
import type { Geometry } from "./geometry";
import { eased, type Motion, mix, PATH, passed } from "./motion";
import { Batches, between, distance, line, polyline, round, type Shape } from "./shapes";
import { archOver, pointOn } from "./virtual/ring";

/** With more nodes reached than this, only those on the path show their distance. */
const MOST_DISTANCES = 24;
/** In pixels. Endpoints are drawn at least this large only where the network has room to spare. */
const ROOMY_ENDPOINT = 10;

/** How many waves have passed. A part of one means that its links are still growing. */
const wavesPassed = (frame: Frame, motion: Motion | undefined): number =>
  passed(motion, PATH.spread) * (frame.spread.at(-1)?.wave ?? 0);

/** The links that the search has run along, as a wash to go under the network. */
export function searchWash(geometry: Geometry, frame: Frame, motion: Motion | undefined): Shape[] {
  const waves = wavesPassed(frame, motion);
  const wash = new Batches();
  const width = round(clamp(geometry.thick * 1.5, 4, 20 * geometry.view.boost));
  const style = { stroke: geometry.view.palette.searchWash, width };
  for (const { link, from, to, wave } of frame.spread) {
    const part = Math.min(1, waves - wave + 1);
    if (part > 0 && geometry.shows(link))
      wash.add(line(geometry.at(from), between(geometry.at(from), geometry.at(to), part)), style);
  }
  return wash.shapes();
}

/** The points of a line from its start up to `part` of its length. */
function traced(points: readonly Point[], part: number): Point[] {
  const lengths = points.map((point, i) => distance(points[i - 1] ?? point, point));
  let left = part * lengths.reduce((sum, length) => sum + length, 0);
  const drawn: Point[] = [];
  for (const [i, point] of points.entries()) {
    const length = lengths[i] ?? 0;
    if (length > left + 1e-6) return [...drawn, between(points[i - 1] ?? point, point, left / length)];
    left -= length;
    drawn.push(point);
  }
  return drawn;
}

/** The path that the search has found: a glow along all of it, and a line on the links that it adds. */
export function foundPath(geometry: Geometry, frame: Frame, motion: Motion | undefined): Shape[] {
  const { palette, boost } = geometry.view;
  const entering = frame.links
    .filter(({ role }) => role === "enters")
    .map(({ link }) => endsOf(geometry.network, link));
  const part = eased(motion, frame.spread.length ? PATH.found : [0, 0.8]);
  if (!entering.length || frame.path.length < 2 || !part) return [];
  const points = traced(
    frame.path.map((node) => geometry.at(node)),
    part,
  );
  const isNew = (hop: number) =>
    entering.some((ends) => ends.every((end) => frame.path.slice(hop - 1, hop + 1).includes(end)));
  const newLinks = points
    .map((point, hop) => (hop && isNew(hop) ? line(points[hop - 1] ?? point, point) : ""))
    .join("");
  const width = Math.max(3.5, geometry.thick * 0.6);
  return [
    { d: polyline(points), stroke: palette.enters, width: width + 9 * boost, opacity: 0.35 },
    ...(newLinks ? [{ d: newLinks, stroke: palette.enters, width }] : []),
  ];
}

/** Whether the step's virtual link comes down on its path: as its links are bought, or at once if it needs none. */
export const arcFalls = (frame: Frame): boolean =>
  frame.virtualLinks.length > 0 && frame.path.length > 1 && !frame.links.some(({ role }) => role === "enters");

/** The virtual link on its way from its arch to its path. Once there, it is a glow along the path. */
export function fallingArc(geometry: Geometry, frame: Frame, motion: Motion | undefined): Shape[] {
  const { palette, boost } = geometry.view;
  const path = frame.path.map((node) => geometry.at(node));
  const [from, to] = [path.at(0), path.at(-1)];
  if (!from || !to) return [];
  const fallen = eased(motion, PATH.fall);
  if (fallen === 1)
    return [{ d: polyline(path), stroke: palette.virtual, width: geometry.plain + 9 * boost, opacity: 0.25 }];

  const arch = [from, archOver(from, to), to] as const;
  const samplesPerHop = Math.ceil(24 / (path.length - 1));
  const samples = samplesPerHop * (path.length - 1);
  const points = Array.from({ length: samples + 1 }, (_, i) => {
    const hop = Math.floor(i / samplesPerHop);
    const onPath = between(path[hop] ?? to, path[hop + 1] ?? to, (i % samplesPerHop) / samplesPerHop);
    return between(pointOn(arch, i / samples), onPath, fallen);
  });
  const stroke = interpolateRgb(palette.virtual, palette.tree)(fallen ** 3);
  return [{ d: polyline(points), stroke, width: round(mix(3.5 * boost, geometry.plain, fallen)) }];
}

/** Beside each node that the search has reached, its distance from the source; and on each link, what it adds. */
export function distances(
  geometry: Geometry,
  frame: Frame,
  motion: Motion | undefined,
  written: readonly Shape[],
  covered: readonly Box[],
): Shape[] {
  const source = frame.path[0];
  if (!frame.spread.length || source === undefined) return [];
  const { palette } = geometry.view;
  const badges = new Badges(geometry, written, covered);
  const waves = wavesPassed(frame, motion);
  const shapes: Shape[] = [];
  // Room is taken from the start of the step, so that no badge moves when the next appears.
  const showFrom = (wave: number, badge: Shape[]) => shapes.push(...(wave <= waves ? badge : []));
  const colours = { fill: palette.searchInk, ink: palette.paper };
  const distanceOf = new Map(frame.spread.map((reach) => [reach.to, reach.distance]));
  const added = ({ from, distance }: Reach) => distance - (distanceOf.get(from) ?? 0);
  const isOnPath = ({ to }: Reach) => frame.path.includes(to);
  const others = frame.spread.length <= MOST_DISTANCES ? frame.spread.filter((reach) => !isOnPath(reach)) : [];
  const [target, ...onTheWay] = frame.spread.filter(isOnPath).reverse().slice(0, MOST_DISTANCES);

  // The path's far end comes first, since its distance is the step's outcome.
  if (target) showFrom(target.wave, badges.near(target.to, `=${brief(target.distance)}`, colours));
  showFrom(0, badges.near(source, "start", colours));
  const isCrowded = geometry.endpoint < ROOMY_ENDPOINT * geometry.view.boost;
  // On a crowded map, a node that is reached for nothing would only repeat the distance before it.
  const paying = [...onTheWay, ...others].filter((reach) => !isCrowded || added(reach) > 0);
  for (const { to, distance, wave } of paying) showFrom(wave, badges.beside(to, `=${brief(distance)}`, colours));

  for (const reach of [...(target ? [target] : []), ...onTheWay, ...(isCrowded ? [] : others)]) {
    const ends = geometry.ends(reach.link);
    if (added(reach) <= 0 || distance(...ends) <= 4 * badges.size) continue;
    const centres = [0.5, 0.38, 0.62].map((part) => between(...ends, part));
    showFrom(reach.wave, badges.at(centres, `+${brief(added(reach))}`, { fill: palette.searchWash, ink: palette.ink }));
  }
  return shapes;
}
