// Reservations as ribbons, each as wide as its bandwidth. Over a link they lie side by side, as on a metro map.
import type { Pipe } from "#core";
import type { Point } from "../../model/layout";
import type { Places } from "../annotation";
import { between, direction, distance, polyline } from "../shapes";
import { toTheRight } from "./strokes";

/** In pixels. */
const GAP = 1;
const BEND_SAMPLES = 10;

/** A ribbon's stretch over one link. */
interface Lane {
  ribbon: number;
  from: number;
  to: number;
  width: number;
  /** The turns on its way back to where it starts, and then those ahead. They order the lanes so that few cross. */
  turns: number[];
  /** How far its middle is to the right of the link. */
  offset: number;
}

/** One reservation: a single pipe, or the pipes over the links of a sender's tree. */
export type Ribbon = readonly Pipe[];

export const linkKey = (a: number, b: number): string => `${Math.min(a, b)} ${Math.max(a, b)}`;

function lanesOf(ribbon: Ribbon, index: number, { at }: Places, scale: number): Lane[] {
  const lanes = ribbon.flatMap(({ path, mbps }) =>
    path
      .slice(1)
      .map((to, i): Lane => ({ ribbon: index, from: path[i] ?? 0, to, width: mbps * scale, turns: [], offset: 0 })),
  );
  /** Positive for a turn to the right. */
  const turn = (first: Lane, second: Lane) => {
    const [ax, ay] = direction(at(first.from), at(first.to));
    const [bx, by] = direction(at(second.from), at(second.to));
    return Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
  };
  const behind = (lane: Lane): number[] => {
    const previous = lanes.find(({ to }) => to === lane.from);
    return previous ? [turn(previous, lane), ...behind(previous)] : [];
  };
  const ahead = (lane: Lane): number[] => {
    const next = lanes.find(({ from }) => from === lane.to);
    return next ? [turn(lane, next), ...ahead(next)] : [];
  };
  for (const lane of lanes) lane.turns = [...behind(lane), ...ahead(lane)];
  return lanes.filter(({ width }) => width > 0);
}

function leftToRight(a: Lane, b: Lane): number {
  const first = a.turns.findIndex((turn, i) => turn !== b.turns[i]);
  return first < 0 ? a.ribbon - b.ribbon : (a.turns[first] ?? 0) - (b.turns[first] ?? 0);
}

/** The outline of a band of this width along `points`. With a `tip`, it ends in a point. */
function band(points: readonly Point[], width: number, tip?: Point): string {
  const edge = (side: number) =>
    points.map((point, i) =>
      toTheRight(point, direction(points[i - 1] ?? point, points[i + 1] ?? point), (side * width) / 2),
    );
  return `${polyline([...edge(1), ...(tip ? [tip] : []), ...edge(-1).reverse()])}Z`;
}

export class Ribbons {
  private readonly lanes: Lane[];
  private readonly bundleWidths = new Map<string, number>();

  /** `scale` is in pixels for each Mbps. Traffic keeps to the right. */
  constructor(
    private readonly places: Places,
    ribbons: readonly Ribbon[],
    scale: number,
  ) {
    this.lanes = ribbons.flatMap((ribbon, index) => lanesOf(ribbon, index, places, scale));
    for (const key of new Set(this.lanes.map(({ from, to }) => linkKey(from, to)))) {
      const bundle = this.lanes.filter(({ from, to }) => linkKey(from, to) === key).sort(leftToRight);
      const forth = bundle.filter(({ from, to }) => from < to);
      const back = bundle.filter(({ from, to }) => from > to);
      const total = bundle.reduce((sum, { width }) => sum + width + GAP, -GAP);
      let left = -total / 2;
      for (const lane of [...back.reverse(), ...forth]) {
        lane.offset = (left + lane.width / 2) * Math.sign(lane.to - lane.from);
        left += lane.width + GAP;
      }
      this.bundleWidths.set(key, total);
    }
  }

  /** How wide all the ribbons between two nodes are together. */
  widthBetween = (a: number, b: number): number => this.bundleWidths.get(linkKey(a, b)) ?? 0;

  /** The middle of a lane, `inset` pixels from the node at one of its ends. */
  private pointOn({ from, to, offset }: Lane, end: number, inset: number): Point {
    const { at } = this.places;
    const part = Math.min(0.42, inset / (distance(at(from), at(to)) || 1));
    return toTheRight(between(at(from), at(to), end === from ? part : 1 - part), direction(at(from), at(to)), offset);
  }

  /** From where one lane stops short of a node, round to where the next begins. */
  private bend(first: Lane, second: Lane): Point[] {
    const node = first.to;
    const radius = this.bendRadius(node);
    const controls = [
      this.pointOn(first, node, radius),
      this.pointOn(first, node, 0.3 * radius),
      this.pointOn(second, node, 0.3 * radius),
      this.pointOn(second, node, radius),
    ];
    const onCurve = (points: Point[], part: number): Point => {
      const nearer = points.slice(1).map((point, i) => between(points[i] ?? point, point, part));
      return nearer.length ? onCurve(nearer, part) : (points[0] ?? [0, 0]);
    };
    return Array.from({ length: BEND_SAMPLES + 1 }, (_, i) => onCurve(controls, i / BEND_SAMPLES));
  }

  private bendRadius(node: number): number {
    const touching = this.lanes.filter(({ from, to }) => from === node || to === node);
    return this.places.router + 0.8 * Math.max(...touching.map(({ from, to }) => this.widthBetween(from, to)));
  }

  /** The outline of one ribbon. Each of its branches ends in a point at its receiver. */
  outline(ribbon: number): string {
    const lanes = this.lanes.filter((lane) => lane.ribbon === ribbon);
    const clearance = 1.3 * this.places.endpoint + 3;
    const outlines = lanes.map((lane) => {
      const previous = lanes.find(({ to }) => to === lane.from);
      // It overlaps the lane before, so that no seam shows.
      const start = previous
        ? [this.pointOn(previous, lane.from, this.bendRadius(lane.from) + 1), ...this.bend(previous, lane)]
        : [this.pointOn(lane, lane.from, clearance)];
      if (lanes.some(({ from }) => from === lane.to))
        return band([...start, this.pointOn(lane, lane.to, this.bendRadius(lane.to))], lane.width);
      const shoulder = this.pointOn(lane, lane.to, clearance + 6 + 0.5 * lane.width);
      return band([...start, shoulder], lane.width, this.pointOn(lane, lane.to, clearance));
    });
    return outlines.join("");
  }
}
