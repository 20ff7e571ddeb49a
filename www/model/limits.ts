// Capacities and the delay limit: what is asked of a plan, and how it stands to that.
import type { LinkReport, Measures, NetworkView, Report, SolveRequest } from "#core";

const number = (value: number): string => value.toLocaleString("en-US");

export const hasLimits = ({ limits }: SolveRequest): boolean =>
  Boolean(limits?.capacities) || limits?.maxDelay !== undefined;

/** Without a plan, a result holds the tree that comes nearest, to show what is in the way. */
export const hasPlan = ({ status }: Pick<Measures, "status">): boolean =>
  status !== "infeasible" && status !== "unknown";

export const fits = ({ status }: Pick<Measures, "status">): boolean => status === "optimal" || status === "feasible";

/** A result's cost with its unit, or what stands in for it. */
export function costInWords({ measures, unit }: Report): string {
  if (hasPlan(measures)) return `${number(measures.cost)} ${unit}`;
  return measures.status === "infeasible" ? "no tree fits" : "none found";
}

/** In Mbps, if it is known. */
export function capacityOf(network: NetworkView, link: number): number | undefined {
  const capacity = network.attributes.capacity[link];
  return Number.isNaN(capacity) ? undefined : capacity;
}

/** What a link reserves in its busier direction. */
export const peakOf = ({ forward, backward }: LinkReport): number => Math.max(forward, backward);

/** The part of its capacity that a link reserves: 1 is full. */
export function fullnessOf(network: NetworkView, reserved: LinkReport): number | undefined {
  const capacity = capacityOf(network, reserved.link);
  return capacity === undefined ? undefined : peakOf(reserved) && peakOf(reserved) / capacity;
}

/** It is rounded up, so that only a link with room shows 100% or less. */
export const percentFull = (fullness: number): string =>
  Number.isFinite(fullness) ? `${number(Math.max(0, Math.ceil(fullness * 100 - 1e-9)))}%` : "∞";

/** A delay, rounded up to a whole µs. As a limit, it admits the tree that has this delay. */
export const roundedUp = (ms: number): number => Math.ceil(Math.round(ms * 1e6) / 1000) / 1000;

export const milliseconds = (ms: number): string => `${number(roundedUp(ms))} ms`;
