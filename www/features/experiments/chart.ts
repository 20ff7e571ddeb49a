// An experiment's plot as shapes, for the screen and for the exported SVG alike.
import type { Algorithm, Row, Sweep, Point as SweepPoint } from "#core";
import { ALGORITHMS } from "../../model/catalogue";
import type { Point } from "../../model/layout";
import { legible, textWidth } from "../../stage/labels";
import type { Palette } from "../../stage/palette";
import { circle, diamond, line, polyline, type Shape, square } from "../../stage/shapes";
import { brief, clamp, number } from "../../ui/format";
import { type Axis, linearAxis, logAxis, valuesAxis } from "./axis";
import { type Measure, VARIABLES } from "./figures";

export interface Plotted {
  sweep: Sweep;
  points: readonly SweepPoint[];
  rows: readonly Row[];
  measure: Measure;
}

export interface Chart {
  shapes: Shape[];
  /** Where each row's mean is. */
  marks: { row: Row; at: Point }[];
}

const triangle =
  (flip: number) =>
  ([x, y]: Point, r: number) =>
    `${polyline([
      [x, y - flip * 1.3 * r],
      [x + 1.2 * r, y + flip * r],
      [x - 1.2 * r, y + flip * r],
    ])}Z`;

interface Style {
  colour: keyof Palette;
  marker(at: Point, radius: number): string;
  dash?: number[];
}

const STYLES: Partial<Record<Algorithm, Style>> = {
  hist: { colour: "leaves", marker: circle },
  "primal-dual": { colour: "tree", marker: square },
  bfs: { colour: "enters", marker: triangle(1) },
  steiner: { colour: "active", marker: triangle(-1) },
  exhaustive: { colour: "side", marker: circle, dash: [2, 4] },
  optimal: { colour: "ink", marker: (at, radius) => diamond(at, radius * 1.3), dash: [5, 4] },
};

const styleOf = (algorithm: Algorithm): Style =>
  STYLES[algorithm] ?? { colour: "quietInk", marker: square, dash: [2, 4] };

/** Whether a row's figure rests on a search that did not end. */
export const isUnsure = (row: Row, measure: Measure): boolean =>
  row.cutShort > 0 || (measure === "overOptimum" && row.unproved > 0);

const timeTick = (seconds: number): string =>
  seconds >= 1
    ? `${number(seconds)} s`
    : seconds >= 1e-3
      ? `${number(seconds * 1e3)} ms`
      : `${number(seconds * 1e6)} µs`;

export const unitOf = ({ metric }: Sweep): string =>
  ({ hops: "Mbps", weight: "Mbps·weight", distance: "Mbps·km" })[metric];

function verticalAxis({ rows, measure, sweep }: Plotted): Axis & { title: string; write(value: number): string } {
  const means = rows.map((row) => row[measure].mean).filter(Number.isFinite);
  const tops = rows.map((row) => row[measure].mean + (row[measure].ci95 ?? 0)).filter(Number.isFinite);
  if (measure === "seconds") {
    return {
      ...logAxis(Math.max(1e-7, Math.min(1e-3, ...means)), Math.max(1e-2, ...tops)),
      title: "Time (log scale)",
      write: timeTick,
    };
  }
  if (measure === "cost")
    return { ...linearAxis(0, Math.max(1, ...tops)), title: `Cost (${unitOf(sweep)})`, write: brief };
  return { ...linearAxis(1, Math.max(1.05, ...tops)), title: "Cost ÷ optimum", write: (value) => value.toFixed(2) };
}

/** The parts of a series' line, from left to right. It breaks at each point that has no value. */
export function stretches(points: readonly SweepPoint[], placed: ReadonlyMap<SweepPoint, Point>): Point[][] {
  const all: Point[][] = [[]];
  for (const point of points.filter(({ label }) => label === undefined).sort((a, b) => a.x - b.x)) {
    const at = placed.get(point);
    if (at) all.at(-1)?.push(at);
    else all.push([]);
  }
  return all.filter(({ length }) => length > 1);
}

