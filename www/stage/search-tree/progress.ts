// How much of one endpoint's search is to be seen at a moment.
import type { SearchNode, SearchTree } from "#core";

/** How far the present tree has come: it is about to be made, it has its links, or it has its cost too. */
export type Arrival = "awaited" | "made" | "priced";

export interface Progress {
  search: SearchTree;
  /** The trees examined so far, the present one included. */
  shown: SearchNode[];
  /** Those of them whose costs may be seen. */
  priced: SearchNode[];
  /** The tree on screen, or the run of ties that ends with it. */
  present: SearchNode | undefined;
  best: SearchNode | undefined;
  arrival: Arrival;
  /** Whether the search is over, and its best tree kept. */
  isKept: boolean;
  /** How many trees have been examined. */
  soFar: number;
}

/** A long search lists no links, and a run of ties as one entry. */
export const isShort = (search: SearchTree): boolean => Boolean(search.nodes[0]?.links.length);

/** The depth-first tree is number 1. */
export const numberOf = (search: SearchTree, step: number): number => step - search.firstStep + 1;

export function progressOf(search: SearchTree, step: number, arrival: Arrival = "priced"): Progress {
  const shown = search.nodes.filter((node) => node.step <= step);
  const reached = numberOf(search, step);
  const isKept = reached > search.examined;
  const presentStep = isKept ? search.present : step;
  const present = shown.find((node) => presentStep === node.step || presentStep === node.step + node.ties);
  const priced = shown.flatMap((node) => {
    if (node !== present || arrival === "priced") return [node];
    return node.ties ? [{ ...node, ties: node.ties - 1 }] : [];
  });
  let best = priced[0];
  for (const node of priced) if (best && node.cost < best.cost) best = node;
  const soFar = Math.max(0, Math.min(reached, search.examined));
  return { search, shown, priced, present, best, arrival, isKept, soFar };
}

/** Joins each run of trees of one cost into its first. */
export function runsOf(nodes: readonly SearchNode[]): SearchNode[] {
  const runs: SearchNode[] = [];
  for (const node of nodes) {
    const last = runs.at(-1);
    if (last?.cost === node.cost && last.step + last.ties + 1 === node.step) last.ties += 1 + node.ties;
    else runs.push({ ...node });
  }
  return runs;
}
