// Numbers as the page writes them. The narration, which comes from the core, writes them the same way.
const decimal = new Intl.NumberFormat("en-US", { maximumFractionDigits: 3 });
const short = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });

export const number = (value: number): string => decimal.format(value);

export const compact = (value: number): string => short.format(value);

/** For labels on the picture and on axes, where there is no room for seven digits. */
export const brief = (value: number): string =>
  value >= 1e6 ? compact(value) : number(value >= 100 ? Math.round(value) : value);

export const count = (n: number, noun: string): string => `${number(n)} ${noun}${n === 1 ? "" : "s"}`;

export function duration(seconds: number): string {
  if (seconds < 0.001) return `${Math.round(seconds * 1e6)}\u00a0µs`;
  return seconds < 1 ? `${(seconds * 1000).toFixed(seconds < 0.01 ? 1 : 0)}\u00a0ms` : `${seconds.toFixed(1)}\u00a0s`;
}

export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));