export function chart(plotted: Plotted, [width, height]: Point, palette: Palette): Chart {
  const { sweep, points, rows, measure } = plotted;
  const size = clamp(Math.min(width / 62, height / 30), 11, 20);
  const shapes: Shape[] = [];
  /** `align` is 0 for the left end at `x`, and 1 for the right. */
  const write = (text: string, x: number, y: number, align = 0, fill = palette.quietInk, bold = false) =>
    shapes.push({ text, at: [x - align * textWidth(text, size, bold), y], size, fill, bold });
  const marker = (algorithm: Algorithm, at: Point, hollow: boolean): Shape => {
    const colour = palette[styleOf(algorithm).colour];
    return {
      d: styleOf(algorithm).marker(at, size * 0.28),
      fill: hollow ? palette.paper : colour,
      stroke: colour,
      width: 1.5,
    };
  };

  const y = verticalAxis(plotted);
  const left = Math.max(...y.ticks.map((tick) => textWidth(y.write(tick), size))) + size * 1.2;
  let pen: [number, number] = [left, size];
  const key = (text: string, swatch: (at: Point) => Shape) => {
    const length = textWidth(text, size) + size * 2.4;
    if (pen[0] + length - size > width) pen = [left, pen[1] + size * 1.5];
    shapes.push(swatch([pen[0] + size * 0.4, pen[1]]));
    write(text, pen[0] + size * 1.2, pen[1], 0, palette.ink);
    pen[0] += length;
  };
  for (const name of sweep.algorithms)
    key(ALGORITHMS[name].title + (ALGORITHMS[name].caveat ? " (stand-in)" : ""), (at) => marker(name, at, false));
  if (rows.some((row) => isUnsure(row, measure)))
    key("hollow: not proved, or cut short", (at) => marker("optimal", at, true));

  const top = pen[1] + size * 3.2;
  const bottom = height - size * 3.6;
  const right = width - size;
  const toY = (value: number) => bottom - (bottom - top) * (value > 0 ? clamp(y.at(value), 0, 1) : 0);
  write(y.title, size * 0.3, top - size * 1.4, 0, palette.ink, true);
  for (const tick of y.ticks) {
    shapes.push({
      d: line([left, toY(tick)], [right, toY(tick)]),
      stroke: palette.link,
      width: 1,
      opacity: tick === y.ticks[0] ? 1 : 0.55,
    });
    write(y.write(tick), left - size * 0.5, toY(tick), 1);
  }

  // Real networks stand apart on the right, since their size is not what sets them off.
  const named = points.filter(({ label }) => label !== undefined);
  const slot = Math.min(size * 8, ((right - left) * 0.5) / (named.length || 1));
  const divide = right - slot * named.length;
  const inset = Math.min(size * 2.5, width / 20);
  const x = valuesAxis(sweep.values);
  const toX = (point: SweepPoint) =>
    point.label === undefined
      ? left + inset + (divide - left - 2 * inset) * x.at(point.x)
      : divide + slot * (named.indexOf(point) + 0.5);
  let free = 0;
  for (const tick of x.ticks) {
    const at = toX({ x: tick, given: undefined, label: undefined });
    const half = textWidth(number(tick), size) / 2;
    if (at - half < free) continue;
    write(number(tick), at, bottom + size * 1.1, 0.5);
    free = at + half + size / 2;
  }
  write(
    VARIABLES[sweep.vary].axis + (named.length ? " (Waxman)" : ""),
    (left + divide) / 2,
    bottom + size * 2.7,
    0.5,
    palette.ink,
    true,
  );
  if (named.length)
    shapes.push({ d: line([divide, top], [divide, bottom]), stroke: palette.quietInk, width: 1, dash: [2, 4] });
  for (const point of named) {
    const name = legible(point.label ?? "").replace(/ \(AS\d+\)$/, "");
    write(name.slice(0, Math.floor((slot / size) * 1.7)), toX(point), bottom + size * 1.1, 0.5);
  }

  const marks: Chart["marks"] = [];
  const markers: Shape[] = [];
  sweep.algorithms.forEach((algorithm, i) => {
    const { colour, dash } = styleOf(algorithm);
    const placed = new Map<SweepPoint, Point>();
    for (const row of rows) {
      const point = points[row.point];
      const { mean, ci95 = 0 } = row[measure];
      if (row.algorithm !== algorithm || !point || !Number.isFinite(mean)) continue;
      // Each series is moved sideways, so that the intervals do not hide each other. Where the lines
      // climb steeply, more than a hair would look like a difference in height.
      const apart = measure === "overOptimum" ? Math.min(size * 0.42, (divide - left) / x.ticks.length / 9) : 1.3;
      const nudge = (i - (sweep.algorithms.length - 1) / 2) * (point.label === undefined ? apart : slot / 8);
      const at: Point = [toX(point) + nudge, toY(mean)];
      shapes.push({
        d: line([at[0], toY(mean - ci95)], [at[0], toY(mean + ci95)]),
        stroke: palette[colour],
        width: 1.3,
        opacity: 0.7,
      });
      placed.set(point, at);
      markers.push(marker(algorithm, at, isUnsure(row, measure)));
      marks.push({ row, at });
    }
    for (const stretch of stretches(points, placed))
      shapes.push({ d: polyline(stretch), stroke: palette[colour], width: 1.8, dash });
  });
  return { shapes: [...shapes, ...markers], marks };
}
