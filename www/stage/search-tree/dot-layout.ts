// A search of many trees as dots: across in the order examined, and the cheaper the lower.
import type { SearchNode } from "#core";
import type { Box } from "../../model/layout";
import type { Progress } from "./progress";

/** The part of the width for the early trees of a search that is too long to list. */
const EARLY_PART = 0.22;

export interface DotLayout {
  x(step: number): number;
  y(cost: number): number;
  /** The width that one tree has to itself. */
  slot: number;
  /** Where the latest trees begin, if only the best of the earlier ones are listed. */
  breakAt: number | undefined;
}

/** The index from which the list has every tree. */
function unbrokenFrom(nodes: readonly SearchNode[]): number {
  const lastGap = nodes.findLastIndex((node, i) => (nodes[i + 1]?.step ?? 0) > node.step + node.ties + 1);
  return lastGap + 1;
}

export function layOutDots({ search, priced }: Progress, plot: Box): DotLayout {
  // A short search lists the trees to come, so its scale never changes.
  const scaled = search.nodes.length === search.examined ? search.nodes : priced;
  const costs = scaled.map(({ cost }) => cost);
  const lowest = Math.min(...costs);
  const highest = Math.max(...costs);
  const y = (cost: number) =>
    plot.bottom - (highest > lowest ? (cost - lowest) / (highest - lowest) : 0.5) * (plot.bottom - plot.top);

  const width = plot.right - plot.left;
  const early = search.nodes.slice(0, unbrokenFrom(search.nodes));
  const from = search.nodes[early.length]?.step ?? search.firstStep;
  const last = search.nodes.at(-1);
  // Of a very long search, the trees so far take the whole width, as they would not show on its scale.
  const listed = last ? last.step + last.ties + 1 - from : 1;
  const span = early.length || search.examined > 10 * width ? Math.max(listed, 240) : search.examined;
  const start = plot.left + (early.length ? EARLY_PART * width : 0);
  const slot = (plot.right - start) / span;
  const x = (step: number) => {
    if (step >= from) return start + (step - from + 0.5) * slot;
    const index = early.findLastIndex((node) => node.step <= step);
    return plot.left + ((index + 0.5) / (early.length + 0.5)) * (start - plot.left);
  };
  return { x, y, slot, breakAt: early.length ? start : undefined };
}
