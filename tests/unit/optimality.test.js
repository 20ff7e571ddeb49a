import { expect, test } from "vitest";
import { describeOptimality } from "../../www/model/optimality";

const tree = (cost, lowerBound, proved = false) => ({ cost, lowerBound, status: proved ? "optimal" : "feasible" });

test("a tree is called optimal only against a proof", () => {
  expect(describeOptimality(tree(100), tree(100, 100, true)).optimal).toBe(true);
  expect(describeOptimality(tree(100), tree(100, 99.9999))).toEqual({
    text: "Within 0.00011% of optimal",
    optimal: false,
  });
  expect(describeOptimality(tree(100), undefined)).toBeUndefined();
});

test("costs are compared only between trees that keep the limits", () => {
  const broken = { cost: 100, status: "violated" };
  expect(describeOptimality(broken, tree(100, 100, true))).toEqual({ text: "Breaks a limit", optimal: false });
  expect(describeOptimality(tree(100), { cost: 100, lowerBound: 100, status: "unknown" }).text).toBe(
    "Keeps the limits",
  );
});

test("without a proof the gap is a range, rounded outward", () => {
  expect(describeOptimality(tree(115), tree(100, 100, true)).text).toBe("15% above the optimum");
  expect(describeOptimality(tree(120), tree(107, 103)).text).toBe("12.1% to 16.6% above the optimum");
  expect(describeOptimality(tree(100), tree(150, 80)).text).toBe("Within 25% of optimal");
  expect(describeOptimality(tree(120), tree(100, 0)).text).toBe("At least 20% above the optimum");
});
