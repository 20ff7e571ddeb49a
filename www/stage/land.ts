// The land beneath a map, from Natural Earth.
//
// `npm run data` makes land.txt: a coast on each line, a blank line, then a border on each line. Each is an encoded
// polyline of steps in x and y, four to a unit of the map.

import type { Box, Point } from "../model/layout";
import { clipLine, clipRing } from "./clip";
import encoded from "./land.txt?raw";
import { inLayout, onScreen, polyline, type Shape, type View } from "./shapes";

const STEPS_PER_UNIT = 4;
/** Once round the globe, in the map's units. */
const TURN = 3600;
/** In pixels: the least step between two points of an outline, and the least size of an island. */
const GRAIN = 1.5;
const SPECK = 3;

interface Outline extends Box {
  points: Point[];
}

/** This runs once, before the browser has optimised it, so it keeps to one plain loop. */
function decode(text: string): Outline {
  const outline: Outline = { points: [], left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  let at = 0;
  const step = (): number => {
    let value = 0;
    for (let shift = 0, bits = 32; bits >= 32; shift += 5) {
      bits = text.charCodeAt(at++) - 63;
      value |= (bits & 31) << shift;
    }
    return (value & 1 ? ~(value >> 1) : value >> 1) / STEPS_PER_UNIT;
  };
  for (let x = 0, y = 0; at < text.length; ) {
    x += step();
    y += step();
    outline.points.push([x, y]);
    outline.left = Math.min(outline.left, x);
    outline.top = Math.min(outline.top, y);
    outline.right = Math.max(outline.right, x);
    outline.bottom = Math.max(outline.bottom, y);
  }
  return outline;
}

let layers: Outline[][] | undefined;

/** In pixels, without the points that the eye would not miss. */
function thinned(points: readonly Point[], view: View, eastward: number): Point[] {
  const kept: Point[] = [];
  let lastX = Infinity;
  let lastY = Infinity;
  points.forEach((point, i) => {
    const [x, y] = onScreen(view, [point[0] + eastward, point[1]]);
    if (Math.abs(x - lastX) + Math.abs(y - lastY) < 2 * GRAIN && i < points.length - 1) return;
    kept.push([x, y]);
    lastX = x;
    lastY = y;
  });
  return kept;
}

/** Each copy of an outline that reaches into the view. The world repeats to east and west. */
function* copiesInView(outlines: readonly Outline[], view: View): Generator<Point[]> {
  const { width, height, scale } = view;
  const [west, north] = inLayout(view, [0, 0]);
  const [farEast, south] = inLayout(view, [width, height]);
  // A node dragged far away can make the view many worlds wide.
  const east = Math.min(farEast, west + 5 * TURN);
  for (const { points, left, top, right, bottom } of outlines) {
    if (bottom < north || top > south || scale * Math.max(right - left, bottom - top) < SPECK) continue;
    const first = Math.ceil((west - right) / TURN);
    for (let copy = 0; copy <= Math.floor((east - left) / TURN) - first; copy++)
      yield thinned(points, view, TURN * (first + copy));
  }
}

/** The sea and the land in view, cut off at its edges. */
export function landShapes(view: View): Shape[] {
  layers ??= encoded.split("\n\n").map((block) => block.trim().split("\n").map(decode));
  const [coasts = [], borders = []] = layers;
  const { width, height, palette } = view;
  const rings = [...copiesInView(coasts, view)].map((ring) => clipRing(ring, width, height));
  const lines = view.miniature ? [] : [...copiesInView(borders, view)].flatMap((line) => clipLine(line, width, height));
  return [
    { d: `M0 0h${width}v${height}h${-width}Z`, fill: palette.sea },
    { d: rings.map((ring) => (ring.length > 2 ? `${polyline(ring)}Z` : "")).join(""), fill: palette.land },
    { d: lines.map(polyline).join(""), stroke: palette.border, width: 1.1 * view.boost },
  ].filter(({ d }) => d);
}
