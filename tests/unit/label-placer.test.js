import { expect, test } from "vitest";
import { beside, LabelPlacer } from "../../www/stage/label-placer";

test("no two labels overlap, and none leaves the picture", () => {
  const placer = new LabelPlacer(800, 500);
  const boxes = [];
  for (let i = 0; i < 2000; i++) {
    const [mark, width] = [[(i * 137) % 830, (i * 71) % 520], 20 + (i % 90)];
    boxes.push(placer.place(beside(mark, 4, width, 14, [1, 0]), width, 14));
  }
  const placed = boxes.filter(Boolean);
  const apart = (a, b) => a === b || a.right <= b.left || b.right <= a.left || a.bottom <= b.top || b.bottom <= a.top;
  expect(placed.length).toBeGreaterThan(100);
  expect(placed.every((a) => placed.every((b) => apart(a, b)))).toBe(true);
  expect(placed.every((a) => a.left >= 0 && a.top >= 0 && a.right <= 800 && a.bottom <= 500)).toBe(true);
});

test("a label keeps off a marked line if it can, or if it must", () => {
  const placer = new LabelPlacer(200, 200);
  placer.avoid([0, 0], [200, 200]);
  expect(placer.place([[100, 100]], 20, 10, "forbid")).toBeUndefined();
  expect(
    placer.place(
      [
        [100, 100],
        [150, 100],
      ],
      20,
      10,
      "avoid",
    ).left,
  ).toBe(140);
  expect(placer.place([[100, 100]], 20, 10, "avoid").left).toBe(90);
});
