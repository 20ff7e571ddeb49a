// A layout, and the two measures that drawing takes from it.
import type { Moved } from "#core";
import type { Warp } from "./warp";

export type Point = readonly [x: number, y: number];

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** What a picture fits into view. With a `warp`, the box is in the coordinates that it gives. */
export interface Bounds extends Box {
  warp?: Warp;
}

export interface Layout {
  /** Each node's x and y in turn, before any was moved. */
  points: Float32Array;
  onMap: boolean;
  /** Whether there is another layout than the force one. */
  hasPlaces: boolean;
  /** What the picture fits into view. It outlasts moves and edits, so that the picture holds still. */
  bounds: Bounds;
  /** The usual distance between nodes, which sets the size of their marks. */
  spacing: number;
}

const CANVAS: Box = { left: -500, top: -320, right: 500, bottom: 320 };
const SAMPLE = 120;
/** The share of a map's nodes, on each side, that may lie outside the first view. */
const OUTLIERS = 0.02;
/** Ten degrees. Anything smaller is one crowded city, and the rest of the network is no outlier to it. */
const LEAST_MAINLAND = 100;

export function withMoves(points: Float32Array, moved: readonly Moved[]): Float32Array {
  const all = points.slice();
  for (const { node, x, y } of moved) all.set([x, y], 2 * node);
  return all;
}

export function boundsOf(...lists: Float32Array[]): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const points of lists) {
    for (let i = 0; i < points.length; i += 2) {
      const x = points[i] ?? 0;
      const y = points[i + 1] ?? 0;
      box.left = Math.min(box.left, x);
      box.right = Math.max(box.right, x);
      box.top = Math.min(box.top, y);
      box.bottom = Math.max(box.bottom, y);
    }
  }
  return box;
}

const widthOf = ({ left, top, right, bottom }: Box): number => Math.max(right - left, (bottom - top) * 1.56);

/** A map's bounds. They leave out a few far nodes if those would shrink the rest by much. */
function mainland(points: Float32Array): Box {
  const few = Math.floor(OUTLIERS * (points.length / 2));
  const [xs, ys] = [0, 1].map((axis) => points.filter((_, i) => i % 2 === axis).sort());
  const core = boundsOf(Float32Array.from([xs?.at(few), ys?.at(few), xs?.at(-1 - few), ys?.at(-1 - few)], Number));
  const reach = 0.25 * widthOf(core);
  const isNear = (x = 0, y = 0) => Math.max(core.left - x, x - core.right, core.top - y, y - core.bottom) <= reach;
  const near = boundsOf(points.filter((_, i) => isNear(points[i & ~1], points[i | 1])));
  const all = boundsOf(points);
  return 1.4 * widthOf(near) < widthOf(all) && widthOf(near) > LEAST_MAINLAND ? near : all;
}

function medianGap(points: Float32Array): number {
  const gaps = [];
  for (let i = 0; i < points.length; i += 2 * Math.ceil(points.length / 2 / SAMPLE)) {
    let least = Infinity;
    for (let j = 0; j < points.length; j += 2) {
      const square = ((points[i] ?? 0) - (points[j] ?? 0)) ** 2 + ((points[i + 1] ?? 0) - (points[j + 1] ?? 0)) ** 2;
      if (square > 0 && square < least) least = square;
    }
    gaps.push(Math.sqrt(least));
  }
  return gaps.sort((a, b) => a - b)[gaps.length >> 1] ?? Infinity;
}

/** Adds the bounds and the spacing to the points that the core has laid out. */
export function measureLayout(layout: Omit<Layout, "bounds" | "spacing">, moved: readonly Moved[]): Layout {
  const shown = withMoves(layout.points, moved);
  const box = layout.onMap ? mainland(Float32Array.from([...layout.points, ...shown])) : boundsOf(layout.points, shown);
  const size = widthOf(box);
  const even = (0.8 * (size > 0 ? size : 1000)) / Math.sqrt(Math.max(4, shown.length / 2 || 12));
  const gap = medianGap(shown);
  // On a map nodes crowd into cities, and marks sized for an even spread would bury them. At seven gaps, dots touch.
  return {
    ...layout,
    bounds: size > 0 ? box : CANVAS,
    spacing: Math.min(even, Math.max(Math.sqrt(even * 2 * gap), layout.onMap ? 7 * gap : 0)),
  };
}
