// A short search drawn as a tree of cards.
import type { SearchNode } from "#core";
import type { Box, Point } from "../../model/layout";
import { brief } from "../../ui/format";
import { polyline, round } from "../shapes";
import { costText, diameterText, middleOf, type Pen } from "./pen";
import type { Progress } from "./progress";
import type { Area, TextWidths, TreeLayout } from "./tree-layout";
import { amount, bestWord, skippedText, WHY_NO_SWAPS, WHY_PRUNED } from "./words";

export function textWidths(pen: Pen, progress: Progress): TextWidths {
  const widest = (of: (node: SearchNode) => number) => Math.max(...progress.search.nodes.map(of));
  return {
    number: widest(({ cost }) => pen.widthOf(brief(cost), true)),
    words: widest((node) => Math.max(pen.widthOf(costText(node), true), pen.widthOf(diameterText(node)))),
    reason: widest((node) => pen.widthOf(node.fate === "pruned" ? WHY_PRUNED : "no swaps left")),
  };
}

/** The line from the bottom of a parent's card to the top of its child's. */
function branch(parent: Box, child: Box, type: number): Point[] {
  const fork = child.top - Math.min(1.2 * type, 0.62 * (child.top - parent.bottom));
  return [
    [middleOf(parent), parent.bottom],
    [middleOf(parent), fork],
    [middleOf(child), fork],
    [middleOf(child), child.top],
  ];
}

function drawStub(pen: Pen, progress: Progress, layout: TreeLayout, node: SearchNode, box: Box): void {
  const { type } = pen;
  const say = (text: string, below: number, quiet: boolean) =>
    pen.text(text, [middleOf(box), box.bottom + below * type], { align: 0.5, quiet });
  pen.stub(node.fate, [middleOf(box), box.bottom], (layout.explainsStubs ? 1.15 : 0.95) * type);
  if (node.fate === "noSwapsLeft" && layout.explainsStubs) {
    say("no swaps left", 1.95, false);
    const reason = [WHY_NO_SWAPS, "more would repeat"].find((text) => pen.widthOf(text) < layout.slot - 0.6 * type);
    if (reason) say(reason, 3.1, true);
  }
  if (node.fate !== "pruned") return;
  if (layout.explainsStubs) {
    const wordings = [`pruned: ${skippedText(node)}`, skippedText(node)];
    say(wordings.find((text) => pen.widthOf(text) < layout.slot - 0.4 * type) ?? "pruned", 1.95, false);
    say(WHY_PRUNED, 3.1, true);
  } else if (node.skipped !== undefined) {
    const fits = (text: string) => pen.widthOf(text) < layout.slot - 0.2 * type;
    const most = Math.max(...progress.search.nodes.map(({ skipped = 0 }) => skipped));
    const text = amount(node.skipped) + (fits(`${amount(most)} skipped`) ? " skipped" : "");
    if (fits(text)) say(text, 1.6, false);
  }
}

/** Draws the trees so far. The mark of the best goes to `over`, which is painted above the light. */
export function drawCards(pen: Pen, over: Pen, progress: Progress, layout: TreeLayout, area: Area): void {
  const { shown, priced, present, best, arrival, isKept } = progress;
  const { palette, type, thin } = pen;
  // The present tree's branch comes last, as it shares a stretch with its siblings'.
  for (const node of [...shown.filter((other) => other !== present), ...(present ? [present] : [])]) {
    const parent = layout.boxes.get(node.parent ?? -1);
    const box = layout.boxes.get(node.step);
    if (!parent || !box) continue;
    const isLit = node === present && arrival !== "awaited";
    const style = isLit ? { stroke: palette.ink, width: round(2 * thin) } : { stroke: palette.router, width: thin };
    pen.shapes.push({ d: polyline(branch(parent, box, type)), ...style });
  }
  for (const node of shown) {
    const box = layout.boxes.get(node.step);
    if (!box) continue;
    const isRoot = node.parent === undefined;
    pen.card(node, box, isRoot ? layout.rootStyle : layout.style, node === present ? arrival : "priced");
    if (priced.includes(node)) drawStub(pen, progress, layout, node, box);
    if (node !== best) continue;
    const wordings = [bestWord(progress), bestWord(progress).replace(": kept", "")];
    const word = wordings.find((text) => pen.tagWidth(text) < box.right - box.left) ?? (isKept ? "kept" : "best");
    const isLow = box.bottom - box.top < 3 * type;
    over.bestTag(word, [middleOf(box), box.top - (isLow ? 0.35 : 0.1) * type]);
  }
  if (!layout.explainsStubs) pen.stubKey(priced, area.width, area.height - 0.8 * type);
}
