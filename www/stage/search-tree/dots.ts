// A search of many trees drawn as dots on a cost axis, with a card each for the present tree and the best.
import type { SearchNode } from "#core";
import type { Box, Point } from "../../model/layout";
import { brief, clamp, number } from "../../ui/format";
import { LabelPlacer } from "../label-placer";
import { around, circle, curve, line, round, rounded, square } from "../shapes";
import { type DotLayout, layOutDots } from "./dot-layout";
import { costText, diameterText, middleOf, type Pen } from "./pen";
import { isShort, numberOf, type Progress, runsOf } from "./progress";
import type { Area } from "./tree-layout";
import { bestWord, skippedText, tiesText } from "./words";

/** Where a tree is drawn, and the strip in which a click picks it. */
export interface Spot {
  box: Box;
  target: Box;
}

/** Follows the word "cost" above the axis. */
const AXIS_NOTE = "of each tree, as tried →";

function drawAxis(pen: Pen, progress: Progress, layout: DotLayout, plot: Box): void {
  const { palette, type, thin } = pen;
  const left = plot.left - 0.3 * type;
  // Only costs that have been seen are written, so that the axis tells nothing of the trees to come.
  const costs = progress.priced.map(({ cost }) => cost);
  const lowest = Math.min(...costs);
  const highest = Math.max(...costs);
  for (const cost of layout.y(lowest) - layout.y(highest) > type ? [lowest, highest] : [lowest]) {
    const y = layout.y(cost);
    pen.shapes.push({ d: line([left, y], [plot.right, y]), stroke: palette.link, width: thin, opacity: 0.5 });
    pen.text(brief(cost), [left - 0.3 * type, y], { align: 1, quiet: true });
  }
  pen.shapes.push({ d: line([left, plot.top], [left, plot.bottom]), stroke: palette.router, width: thin });
  pen.text("cost", [left - 0.3 * type, plot.top - 1.05 * type], { align: 1, quiet: true });
  pen.text(AXIS_NOTE, [left, plot.top - 1.05 * type], { quiet: true });
  if (layout.breakAt === undefined) return;
  const d = line([layout.breakAt, plot.top], [layout.breakAt, plot.bottom + 0.8 * type]);
  pen.shapes.push({ d, stroke: palette.quietInk, width: thin, dash: [3 * thin, 3 * thin] });
  const note = `${number(progress.search.omitted)} not drawn`;
  const x = Math.max(0.3 * type, layout.breakAt - pen.widthOf(note) / 2);
  pen.text(note, [x, plot.bottom + 1.5 * type], { quiet: true });
}

/** Names the longest runs of ties, where there is room. */
function labelRuns(pen: Pen, runs: readonly SearchNode[], layout: DotLayout, plot: Box): void {
  const placer = new LabelPlacer(plot.right, plot.bottom + pen.type);
  placer.block({ left: 0, top: 0, right: plot.left + pen.widthOf(AXIS_NOTE), bottom: plot.top });
  for (const { step, ties, cost } of runs) {
    const start = around([layout.x(step), layout.y(cost)], 1);
    placer.block({ ...start, right: layout.x(step + ties) });
  }
  const longest = runs.filter(({ ties }) => ties > 1).sort((a, b) => b.ties - a.ties);
  for (const { step, ties, cost } of longest.slice(0, 4)) {
    const text = tiesText(ties);
    const width = pen.widthOf(text);
    const middle = (layout.x(step) + layout.x(step + ties)) / 2;
    const x = clamp(middle, plot.left + width / 2, plot.right - width / 2 - 4);
    const places = [-1.2, 1.4].map((offset): Point => [x, layout.y(cost) + offset * pen.type]);
    const at = places.find((place) => placer.place([place], width + pen.type, pen.type));
    if (at) pen.text(text, at, { align: 0.5, halo: true });
  }
}

/** The lines of a card that has no thumbnail. */
function plainCard(pen: Pen, box: Box, [first = "", second = ""]: string[]): void {
  const { palette, type, thin } = pen;
  const y = (box.top + box.bottom) / 2;
  pen.shapes.push({ d: rounded(box, 0.4 * type), fill: palette.paper, stroke: palette.router, width: thin });
  const hasTwoLines = box.bottom - box.top > 2.8 * type;
  pen.text(first, [middleOf(box), hasTwoLines ? y - 0.5 * type : y], { align: 0.5, bold: true });
  if (hasTwoLines) pen.text(second, [middleOf(box), y + 0.65 * type], { align: 0.5 });
}

