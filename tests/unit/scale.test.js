import { expect, test } from "vitest";
import { placeOf, spansOf, stepAt } from "../../www/parts/player/scale";

const phases = (...starts) => starts.map((start) => ({ title: String(start), start }));

test("every step has its own place on the scrubber, and comes back from it", () => {
  const spans = spansOf({ phases: phases(0, 5000, 5003), steps: 5010 });
  for (let step = 0; step < 5010; step++) expect(stepAt(spans, placeOf(spans, step))).toBe(step);
  expect([stepAt(spans, -1), stepAt(spans, 2)]).toEqual([0, 5009]);
});

test("a short phase beside a huge one is wide enough to hit", () => {
  const spans = spansOf({ phases: phases(0, 3e6, 3e6 + 4), steps: 3e6 + 9 });
  expect(Math.min(...spans.map(({ width }) => width))).toBeGreaterThan(0.2);
  expect(spans.reduce((sum, { width }) => sum + width, 0)).toBeCloseTo(1);
});

test("a range of steps fills the scrubber, and its phases keep their numbers", () => {
  const spans = spansOf({ phases: phases(0, 10, 20, 30), steps: 40 }, [12, 25]);
  expect(spans.map(({ number }) => number)).toEqual([2, 3]);
  expect([stepAt(spans, 0), stepAt(spans, 1)]).toEqual([12, 25]);
  expect(placeOf(spans, 25)).toBeCloseTo(1);
});
