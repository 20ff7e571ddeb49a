// Labels compete for room: the first to ask gets it, so none overlaps another.

import type { Box, Point } from "../model/layout";
import { around } from "./shapes";

const CELL = 48;

/** How a label treats the lines that were marked with `avoid`. */
export type Lines = "ignore" | "avoid" | "forbid";

export class LabelPlacer {
  private readonly cells = new Map<number, Box[]>();

  private readonly lines: [Point, Point][] = [];

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {}

  private cellsOf(box: Box): number[] {
    const cell = (at: number, most: number) => Math.floor(Math.min(most, Math.max(0, at)) / CELL);
    const keys = [];
    for (let x = cell(box.left, this.width); x <= cell(box.right, this.width); x++) {
      for (let y = cell(box.top, this.height); y <= cell(box.bottom, this.height); y++) keys.push(x * 1024 + y);
    }
    return keys;
  }

  block(box: Box): void {
    for (const key of this.cellsOf(box)) {
      const boxes = this.cells.get(key);
      if (boxes) boxes.push(box);
      else this.cells.set(key, [box]);
    }
  }

  private isFree(box: Box): boolean {
    if (box.left < 0 || box.top < 0 || box.right > this.width || box.bottom > this.height) return false;
    return !this.cellsOf(box).some((key) => this.cells.get(key)?.some((other) => overlap(box, other)));
  }

  /** Marks a line that labels should keep off if they can. */
  avoid(from: Point, to: Point): void {
    this.lines.push([from, to]);
  }

  /** Takes the first of `centres` with room for a label of this size. */
  place(centres: readonly Point[], width: number, height: number, lines: Lines = "ignore"): Box | undefined {
    const free = centres.map((centre) => around(centre, width / 2, height / 2)).filter((box) => this.isFree(box));
    const isClear = (box: Box) => !this.lines.some((line) => crosses(box, ...line));
    const clear = lines === "ignore" ? undefined : free.find(isClear);
    const box = lines === "forbid" ? clear : (clear ?? free[0]);
    if (box) this.block(box);
    return box;
  }
}

export const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** Whether a segment passes through a box. */
export function crosses({ left, top, right, bottom }: Box, [x, y]: Point, [u, v]: Point): boolean {
  if (Math.max(x, u) < left || Math.min(x, u) > right || Math.max(y, v) < top || Math.min(y, v) > bottom) return false;
  const offCentre = (u - x) * ((top + bottom) / 2 - y) - (v - y) * ((left + right) / 2 - x);
  return 2 * Math.abs(offCentre) <= Math.abs(u - x) * (bottom - top) + Math.abs(v - y) * (right - left);
}

const COMPASS: readonly Point[] = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];

/** Centres for a label that clears a mark by `gap`, the ones nearest the direction `away` first. */
export function beside([x, y]: Point, gap: number, width: number, height: number, away: Point): Point[] {
  const agreement = ([dx, dy]: Point) => (dx * away[0] + dy * away[1]) / Math.hypot(dx, dy) - (dx && dy ? 0.2 : 0);
  return COMPASS.toSorted((a, b) => agreement(b) - agreement(a)).map(([dx, dy]) => [
    x + dx * (gap * (dy ? 0.8 : 1) + width / 2),
    y + dy * (gap * (dx ? 0.8 : 1) + height / 2),
  ]);
}
