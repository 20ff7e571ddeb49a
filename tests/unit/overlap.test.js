import { expect, test } from "vitest";
import { separated } from "../../www/stage/overlap.ts";
import { distance } from "../../www/stage/shapes.ts";

const gaps = (points) => points.flatMap((a, i) => points.slice(0, i).map((b) => distance(a, b)));

test("marks that overlap step apart, even from one spot, and those with room stay", () => {
  const homes = [
    [100, 100],
    [100, 100],
    [103, 104],
    [300, 100],
  ];
  const places = separated(homes, () => 12, 12);
  expect(Math.min(...gaps(places))).toBeGreaterThan(11.9);
  expect(places[3]).toEqual([300, 100]);
});

test("no mark goes further from home than the reach, however crowded it is", () => {
  const homes = Array.from({ length: 60 }, (_, i) => [(i * 7) % 11, (i * 5) % 13]);
  const moves = separated(homes, () => 15, 10).map((place, i) => distance(place, homes[i]));
  expect(Math.max(...moves)).toBeCloseTo(10);
});
