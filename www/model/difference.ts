// How a result differs from the one before it.
import type { NetworkView, Report } from "#core";
import { endsOf, linkCount } from "./network";

export interface SolvedNetwork {
  network: NetworkView;
  report: Report;
}

export interface Difference {
  /** The cost before. Undefined if it was in another unit. */
  costBefore: number | undefined;
  /** The links of the later network that joined the tree, left it, or reserve another amount. */
  links: number[];
}

/** An edit keeps the title, and adds or deletes at most one node. */
function isSameOrEdited(before: NetworkView, after: NetworkView): boolean {
  if (before === after) return true;
  const known = new Set(before.ids);
  const kept = after.ids.filter((id) => known.has(id)).length;
  return before.title === after.title && before.ids.length + after.ids.length - 2 * kept <= 1;
}

/** An edit renumbers the nodes and links, so a link goes by the ids of its ends. */
const keyOf = (network: NetworkView, link: number): string =>
  JSON.stringify(endsOf(network, link).map((node) => network.ids[node]));

const reservationsOf = ({ network, report }: SolvedNetwork): Map<string, string> =>
  new Map(report.links.map(({ link, forward, backward }) => [keyOf(network, link), `${forward} ${backward}`]));

/** Undefined if the two are about different networks. */
export function differenceOf(before: SolvedNetwork, after: SolvedNetwork): Difference | undefined {
  if (!isSameOrEdited(before.network, after.network)) return undefined;
  const reservedBefore = reservationsOf(before);
  const reservedAfter = reservationsOf(after);
  const links = Array.from({ length: linkCount(after.network) }, (_, link) => link).filter((link) => {
    const key = keyOf(after.network, link);
    return reservedBefore.get(key) !== reservedAfter.get(key);
  });
  return { costBefore: before.report.unit === after.report.unit ? before.report.measures.cost : undefined, links };
}
