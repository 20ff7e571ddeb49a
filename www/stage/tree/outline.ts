// The result's links as a tree that hangs from its centre, with chains of transit routers folded if need be.
import type { NetworkView } from "#core";
import { endsOf } from "../../model/network";

export interface TreeNode {
  node: number;
  /** The links from its parent down to it: several where a chain is folded, and none at the root. */
  links: number[];
  children: TreeNode[];
}

type Neighbours = Map<number, { link: number; other: number }[]>;

function neighboursIn(network: NetworkView, links: readonly number[]): Neighbours {
  const neighbours: Neighbours = new Map();
  const add = (node: number, link: number, other: number) => {
    const list = neighbours.get(node) ?? [];
    list.push({ link, other });
    neighbours.set(node, list);
  };
  for (const link of links) {
    const [a, b] = endsOf(network, link);
    add(a, link, b);
    add(b, link, a);
  }
  return neighbours;
}

/** All the nodes that are drawn, breadth first from `root`, which comes first. */
function hungFrom(root: number, neighbours: Neighbours, isFolded: (node: number) => boolean): TreeNode[] {
  const all: TreeNode[] = [{ node: root, links: [], children: [] }];
  const seen = new Set([root]);
  for (const parent of all) {
    for (const first of neighbours.get(parent.node) ?? []) {
      if (seen.has(first.other)) continue;
      const child: TreeNode = { node: first.other, links: [], children: [] };
      for (let hop: typeof first | undefined = first; hop; ) {
        child.node = hop.other;
        child.links.push(hop.link);
        seen.add(hop.other);
        hop = isFolded(hop.other) ? neighbours.get(hop.other)?.find(({ other }) => !seen.has(other)) : undefined;
      }
      parent.children.push(child);
      all.push(child);
    }
  }
  return all;
}

/** The nodes from the root to a leaf that is furthest from it. `all` is in breadth-first order. */
function deepestPath(all: readonly TreeNode[]): number[] {
  const parents = new Map(all.flatMap((parent) => parent.children.map((child) => [child, parent] as const)));
  const path = [];
  for (let at = all.at(-1); at; at = parents.get(at)) path.push(at.node);
  return path.reverse();
}

/**
 * The tree of `links`, rooted at the middle of its longest path, or undefined if they form no tree.
 * With `fold`, a router that only passes traffic on is left out, and its two links become one.
 */
export function outlineOf(
  network: NetworkView,
  links: readonly number[],
  endpoints: ReadonlySet<number>,
  fold: boolean,
): TreeNode | undefined {
  const neighbours = neighboursIn(network, links);
  const isFolded = (node: number) => fold && neighbours.get(node)?.length === 2 && !endpoints.has(node);
  const start = [...neighbours.keys()].find((node) => !isFolded(node));
  if (start === undefined || neighbours.size !== links.length + 1) return undefined;
  const fromStart = hungFrom(start, neighbours, isFolded);
  if (fromStart.reduce((sum, { links }) => sum + links.length, 0) !== links.length) return undefined;
  const longest = deepestPath(hungFrom(fromStart.at(-1)?.node ?? start, neighbours, isFolded));
  // Of two middles, the one with more branches.
  const [centre = start] = longest
    .slice((longest.length - 1) >> 1, (longest.length >> 1) + 1)
    .sort((a, b) => (neighbours.get(b)?.length ?? 0) - (neighbours.get(a)?.length ?? 0));
  return hungFrom(centre, neighbours, isFolded)[0];
}
