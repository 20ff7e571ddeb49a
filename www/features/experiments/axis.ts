// Scales with round ticks.
export interface Axis {
  /** From 0 at one end to 1 at the other. */
  at(value: number): number;
  ticks: number[];
}

/** Covers `low` to `high`, widened to the ticks around them. */
export function linearAxis(low: number, high: number): Axis {
  const span = high - low || Math.abs(high) / 10 || 1;
  const power = 10 ** Math.floor(Math.log10(span / 6));
  const step = power * ([1, 2, 5].find((times) => span / (times * power) <= 7) ?? 10);
  const first = Math.floor(low / step + 1e-9);
  const count = Math.max(1, Math.ceil(high / step - 1e-9) - first);
  return {
    at: (value) => (value / step - first) / count,
    ticks: Array.from({ length: count + 1 }, (_, i) => Number(((first + i) * step).toPrecision(12))),
  };
}

export function logAxis(low: number, high: number): Axis {
  const first = Math.floor(Math.log10(low));
  const last = Math.ceil(Math.log10(high));
  const count = Math.max(1, last - first);
  return {
    at: (value) => (Math.log10(value) - first) / count,
    ticks: Array.from({ length: count + 1 }, (_, i) => 10 ** (first + i)),
  };
}

/** Has a tick at each value. Values that grow by factors, such as 1, 2, 4, 8, are spaced by their logarithms. */
export function valuesAxis(values: readonly number[]): Axis {
  const ticks = [...new Set(values)].sort((a, b) => a - b);
  const low = ticks[0] ?? 1;
  const middle = ticks[ticks.length >> 1] ?? 1;
  const high = ticks.at(-1) ?? 1;
  const scale = ticks.length > 3 && middle - low < (high - low) / 4 ? Math.log : (value: number) => value;
  return { at: (value) => (high > low ? (scale(value) - scale(low)) / (scale(high) - scale(low)) : 0.5), ticks };
}
