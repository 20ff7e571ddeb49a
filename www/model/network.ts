// Reading a network's columns.
import type { NetworkView } from "#core";

/** With the links that are switched off, which come after the first `linksOn`. */
export const linkCount = (network: NetworkView): number => network.ends.length / 2;

export const labelOf = (network: NetworkView, node: number): string => network.labels[node] ?? "";

export const endsOf = (network: NetworkView, link: number): [number, number] => [
  network.ends[2 * link] ?? 0,
  network.ends[2 * link + 1] ?? 0,
];

export function nodesOf(network: NetworkView, links: Iterable<number>): Set<number> {
  const nodes = new Set<number>();
  for (const link of links) nodes.add(network.ends[2 * link] ?? 0).add(network.ends[2 * link + 1] ?? 0);
  return nodes;
}

export const linkName = (network: NetworkView, link: number): string =>
  endsOf(network, link)
    .map((end) => labelOf(network, end))
    .join(" – ");

export function linksAt(network: NetworkView, node: number): { link: number; other: number }[] {
  return network.ends.flatMap((end, at) => (end === node ? { link: at >> 1, other: network.ends[at ^ 1] ?? 0 } : []));
}

export const linkBetween = (network: NetworkView, a: number, b: number): number | undefined =>
  linksAt(network, a).find(({ other }) => other === b)?.link;

const folded = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** Nodes whose label or id holds `query`: whole matches first, then those that start with it. */
export function findNodes(network: NetworkView, query: string, most: number): number[] {
  const wanted = folded(query.trim());
  const ranks: [number[], number[], number[]] = [[], [], []];
  network.labels.forEach((text, node) => {
    const label = folded(text);
    const id = folded(network.ids[node] ?? "");
    if (label === wanted || id === wanted) ranks[0].push(node);
    else if (label.startsWith(wanted)) ranks[1].push(node);
    else if (label.includes(wanted) || id.includes(wanted)) ranks[2].push(node);
  });
  return ranks.flat().slice(0, most);
}
