// The virtual links as shapes: the tree, the tint on the two sides of a cut, and the longest path.
import type { Frame } from "#core";
import type { Point } from "../../model/layout";
import { mix } from "../motion";
import { Batches, between, circle, curve, direction, distance, round, type Shape, type View } from "../shapes";
import type { Look, Pose } from "./poses";
import { type Arc, pointOn, type Ring, startOf } from "./ring";

/** Below this spacing of the endpoints, dashes and tints would not show, and are slow to paint. */
export const LEAST_DETAILED_SPACING = 8;

const MOST_UNBUNDLED = 60;
/** On a larger side only the endpoints are tinted, since the tints of its links would fill the ring. */
const MOST_IN_TINTED_SIDE = 5;

export interface VirtualPicture {
  view: View;
  ring: Ring;
  lift: number;
  frame: Frame;
  pose: Pose;
  /** The endpoints on the first side of the cut that is shown, by their places in the given order. */
  firstSide: ReadonlySet<number>;
  /** The link whose reservation is being explained. */
  selected: readonly [number, number] | undefined;
}

export const widthOf = ({ ring, view, lift }: VirtualPicture, { weight }: Look): number =>
  round(Math.max(1, weight * mix(Math.min(ring.thick * 1.2, 7 * view.boost), ring.thick, lift)));

function tints(picture: VirtualPicture): Shape[] {
  const { view, ring, frame, pose, firstSide } = picture;
  if (!pose.tint || ring.spacing < LEAST_DETAILED_SPACING) return [];
  const washes = new Batches();
  const washOf = (endpoint: number) => (firstSide.has(endpoint) ? view.palette.sideWash : view.palette.ball);
  const reach = ring.half * 1.3 + 9 * view.boost;
  const isSideSmall = (endpoint: number) =>
    (firstSide.has(endpoint) ? firstSide.size : frame.joined - firstSide.size) <= MOST_IN_TINTED_SIDE;
  for (const { ends, solid } of pose.links.values()) {
    if (solid === 1 && washOf(ends[0]) === washOf(ends[1]) && isSideSmall(ends[0]))
      washes.add(curve(...ring.arc(ends)), { stroke: washOf(ends[0]), width: round(reach * 1.15), opacity: pose.tint });
  }
  for (let endpoint = 0; endpoint < frame.joined; endpoint++)
    washes.add(circle(ring.at(endpoint), reach), { fill: washOf(endpoint), opacity: pose.tint });
  return washes.shapes();
}

/** The arcs along the longest path, each moved beside its link, on the side away from the ring's centre. */
export function diameterArcs({ view, ring, frame }: VirtualPicture): Arc[] {
  const gap = ring.thick / 2 + 5 * view.boost;
  return frame.longestPath.slice(1).map((to, i) => {
    const from = frame.longestPath[i] ?? 0;
    const [start, via, end] = ring.arc([to, from]);
    const [alongX, alongY] = direction(start, end);
    const middle = between(start, end, 0.5);
    const outward = Math.sign(alongY * (middle[0] - ring.centre[0]) - alongX * (middle[1] - ring.centre[1])) || 1;
    const moved = ([x, y]: Point): Point => [x + outward * gap * alongY, y - outward * gap * alongX];
    return [moved(start), moved(via), moved(end)];
  });
}

function diameter(picture: VirtualPicture): Shape[] {
  const { view, pose } = picture;
  const arcs = diameterArcs(picture);
  const drawn = pose.diameter * arcs.length;
  const d = arcs
    .slice(0, Math.ceil(drawn))
    .map((arc, i) => curve(...startOf(arc, Math.min(1, drawn - i))))
    .join("");
  return d ? [{ d, ...diameterStyle(view) }] : [];
}

export const diameterStyle = ({ palette, boost }: Pick<View, "palette" | "boost">) => ({
  stroke: palette.ink,
  width: round(2.4 * boost),
  dash: [0.1, round(5.5 * boost)],
});

export function virtualLinks(picture: VirtualPicture): Shape[] {
  const { view, ring, lift, frame, pose, selected } = picture;
  const { palette, boost } = view;
  const dashed = new Batches();
  const solid = new Batches();
  const lit = new Batches();
  const isDense = ring.spacing < LEAST_DETAILED_SPACING;
  const dash = [round(5 * boost), round(6 * boost)];
  // Of plain arcs whose ends are within a few pixels of each other's, one stands for all.
  const bundle = Math.ceil(LEAST_DETAILED_SPACING / ring.spacing);
  const bundles = new Set<number>();
  for (const look of pose.links.values()) {
    const isPlain = look.solid ? look.colour === palette.virtual && !look.lit : !look.crossed;
    if (bundle > 1 && isPlain && pose.links.size > MOST_UNBUNDLED) {
      const ends = Math.floor(look.ends[0] / bundle) * ring.endpoints.length + Math.floor(look.ends[1] / bundle);
      const key = look.solid ? ends : -1 - ends;
      if (bundles.has(key)) continue;
      bundles.add(key);
    }
    const arc = ring.arc(look.ends, lift);
    if (look.dashed && look.solid < 1) {
      const style = { stroke: look.dashColour, opacity: round(look.dashed) };
      const width = look.dashColour === palette.router ? 1 : round(Math.min(2.2 * boost, ring.thick));
      if (look.crossed) lit.add(curve(...arc), { ...style, width: round(2.2 * boost), dash });
      else dashed.add(curve(...arc), { ...style, width, dash: isDense ? undefined : dash });
    }
    if (look.solid) {
      const opacity = isPlain ? round(mix(frame.path.length ? 0.4 : 0.75, 1, lift)) : 1;
      const width = isPlain ? widthOf(picture, look) : Math.max(2.5, widthOf(picture, look));
      (isPlain ? solid : lit).add(curve(...startOf(arc, look.solid)), { stroke: look.colour, width, opacity });
    }
  }
  const glow: Shape[] = selected
    ? [{ d: curve(...ring.arc(selected)), stroke: palette.active, width: ring.thick + 10 * boost, opacity: 0.3 }]
    : [];
  return [...tints(picture), ...glow, ...dashed.shapes(), ...solid.shapes(), ...lit.shapes(), ...diameter(picture)];
}

/** The links of the virtual tree, if it has been priced. */
export const pricedLinks = (frame: Frame | undefined): [number, number][] =>
  frame?.virtualLinks.filter(({ load }) => load !== undefined).map(({ ends }) => ends) ?? [];

/** The one of `links` that passes within `slack` pixels of the pointer, the nearest if several do. */
export function pickVirtualLink(
  ring: Ring,
  links: readonly [number, number][],
  pointer: Point,
  slack: number,
): [number, number] | undefined {
  let nearest: [number, number] | undefined;
  let least = slack + ring.thick / 2 + 3;
  for (const ends of links) {
    const arc = ring.arc(ends);
    const samples = Math.ceil(distance(arc[0], arc[2]) / 6);
    for (let i = 1; i < samples; i++) {
      const gap = distance(pointer, pointOn(arc, i / samples));
      if (gap >= least) continue;
      nearest = ends;
      least = gap;
    }
  }
  return nearest;
}