function drawSideCards(pen: Pen, progress: Progress, column: Box, withThumbnails: boolean): void {
  const { search, present, best, arrival, isKept } = progress;
  const { palette, type, thin } = pen;
  const height = Math.min(4.2 * type, (column.bottom - column.top - 2.4 * type) / 2);
  const card = (node: SearchNode, top: number, isPresent: boolean) => {
    const box = { ...column, top, bottom: top + height };
    const state = isPresent ? arrival : "priced";
    const isTie = isPresent && !isKept && node.ties > 0;
    if (withThumbnails) pen.card(node, box, { thumbnail: "beside", inWords: true }, state);
    else plainCard(pen, box, state === "priced" ? [costText(node), isTie ? "a tie" : diameterText(node)] : ["cost ?"]);
    if (isPresent) pen.shapes.push({ d: rounded(box, 0.4 * type), stroke: palette.ink, width: round(2.2 * thin) });
    return box;
  };
  if (present && !isKept) {
    const box = card(present, column.top, true);
    const title = `tree ${number(numberOf(search, search.present ?? 0))}`;
    const isPruned = arrival === "priced" && present.fate === "pruned" && !present.ties;
    const wordings = isPruned
      ? [`${title}: ${skippedText(present)}`, skippedText(present), `${title}: pruned`]
      : [title];
    const text = wordings.find((one) => pen.widthOf(one) < box.right - box.left + type) ?? title;
    pen.text(text, [middleOf(box), box.bottom + 0.75 * type], { align: 0.5 });
  }
  if (!best) return;
  const box = card(best, column.bottom - height, isKept);
  pen.bestTag(withThumbnails || !isKept ? bestWord(progress) : "kept", [middleOf(box), box.top - 0.2 * type]);
}

/** Draws the trees so far, and returns their places by step. The mark of the best goes to `over`. */
export function drawDots(pen: Pen, over: Pen, progress: Progress, area: Area): Map<number, Spot> {
  const { search, shown, priced, present, best, arrival } = progress;
  const { palette, type, thin } = pen;
  const spots = new Map<number, Spot>();
  if (!shown[0]) return spots;

  const withThumbnails = isShort(search) && !area.isNarrow && area.height > 13.5 * type;
  const right = area.width - 0.8 * type;
  const left = right - (withThumbnails ? 13.5 : 8) * type;
  // In a narrow area the key needs the whole width.
  const bottom = area.height - (area.isNarrow ? 1.7 : 0.4) * type;
  const column = { left, top: area.header + 0.3 * type, right, bottom };
  const plot = {
    left: pen.widthOf(brief(shown[0].cost)) + 2 * type,
    top: area.header + 1.6 * type,
    right: column.left - 1.2 * type,
    bottom: area.height - 2.9 * type,
  };
  const layout = layOutDots(progress, plot);
  const radius = clamp(layout.slot * 0.3, 0.17 * type, 0.36 * type);
  // A tree that has no cost yet waits above the axis.
  const placeOf = (node: SearchNode): Point =>
    node === present && arrival !== "priced"
      ? [layout.x(node.step + node.ties), plot.top - 0.8 * type]
      : [layout.x(node.step), layout.y(node.cost)];
  const byStep = new Map(shown.map((node) => [node.step, node]));
  const branchTo = (node: SearchNode) => {
    const parent = byStep.get(node.parent ?? -1);
    if (!parent || node.ties) return "";
    const from = placeOf(parent);
    const to = placeOf(node);
    return curve(from, [(from[0] + 3 * to[0]) / 4, Math.min(from[1], to[1]) - 1.2 * type], to);
  };

  if (priced.length) drawAxis(pen, progress, layout, plot);
  const hasRoom = isShort(search) && layout.slot > 0.7 * type;
  if (hasRoom) pen.shapes.push({ d: priced.map(branchTo).join(""), stroke: palette.link, width: thin });
  let lineage = "";
  for (let node = present; node; node = byStep.get(node.parent ?? -1)) lineage += branchTo(node);
  pen.shapes.push({ d: lineage, stroke: palette.ink, width: round(1.4 * thin) });

  const runs = runsOf(priced);
  const marks = runs.map(({ step, ties, cost }) => {
    const dot: Point = [layout.x(step), layout.y(cost)];
    if (ties) return rounded({ ...around(dot, radius), right: layout.x(step + ties) + radius }, radius);
    // Hundreds of tiny circles are slow to paint.
    return radius < 3 ? square(dot, 0.85 * radius) : circle(dot, radius);
  });
  pen.shapes.push({ d: marks.join(""), fill: palette.virtual });
  if (hasRoom) {
    for (const { fate, step, cost } of priced) pen.stub(fate, [layout.x(step), layout.y(cost) + radius], 0.6 * type);
    pen.stubKey(priced, area.isNarrow ? area.width : column.left, area.height - 0.8 * type);
  } else {
    pen.text("in the order tried →", [plot.right, plot.bottom + 1.5 * type], { align: 1, quiet: true });
  }
  labelRuns(over, runs, layout, plot);
  if (best) over.star(placeOf(best), 0.62 * type, palette.best, palette.ink);
  drawSideCards(pen, progress, column, withThumbnails);

  for (const node of shown) {
    const [x, y] = placeOf(node);
    const end = layout.x(node.step + node.ties);
    const half = Math.max(1.5, layout.slot / 2);
    const target = {
      left: layout.x(node.step) - half,
      top: plot.top - type,
      right: end + half,
      bottom: plot.bottom + type,
    };
    spots.set(node.step, { box: around([node === present && !progress.isKept ? end : x, y], 0.55 * type), target });
  }
  return spots;
}
