// The spots where a label may go: beside its node, on its link, or further off at the end of a leader line.
import type { Point } from "../../model/layout";
import { clamp } from "../../ui/format";
import { beside } from "../label-placer";
import type { Form } from "../labels";
import { around, between, direction, distance } from "../shapes";
import type { Segment, Spot } from "./arrangement";

/** What any leader line costs, besides its length. */
const LEADER = 10;
const LEADER_LENGTHS = [12, 24, 38, 56, 80, 110, 150, 200];
const DIRECTIONS = Array.from(
  { length: 20 },
  (_, i): Point => [Math.cos((i * Math.PI) / 10), Math.sin((i * Math.PI) / 10)],
);
/** Where along a link its numbers may go, the best place first. */
const ALONG = [0.5, 0.42, 0.58, 0.33, 0.67, 0.24, 0.76, 0.15, 0.85];

const boxAt = (centre: Point, { width, height }: Form) => around(centre, width / 2, height / 2);

/** The spot that a leader line of this length reaches, when it starts `gap` from the anchor. */
function atLeaderEnd(form: Form, [x, y]: Point, [dx, dy]: Point, gap: number, length: number, cost: number): Spot {
  const start: Point = [x + dx * gap, y + dy * gap];
  const end: Point = [start[0] + dx * length, start[1] + dy * length];
  // The line meets the middle of a side, or a corner where it runs at a slant.
  const centre: Point = [
    end[0] + (clamp(2.2 * dx, -1, 1) * form.width) / 2,
    end[1] + (Math.abs(dx) > 0.5 ? dy / 2 : Math.sign(dy)) * (form.height / 2),
  ];
  return { form, box: boxAt(centre, form), cost: cost + LEADER + length * 0.6, leader: [start, end] };
}

/** Around a mark of this `radius`, best in the direction `away`. Leader lines are at most `reach` long. */
export function spotsAround(form: Form, mark: Point, radius: number, away: Point, reach: number): Spot[] {
  const touching = beside(mark, radius + 4, form.width, form.height, away).map(
    (centre, rank): Spot => ({ form, box: boxAt(centre, form), cost: rank }),
  );
  const further = LEADER_LENGTHS.filter((length) => length <= reach).flatMap((length) =>
    DIRECTIONS.map((towards) => atLeaderEnd(form, mark, towards, radius + 1, length, 4)),
  );
  return [...touching, ...further];
}

/** On a link if that leaves `seen` pixels of it at both ends, and else to either side of it. */
export function spotsAlong(form: Form, [from, to]: Segment, seen: number, reach: number): Spot[] {
  const [dx, dy] = direction(from, to);
  const covers = Math.min(form.width / Math.abs(dx), form.height / Math.abs(dy));
  const length = distance(from, to);
  const on = ALONG.filter((part) => Math.min(part, 1 - part) * length > covers / 2 + seen).map(
    (part, rank): Spot => ({ form, box: boxAt(between(from, to, part), form), cost: rank }),
  );
  const across = DIRECTIONS.filter(([x, y]) => Math.abs(x * dx + y * dy) < 0.75);
  const starts = (length > 60 ? [0.5, 0.3, 0.7] : [0.5]).map((part) => between(from, to, part));
  const off = LEADER_LENGTHS.filter((length) => length <= reach).flatMap((length) =>
    starts.flatMap((start, rank) => across.map((towards) => atLeaderEnd(form, start, towards, 0, length, 4 + rank))),
  );
  return [...on, ...off];
}

/** The spots of several forms of one label, the cheapest first. Each form comes with what it costs to use it. */
export const ranked = (...forms: [cost: number, spots: Spot[]][]): Spot[] =>
  forms
    .flatMap(([cost, spots]) => spots.map((spot) => ({ ...spot, cost: spot.cost + cost })))
    .sort((a, b) => a.cost - b.cost);
