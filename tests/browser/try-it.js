// Every page of every lesson, in order: what its "Try it" tells the reader to do, and what the picture must then show.
import { expect } from "./support.js";

const OFFICE_LINKS = ["1-A", "2-A", "A-B", "3-B", "4-B", "5-B"];
const SPOKES = ["1-H", "2-H", "3-H", "4-H", "5-H", "6-H", "7-H", "8-H", "9-H", "10-H"];

/** Widths are measured to a quarter of a pixel, between labels that are placed to about one. */
const expectRatio = (width, other, ratio) => expect(Math.abs(width / other / ratio - 1)).toBeLessThan(0.15);

export const TRY_IT = {
  async 1.1(reader) {
    await reader.sees("out 30");
    expectRatio(await reader.width("1-A", "active"), await reader.width("2-A", "active"), 3);
    await reader.press("Pipes");
    await reader.counts(/^\?$/, 20);
    await reader.app.click("C");
    await reader.press("Make it an endpoint");
    await reader.counts(/^\?$/, 30);
    await reader.says("That takes 12 numbers");
  },
  async 1.2(reader) {
    await reader.sees("all: 130");
    const narrow = await reader.width("3-B", "active");
    await reader.slide(40);
    await reader.sees("20", "25", "15", "10", "all: 150");
    expectRatio(await reader.width("3-B", "active"), narrow, 2.5);
    expectRatio(await reader.width("5-B", "active"), narrow, 1);
  },
  async 1.3(reader) {
    await reader.sees("10, was 40");
    await reader.app.click("1");
    await reader.sees("30, was 60", "25", "15", "10");
    expectRatio(await reader.width("A-B", "active"), await reader.width("4-B", "active"), 2);
    await reader.text.getByText("All", { exact: true }).click();
    await expect(reader.legend).toContainText("the senders’ trees");
    await reader.sees("65, was 130");
  },
  async 1.4(reader) {
    await reader.sees("65, was 130");
    await reader.says("60.4% less than the pale pipes");
    const before = await reader.width("2-A", "tree");
    await reader.slide(40);
    await reader.sees("75, was 150");
    expectRatio(await reader.width("2-A", "tree"), before, 2.5);
    expectRatio(await reader.width("5-B", "tree"), before, 1);
  },

  async 2.1(reader) {
    await reader.drawn("side", ["1-A", "2-A"], OFFICE_LINKS);
    await reader.app.click("3", "B");
    await reader.drawn("active", ["3-B"], OFFICE_LINKS);
    await reader.drawn("side", [], OFFICE_LINKS);
    await reader.says("Side X may send 10 Mbps in all, and side Y may receive 55");
  },
  async 2.2(reader) {
    const limit = reader.working.locator("[data-limits]").first();
    await expect(limit).toHaveText("X can send 30 + 10 = 40");
    await reader.slide(60);
    await expect(limit).toHaveText("Y can receive 25 + 15 + 10 = 50");
    await reader.sees("50");
  },
  async 2.3(reader) {
    const dots = reader.app.picture.locator(".flow");
    /** 1 for dots that run to the right, and -1 for those that run to the left. */
    const headings = () =>
      dots.evaluateAll((paths) => [
        ...new Set(paths.map((path) => Math.sign(path.getPointAtLength(20).x - path.getPointAtLength(0).x))),
      ]);
    await expect.poll(headings).toEqual([1]);
    await reader.text.getByText("Y → X").click();
    await expect.poll(headings).toEqual([-1]);
    await reader.says("3 sends 10 Mbps to 1");
  },
  async 2.4(reader) {
    await reader.drawn("ink", ["A-B"], OFFICE_LINKS);
    await reader.setRatio(2);
    await reader.drawn("ink", ["1-A", "A-B"], OFFICE_LINKS);
    await reader.setRatio(16);
    await reader.drawn("ink", OFFICE_LINKS);
  },

  async 3.1(reader) {
    await reader.play();
    await reader.sees("15", "13");
    await reader.app.picture.getByText("15", { exact: true }).click({ force: true });
    await expect(reader.working).toContainText(/reserve the smaller: 12.*reserve the smaller: 3/);
  },
  async 3.2(reader) {
    await expect(reader.cards).toHaveCount(1);
    await reader.step();
    await expect(reader.cards).toHaveCount(2);
    await expect(reader.legend).toContainText(/leaves.*enters/);
    await reader.slide(40);
    await reader.says("its hub is endpoint 3");
    await reader.sees("15", "27", "13");
  },
  async 3.3(reader) {
    await expect(reader.cards).toHaveCount(7);
    await reader.says("7 + 4 + 2 = 13 skipped");
    await reader.cards.and(reader.page.getByTitle("7 trees skipped")).click();
    await reader.sees("diameter 3");
    await reader.press("Without");
    await expect(reader.cards).toHaveCount(7 + 13);
  },
  async 3.4(reader) {
    await reader.says("costs 48, 29.7% more than the 37");
    await reader.press("Without");
    await reader.says("the diameter 3 → 4 → 3 → 2");
    await reader.sees("6", "8", "17");
    await reader.press("With pruning");
    await reader.sees("14", "22");
    await reader.press("Let the largest hoses join first");
    await reader.says("costs 37, the same as the 37");
    await reader.sees("6", "8", "17");
  },
  async 3.5(reader) {
    for (const [diameter, busiestLink, cost] of [
      [2, "10", 30],
      [3, "14", 34],
      [4, "18", 44],
    ]) {
      await reader.press(`Diameter ${diameter}`);
      await reader.sees(`diameter ${diameter}`, busiestLink);
      await expect(reader.working).toContainText(`= ${cost}`);
    }
  },
  async 3.6(reader) {
    const mayLeave = reader.text.getByRole("listitem").filter({ hasText: "may leave" });
    await expect(mayLeave).toHaveText([/1–4/, /1–2/, /2–3/]);
    await reader.step();
    await expect(mayLeave).toHaveText([/1–4/, /1–2/]);
    await reader.step();
    await reader.step();
    await expect(mayLeave).toHaveCount(0);
    await expect(reader.cards.last()).toHaveAttribute("title", /from tree 2: 1 – 4 leaves.*no swaps left/);
  },

  async 4.1(reader) {
    await reader.step();
    await reader.sees("start", "=1", "=2", "=3", "=4");
    await reader.step();
    await reader.counts(/^0$/, 4);
    await reader.drawn("tree", ["1-A", "A-B", "B-C", "C-2"]);
  },
  async 4.2(reader) {
    await reader.step();
    await reader.sees("2 links to buy");
    await reader.drawn("enters", ["3-B"], ["3-B", "3-D"]);
    await reader.step();
    await reader.press("Ask me before each step");
    await reader.step();
    await reader.app.click("4", "C");
    await reader.press("Check 1 link");
    await expect(reader.app.narration).toContainText("Right.");
  },
  async 4.3(reader) {
    const tree = ["1-A", "A-B", "B-C", "C-2", "3-B", "4-C"];
    await reader.sees("the optimum: 180");
    await reader.drawn("ink", [], tree);
    await reader.setRatio(16);
    await reader.drawn("ink", tree);
    await reader.says("the same as the cheapest tree");
  },
  async 4.4(reader) {
    await reader.says("2 × 15 + 2 × 13 + 2 × 13 = 82");
    await reader.sees("15", "13");
    await reader.press("Final");
    await reader.drawn("tree", ["2-A"], ["2-A", "2-B"]);
    await expect(reader.page.getByTestId("reservation-label").filter({ hasText: "15" })).toHaveText(/15\s+12|12\s+15/);
  },

  async 5.1(reader) {
    await reader.says("BFS costs the same as the optimum");
    await reader.drawn("tree", SPOKES);
    await reader.press("Steiner");
    await reader.drawn("tree", [], SPOKES);
    await reader.sees("50", "40", "30", "20", "10");
  },
  async 5.2(reader) {
    await reader.says("Steiner costs the same as the optimum, and BFS costs 40.7% more");
    await reader.press("Optimal");
    await reader.drawn("tree", [], SPOKES);
    await reader.setRatio(1);
    await reader.drawn("tree", SPOKES);
  },
  async 5.3(reader) {
    await reader.says("costs 1,500, 50% more than the optimum of 1,000");
    await reader.setRatio(3);
    await reader.sees("the optimum: 2,000");
    await reader.drawn("enters", SPOKES);
    await reader.setRatio(4);
    await reader.says("the same as the optimum");
    await reader.drawn("enters", [], SPOKES);
  },

  async 6.1(reader) {
    await reader.counts(/^buy 17$/, 1);
    await reader.sees("rent 3");
    await reader.setRatio(3);
    await reader.sees("rent 4");
    await reader.counts(/^buy 17$/, 4);
    await reader.setRatio(16);
    await reader.counts(/^buy 17$/, 10);
  },
  async 6.2(reader) {
    await reader.step();
    await reader.step();
    await reader.sees("9", "12", "21: opens");
    await reader.slide(10);
    await reader.says("Open: A, D.");
    await reader.text.getByRole("heading").press("t");
    await expect(reader.page.getByRole("row", { name: /^A router, open node/ })).toBeVisible();
  },
  async 6.3(reader) {
    const links = ["1-A", "C-D", "5-E"];
    await reader.sees("shares a ball");
    await reader.says("Dropped: B.");
    await reader.step();
    await reader.drawn("enters", ["C-D"], links);
    await reader.step();
    await reader.drawn("enters", ["1-A", "5-E"], links);
  },
  async 6.4(reader) {
    await reader.sees("root: 115");
    await reader.drawn("tree", ["B-E"], ["B-E", "B-C"]);
    await reader.play();
    await reader.sees("root: 113");
    await reader.drawn("tree", ["B-C"], ["B-E", "B-C"]);
  },

  async 7.1(reader) {
    await reader.step(-1);
    await expect(reader.legend).toContainText("folded");
    await expect(reader.working).toContainText(/lower bound\s*40/);
    await reader.slide(20);
    await expect(reader.working).toContainText(/lower bound\s*60/);
  },
  async 7.2(reader) {
    await reader.play();
    await reader.sees("15", "10", "40 + 5");
    await expect(reader.working).toContainText(`= ${15 + 10 + 45 + 40}`);
  },
  async 7.3(reader) {
    for (const [ratio, cost] of [
      [1, 66],
      [10, 120],
    ]) {
      await reader.setRatio(ratio);
      await expect(reader.working).toContainText(new RegExp(`lower bound\\s*${cost}\\s*best tree\\s*${cost}.*no gap`));
    }
  },
  async 7.4(reader) {
    await expect(reader.working).toContainText(/= 68\s*best tree\s*86/);
    await reader.play();
    await expect(reader.working).toContainText(/lower bound\s*83\s*best tree\s*83.*no gap/);
  },

  async 8.1(reader) {
    await reader.sees("111% of 9,953");
    await expect(reader.legend).toContainText("overloaded");
    await reader.slide(3900);
    await reader.sees("100% of 9,953");
    await expect(reader.legend).not.toContainText("overloaded");
    await reader.says("so its tree fits");
  },
  async 8.2(reader) {
    await reader.says("costs 76,000, 7% more than HIST’s");
    await reader.slide(6000);
    await reader.says("costs 88,000");
    await expect(reader.legend).not.toContainText("overloaded");
    await reader.slide(7000);
    await reader.says("No tree fits");
    await expect(reader.legend).toContainText("overloaded");
  },
  async 8.3(reader) {
    await reader.sees("29.509 ms");
    await reader.says("This tree costs 71,000");
    await expect(reader.page.getByTestId("curve")).toHaveAttribute("data-points", "4");
    await reader.slide(0);
    await reader.sees("24.117 ms");
    await reader.says("This tree costs 85,000");
  },
};
