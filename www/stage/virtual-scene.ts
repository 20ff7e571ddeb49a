// The virtual topology as shapes: the endpoints on a ring, in their given order, joined by dashed arcs.
import type { EndpointRow, Frame, NetworkView, Role, VirtualMark } from "#core";
import type { Box, Point } from "../model/layout";
import { labelOf } from "../model/network";
import { clamp } from "../ui/format";
import { Labels } from "./labels";
import type { Palette } from "./palette";
import {
  around,
  Batches,
  between,
  circle,
  cross,
  curve,
  direction,
  round,
  type Shape,
  type Stroke,
  square,
  type View,
} from "./shapes";

const RADII: Point = [380, 300];
/** With room at the top and on the right for the figures and the small picture. */
export const RING: Box = { left: -400, top: -370, right: 470, bottom: 300 };
export const MINIATURE_RING: Box = around([0, 0], ...RADII);

function onRing(place: number, count: number, { scale, offset }: View): Point {
  const angle = Math.PI * (1 + (2 * place + (count > 2 ? 1 : 0)) / count);
  return [offset[0] + scale * RADII[0] * Math.cos(angle), offset[1] + scale * RADII[1] * Math.sin(angle)];
}

const outlines = new WeakMap<View, { count: number; known: Map<number, string> }>();

/** Playback draws the same arcs at every step, so each is written once for a view. */
function outlinesOf(view: View, count: number): (key: number, make: () => string) => string {
  const kept = outlines.get(view);
  const known = kept?.count === count && kept.known.size < 8 * count ? kept.known : new Map<number, string>();
  outlines.set(view, { count, known });
  return (key, make) => {
    const d = known.get(key) ?? make();
    known.set(key, d);
    return d;
  };
}

function strokeOf(role: Role, palette: Palette, width: number): Stroke {
  const dashed = (stroke: string, times: number): Stroke => ({
    stroke,
    width: round(width * times),
    // Dashes on hairlines would not show, and are slow to paint.
    dash: width > 1 ? [round(width * 3), round(width * (1.4 + times))] : undefined,
  });
  if (role === "candidate" || role === "done") return dashed(palette.link, 0.55);
  if (role === "leaves") return { ...dashed(palette.leaves, 1), dash: [0.1, round(width * 2.2)] };
  return role === "enters" || role === "active" ? dashed(palette[role], 1.35) : dashed(palette.tree, 1);
}

