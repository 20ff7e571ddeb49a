// Cuts outlines to a box that has one corner at the origin.

import type { Point } from "../model/layout";
import { between } from "./shapes";

/** How far inside each side of the box a point is. */
const sides = (width: number, height: number): ((point: Point) => number)[] => [
  (point) => point[0],
  (point) => width - point[0],
  (point) => point[1],
  (point) => height - point[1],
];

/** The stretches of a line where `depth` is not negative. */
function stretches(line: readonly Point[], depth: (point: Point) => number): Point[][] {
  const found: Point[][] = [];
  line.forEach((point, i) => {
    const before = line[i - 1] ?? point;
    const from = depth(before);
    const to = depth(point);
    if (to >= 0 && (i === 0 || from < 0)) found.push([]);
    if (from < 0 !== to < 0) found.at(-1)?.push(between(before, point, from / (from - to)));
    if (to >= 0) found.at(-1)?.push(point);
  });
  return found;
}

export const clipLine = (line: Point[], width: number, height: number): Point[][] =>
  sides(width, height).reduce((lines, depth) => lines.flatMap((line) => stretches(line, depth)), [line]);

/** Sutherland and Hodgman's method: what is left of a ring is joined along the side that cut it. */
export const clipRing = (ring: Point[], width: number, height: number): Point[] =>
  sides(width, height).reduce((ring, depth) => stretches(ring.concat(ring.slice(0, 1)), depth).flat(), ring);
