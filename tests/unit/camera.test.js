import { expect, test } from "vitest";
import { wheelZoom } from "../../www/stage/camera";

const factor = (deltaY, ctrlKey, deltaMode = 0) => 2 ** wheelZoom({ deltaY, deltaMode, ctrlKey });

test("one notch of a wheel zooms by the same small step, with Ctrl or without, in pixels or lines", () => {
  for (const zoom of [factor(-100, false), factor(-100, true), factor(-3, true, 1)]) expect(zoom).toBeCloseTo(1.23, 2);
  expect(factor(100, true) * factor(-100, true)).toBeCloseTo(1);
});

test("a pinch on a trackpad follows the fingers", () => {
  expect(factor(-5, true)).toBeCloseTo(Math.exp(0.05));
});
