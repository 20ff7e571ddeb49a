// How a tree's cost compares with the optimum, in words. Rounding never makes a claim stronger than it is.
import type { Measures } from "#core";
import { fits } from "./limits";
import { isUnfinished } from "./plan";

export function percent(ratio: number, round: (value: number) => number = Math.round): string {
  if (!Number.isFinite(ratio)) return "∞%";
  const digits =
    ratio <= 0 || ratio >= 1 ? 0 : ratio >= 0.01 ? 1 : Math.min(6, Math.ceil(-Math.log10(ratio * 100)) + 1);
  const value = round(Number((ratio * 100 * 10 ** digits).toPrecision(12))) / 10 ** digits;
  return `${value.toLocaleString("en-US", { maximumFractionDigits: digits })}%`;
}

export const relativeGap = (cost: number, least: number): number => (cost === least ? 0 : cost / least - 1);

/** Where a plan, or that of the exact search, is not within the limits, costs say nothing. */
function describeFit({ status }: Partial<Measures>, exact: Measures | undefined): string | undefined {
  if (status === "infeasible") return "That is proved";
  if (status === "unknown") return "No proof either way";
  if (status === "violated")
    return exact?.status === "infeasible" ? "Breaks a limit, as all trees do" : "Breaks a limit";
  return exact && !fits(exact) ? "Keeps the limits" : undefined;
}

/** `exact` is what the exact search has found so far, which may be the very same run. */
export function describeOptimality(
  tree: Pick<Measures, "cost"> & Partial<Measures>,
  exact: Measures | undefined,
): { text: string; optimal: boolean } | undefined {
  const underLimits = describeFit(tree, exact);
  if (underLimits) return { text: underLimits, optimal: false };
  const bound = Math.max(tree.lowerBound ?? 0, exact?.lowerBound ?? 0);
  if (tree.status === "optimal") return { text: "Proved optimal", optimal: true };
  if (exact?.status === "optimal") {
    if (tree.cost === exact.cost) return { text: "Optimal: no tree is cheaper", optimal: true };
    return { text: `${percent(relativeGap(tree.cost, exact.cost))} above the optimum`, optimal: false };
  }
  if (!exact) return undefined;
  const least = percent(relativeGap(tree.cost, exact.cost), Math.floor);
  const most = percent(relativeGap(tree.cost, bound), Math.ceil);
  if (tree.cost <= exact.cost)
    return { text: bound > 0 ? `Within ${most} of optimal` : "No bound on the optimum", optimal: false };
  return {
    text: bound > 0 ? `${least} to ${most} above the optimum` : `At least ${least} above the optimum`,
    optimal: false,
  };
}

/** For shortest paths and for protected plans, of which no optimum is known. `exact` is what Optimal gives. */
export function describeBesideOptimal(
  plan: Measures,
  exact: Measures | undefined,
): { text: string; optimal: boolean } | undefined {
  if (isUnfinished(plan)) return { text: "Not finished", optimal: false };
  const underLimits = describeFit(plan, exact && !isUnfinished(exact) ? exact : undefined);
  if (underLimits) return { text: underLimits, optimal: false };
  if (plan.status === "optimal") return { text: "Proved optimal", optimal: true };
  if (!exact || isUnfinished(exact) || (plan.protection && !exact.protection)) return undefined;
  const other = exact.protection
    ? "Optimal’s tree with backups"
    : `the cheapest tree${exact.status === "optimal" ? "" : " found"}`;
  const gap = relativeGap(plan.cost, exact.cost);
  if (gap) return { text: `${percent(Math.abs(gap))} ${gap > 0 ? "above" : "below"} ${other}`, optimal: false };
  return { text: exact.protection ? "Not proved the cheapest" : `The same as ${other}`, optimal: false };
}