export function virtualScene(
  network: NetworkView,
  endpoints: readonly EndpointRow[],
  frame: Frame,
  view: View,
  covered: readonly Box[],
): Shape[] {
  const { palette, boost, miniature } = view;
  const spacing = (view.scale * 2200) / Math.max(4, endpoints.length);
  const half = clamp(spacing * 0.2, 1.2, miniature ? 9 : (endpoints.length > 8 ? 10 : 18) * boost);
  const width = clamp(spacing / 30, 1, miniature ? 1.8 : 3.2 * boost);
  const at = (place: number) => onRing(place, endpoints.length, view);
  const outline = outlinesOf(view, endpoints.length);
  const arcOf = ({ ends }: VirtualMark): [Point, Point, Point] => {
    const from = at(ends[0]);
    const to = at(ends[1]);
    return [from, between(between(from, to, 0.5), view.offset, 0.3), to];
  };
  const along = ([from, via, to]: [Point, Point, Point], t: number) =>
    between(between(from, via, t), between(via, to, t), t);

  const glow = new Batches();
  const pale = new Batches();
  const plain = new Batches();
  const lit = new Batches();
  const nodes = new Batches();
  const unused = strokeOf("candidate", palette, width);
  const used = strokeOf("tree", palette, width);
  const changing = frame.virtualLinks.filter(({ role }) => role === "enters" || role === "leaves" || role === "active");
  // Of plain arcs whose ends are within a few pixels of each other's, one stands for all.
  const bundle = Math.ceil(4 / spacing);
  const drawn = new Set<number>();
  for (const mark of frame.virtualLinks) {
    const ends = Math.floor(mark.ends[0] / bundle) * endpoints.length + Math.floor(mark.ends[1] / bundle);
    const key = mark.role === "tree" ? ends : -1 - ends;
    if (drawn.has(key) && (mark.role === "tree" || mark.role === "candidate" || mark.role === "done")) continue;
    drawn.add(key);
    const d = outline(mark.ends[0] * endpoints.length + mark.ends[1], () => curve(...arcOf(mark)));
    if (mark.best && spacing > 8) glow.add(d, { stroke: palette.best, width: round(width * 4.2) });
    if (mark.role === "candidate" || mark.role === "done") pale.add(d, unused);
    else if (mark.role === "tree") plain.add(d, used);
    else {
      const style = strokeOf(mark.role, palette, changing.length > 2 ? width : Math.max(width, miniature ? 1.8 : 2.4));
      lit.add(d, { ...style, key: `${mark.role}${frame.step}`, motion: mark.role === "leaves" ? "recede" : "appear" });
    }
  }

  const labels = new Labels(view, clamp(11 + spacing / 70, 11.5, 15) * boost, covered);
  const active = new Set(frame.nodes.map(({ node }) => node));
  const named = new Set<number>();
  endpoints.forEach(({ node }, place) => {
    if (active.has(node))
      glow.add(circle(at(place), half * 1.3 + (miniature ? 3 : 6 * boost)), { fill: palette.active, opacity: 0.3 });
    const joined = place < frame.joined;
    const style = joined ? { fill: palette.ink } : { fill: palette.paper, stroke: palette.router, width: 1 };
    nodes.add(
      outline(-1 - place, () => square(at(place), half)),
      style,
    );
    if (half > 8 && labels.inside(labelOf(network, node), at(place), half, joined ? palette.paper : palette.quietInk))
      named.add(place);
    if (spacing > 8) labels.placer.block(around(at(place), half + 1));
  });

  if (!miniature) {
    const talkedOf = changing.length <= 2 ? changing.flatMap(({ ends }) => ends) : [];
    const first = [frame.joined - 1, ...talkedOf];
    for (const place of new Set([...first, ...(spacing > 8 ? endpoints.keys() : [])])) {
      const row = endpoints[place];
      if (!row) continue;
      const joined = place < frame.joined;
      const rows = named.has(place) ? [] : [labels.nameRow(labelOf(network, row.node), joined)];
      const write = (all: typeof rows) =>
        labels.beside(all, at(place), half * 1.3 + 6, direction(view.offset, at(place)));
      if (!(joined && write([...rows, ...labels.hoseRows(row, !rows.length)]))) write(rows);
    }
    for (const mark of changing.filter(({ role }) => role === "leaves")) {
      const size = 6 * boost;
      const centres = [0.5, 0.35].map((t) => along(arcOf(mark), t));
      const middle = centres.find((centre) => labels.placer.place([centre], 4 * size, 4 * size));
      if (!middle) continue;
      labels.shapes.push({ d: circle(middle, size * 1.7), fill: palette.paper, stroke: palette.leaves, width: 1.5 });
      labels.shapes.push({ d: cross(middle, size * 0.65), stroke: palette.leaves, width: 2.4 * boost });
    }
    for (const mark of new Set([...changing.slice(0, 2), ...(spacing > 40 ? frame.virtualLinks : [])])) {
      if (mark.load === undefined) continue;
      const border = mark.role === "enters" ? palette.enters : palette.tree;
      labels.tag([{ value: mark.load }], border, () =>
        [0.62, 0.75, 0.38, 0.25, 0.85].map((t) => along(arcOf(mark), t)),
      );
    }
  }
  return [...[glow, pale, plain, lit, nodes].flatMap((batches) => batches.shapes()), ...labels.shapes];
}
