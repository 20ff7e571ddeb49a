// A small picture of one virtual tree, with its endpoints arranged as on the ring.
import type { SearchNode } from "#core";
import type { Box, Point } from "../../model/layout";
import { clamp } from "../../ui/format";
import { mix } from "../motion";
import type { Palette } from "../palette";
import { between, curve, round, type Shape, square } from "../shapes";

/** The first `joined` places of the ring, stretched to fill the box. */
export function placesIn(box: Box, joined: number, ringSize: number): { places: Point[]; centre: Point } {
  const angles = Array.from({ length: joined }, (_, endpoint) => Math.PI * (1 + (2 * endpoint + 1) / ringSize));
  const fit = (values: number[], from: number, to: number) => {
    const least = Math.min(...values);
    const span = Math.max(...values) - least || 1;
    return (value: number) => mix(from, to, clamp((value - least) / span, 0, 1));
  };
  const x = fit(angles.map(Math.cos), box.left, box.right);
  const y = fit(angles.map(Math.sin), box.top, box.bottom);
  return { places: angles.map((angle) => [x(Math.cos(angle)), y(Math.sin(angle))]), centre: [x(0), y(0)] };
}

export function thumbnail(node: SearchNode, box: Box, ringSize: number, palette: Palette): Shape[] {
  const joined = node.links.length + 1;
  const { places, centre } = placesIn(box, joined, ringSize);
  const size = Math.min(box.right - box.left, box.bottom - box.top);
  const arc = ([earlier, later]: readonly [number, number]) => {
    const from = places[earlier] ?? centre;
    const to = places[later] ?? centre;
    return curve(from, between(between(from, to, 0.5), centre, 0.25), to);
  };
  const width = round(Math.max(joined > 20 ? 0.5 : 1, size / (joined > 6 ? 30 : 16)));
  const shapes: Shape[] = [{ d: node.links.map(arc).join(""), stroke: palette.virtual, width }];
  if (node.swap) {
    const [leaves, enters] = node.swap;
    const thin = round(Math.max(0.8, width * 0.55));
    shapes.unshift({ d: arc(leaves), stroke: palette.leaves, width: thin, dash: [thin, 3 * thin] });
    shapes.push({ d: arc(enters), stroke: palette.enters, width: round(Math.max(2, width * 1.5)) });
  }
  const half = Math.max(0.8, size / (joined > 6 ? 24 : 11));
  return [...shapes, { d: places.map((place) => square(place, half)).join(""), fill: palette.ink }];
}
