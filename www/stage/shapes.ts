// What a scene is made of. Coordinates are pixels, and both painters and the export take the same list.

import type { Box, Point } from "../model/layout";
import { unwarped, type Warp, warped } from "../model/warp";
import type { Palette } from "./palette";

export interface Stroke {
  stroke?: string;
  width?: number;
  dash?: readonly number[];
  opacity?: number;
}

export interface PathShape extends Stroke {
  d: string;
  fill?: string;
  /** Whether its dashes run along it, as traffic does. Only the SVG painter moves them. */
  flows?: boolean;
}

export interface TextShape {
  text: string;
  /** The left end of the text, at half its height. */
  at: Point;
  size: number;
  bold?: boolean;
  fill: string;
  /** An outline that keeps it readable over lines. */
  halo?: string;
}

export type Shape = (PathShape | TextShape) & {
  /** The link whose reservation label this is a part of. */
  reservationOf?: number | undefined;
};

/** Where and how a scene is drawn. */
export interface View {
  width: number;
  height: number;
  /** A point of the layout is drawn at `offset + scale * point`, after any `warp` has moved it. */
  scale: number;
  offset: Point;
  warp?: Warp | undefined;
  /** Multiplies type and line widths: above 1 on a large screen. */
  boost: number;
  palette: Palette;
  /** A miniature has no labels. */
  miniature: boolean;
}

/** Where a point of the layout is drawn. */
export function onScreen({ scale, offset, warp }: View, point: Point): Point {
  const [x, y] = warped(warp, point);
  return [offset[0] + scale * x, offset[1] + scale * y];
}

/** The point of the layout that is drawn at a pixel. */
export const inLayout = ({ scale, offset, warp }: View, [x, y]: Point): Point =>
  unwarped(warp, [(x - offset[0]) / scale, (y - offset[1]) / scale]);

export const FONT = "Inter, system-ui, -apple-system, 'Segoe UI', Roboto, Arial, sans-serif";

export const fontOf = (size: number, bold = false): string => `${bold ? 600 : 400} ${size}px ${FONT}`;

export const round = (value: number): number => Math.round(value * 10) / 10;
const pair = ([x, y]: Point): string => `${round(x)} ${round(y)}`;

export const line = (from: Point, to: Point): string => `M${pair(from)}L${pair(to)}`;
export const polyline = (points: readonly Point[]): string => `M${points.map(pair).join("L")}`;
export const curve = (from: Point, via: Point, to: Point): string => `M${pair(from)}Q${pair(via)} ${pair(to)}`;

export function circle([x, y]: Point, radius: number): string {
  const r = round(radius);
  return `M${pair([x - r, y])}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`;
}

export function rounded({ left, top, right, bottom }: Box, radius: number): string {
  const r = round(radius);
  const w = round(right - left - 2 * radius);
  const h = round(bottom - top - 2 * radius);
  const turn = (x: number, y: number) => `a${r} ${r} 0 0 1 ${x * r} ${y * r}`;
  return `M${pair([left + r, top])}h${w}${turn(1, 1)}v${h}${turn(-1, 1)}h${-w}${turn(-1, -1)}v${-h}${turn(1, -1)}Z`;
}

export const around = ([x, y]: Point, halfWidth: number, halfHeight = halfWidth): Box => ({
  left: x - halfWidth,
  top: y - halfHeight,
  right: x + halfWidth,
  bottom: y + halfHeight,
});

/** The corners of a tiny one would not show, and are slow to paint. */
export function square([x, y]: Point, half: number): string {
  const side = round(2 * half);
  return half < 3
    ? `M${pair([x - half, y - half])}h${side}v${side}h${-side}Z`
    : rounded(around([x, y], half), half * 0.3);
}

export const diamond = ([x, y]: Point, half: number): string =>
  `M${pair([x, y - half])}L${pair([x + half, y])}L${pair([x, y + half])}L${pair([x - half, y])}Z`;

export function cross([x, y]: Point, half: number): string {
  return line([x - half, y - half], [x + half, y + half]) + line([x - half, y + half], [x + half, y - half]);
}

/** An arrow through `centre`, along the unit vector. */
export function arrow([x, y]: Point, [dx, dy]: Point, half: number): string {
  const at = (along: number, across: number): Point => [
    x + half * (along * dx - across * dy),
    y + half * (along * dy + across * dx),
  ];
  return line(at(-1, 0), at(1, 0)) + polyline([at(0.25, -0.65), at(1, 0), at(0.25, 0.65)]);
}

export const between = (from: Point, to: Point, t: number): Point => [
  from[0] + t * (to[0] - from[0]),
  from[1] + t * (to[1] - from[1]),
];

export const distance = (from: Point, to: Point): number => Math.hypot(to[0] - from[0], to[1] - from[1]);

export function direction(from: Point, to: Point): Point {
  const length = distance(from, to);
  return length ? [(to[0] - from[0]) / length, (to[1] - from[1]) / length] : [0, 1];
}

/** Moves shapes whose outlines come from the functions above, in which only M, L and Q are absolute. */
export function shifted(shapes: readonly Shape[], [dx, dy]: Point): Shape[] {
  const move = (numbers: string) =>
    numbers.replace(/(\S+) (\S+)/g, (_, x, y) => pair([Number(x) + dx, Number(y) + dy]));
  return shapes.map((shape) =>
    "text" in shape
      ? { ...shape, at: [shape.at[0] + dx, shape.at[1] + dy] }
      : { ...shape, d: shape.d.replace(/(?<=[MLQ])[-\d. ]+/g, move) },
  );
}

/** Whether the segment, or the point if both are one, may show in the view. */
export function inView(view: View, from: Point, to: Point = from): boolean {
  const margin = 30;
  return (
    Math.max(from[0], to[0]) > -margin &&
    Math.min(from[0], to[0]) < view.width + margin &&
    Math.max(from[1], to[1]) > -margin &&
    Math.min(from[1], to[1]) < view.height + margin
  );
}

/** Joins outlines of one style into a few shapes, since thousands of separate ones are slow to paint. */
export class Batches {
  /** The canvas slows down again on very long paths. */
  private static readonly LONGEST = 64;
  private readonly groups = new Map<string, { style: Omit<PathShape, "d">; parts: string[] }>();

  private last: { style: Omit<PathShape, "d">; parts: string[] } | undefined;

  add(d: string, style: Omit<PathShape, "d">): void {
    const was = this.last?.style;
    const alike =
      was &&
      was.stroke === style.stroke &&
      was.fill === style.fill &&
      was.width === style.width &&
      was.dash === style.dash &&
      was.opacity === style.opacity;
    if (!alike) {
      const key = `${style.stroke}/${style.fill}/${style.width}/${style.dash}/${style.opacity}`;
      this.last = this.groups.get(key) ?? { style, parts: [] };
      this.groups.set(key, this.last);
    }
    this.last?.parts.push(d);
  }

  shapes(): PathShape[] {
    return [...this.groups.values()].flatMap(({ style, parts }) =>
      Array.from({ length: Math.ceil(parts.length / Batches.LONGEST) }, (_, i) => ({
        ...style,
        d: parts.slice(i * Batches.LONGEST, (i + 1) * Batches.LONGEST).join(""),
      })),
    );
  }
}
