// What the search tree says, in the picture, in its table and to a screen reader.
import type { SearchNode } from "#core";
import { compact, number } from "../../ui/format";
import { numberOf, type Progress } from "./progress";

const RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** A number of trees, which may have hundreds of digits. */
export function amount(trees: number): string {
  if (trees < 1e7) return number(trees);
  if (trees < 1e9) return compact(trees);
  const [leading, power = ""] = trees.toExponential(0).split("e+");
  return `${leading}×10${[...power].map((digit) => RAISED_DIGITS[Number(digit)]).join("")}`;
}

export const trees = (count: number): string => `${amount(count)} ${count === 1 ? "tree" : "trees"}`;

export const tiesText = (ties: number): string => `${number(ties)} more ${ties === 1 ? "costs" : "cost"} the same`;

export function bestWord({ isKept, best, priced }: Progress): string {
  if (!isKept) return "best so far";
  const hasTie = priced.some((node) => node.cost === best?.cost && (node !== best || node.ties > 0));
  return hasTie ? "first cheapest: kept" : "cheapest: kept";
}

export const skippedText = ({ skipped }: SearchNode): string =>
  skipped === undefined ? "its swaps skipped" : `${trees(skipped)} skipped`;

export const WHY_PRUNED = "diameter did not fall";
/** The search lists each tree once, so some trees have only swaps that lead to trees of other branches. */
export const WHY_NO_SWAPS = "more would repeat trees";

export function fateText(node: SearchNode): string {
  if (node.fate === "pruned") return `pruned, ${skippedText(node)}: ${WHY_PRUNED}`;
  return node.fate === "followed" ? "its swaps are tried next" : `no swaps left: ${WHY_NO_SWAPS}`;
}

export const headingText = (newcomer: string): string => `Trees tried on adding ${newcomer}`;

export function countText({ search, soFar }: Progress): string {
  const { spanningTrees } = search;
  return spanningTrees === undefined
    ? `${number(soFar)} tried`
    : `${number(soFar)} tried, of ${amount(spanningTrees)} that these links allow`;
}

/** `name` gives the name of an endpoint by its place in the given order. */
export function originText({ search }: Progress, node: SearchNode, name: (endpoint: number) => string): string {
  if (node.parent === undefined || !node.swap) return "the depth-first tree";
  const [leaves, enters] = node.swap.map((link) => link.map(name).join(" – "));
  return `from tree ${number(numberOf(search, node.parent))}: ${leaves} leaves, ${enters} enters`;
}

export function outcomeText(progress: Progress, node: SearchNode): string {
  const parts = [
    node.step === progress.best?.step && bestWord(progress),
    fateText(node),
    node.ties > 0 && tiesText(node.ties),
  ];
  return parts.filter(Boolean).join("; ");
}
