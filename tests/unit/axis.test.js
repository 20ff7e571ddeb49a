import { expect, test } from "vitest";
import { linearAxis, logAxis, valuesAxis } from "../../www/features/experiments/axis";

test("ticks are round and cover the range", () => {
  expect(linearAxis(0, 23_400).ticks).toEqual([0, 5000, 10_000, 15_000, 20_000, 25_000]);
  expect(linearAxis(1, 1.3).ticks).toEqual([1, 1.05, 1.1, 1.15, 1.2, 1.25, 1.3]);
  expect(logAxis(0.02, 3).ticks).toEqual([0.01, 0.1, 1, 10]);
  expect(logAxis(0.02, 3).at(0.1)).toBeCloseTo(1 / 3);
});

test("doubling values are spaced evenly, and so are adding ones", () => {
  expect(valuesAxis([1, 2, 4, 8, 16]).at(4)).toBeCloseTo(0.5);
  expect(valuesAxis([10, 20, 30, 40, 50]).at(30)).toBeCloseTo(0.5);
  expect(valuesAxis([7]).at(7)).toBe(0.5);
});
