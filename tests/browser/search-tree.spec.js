// HIST's search tree. In the example, steps 11 to 16 examine the six trees of endpoint 4, and step 17 keeps one.
import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect, test, textFile } from "./support.js";

const panel = (page) => page.getByTestId("search-tree");
const nodes = (page) => page.getByTestId("search-node");
const pruning = (page) => panel(page).getByLabel("Prune by diameter");
const expectCosts = (page, costs) =>
  expect.poll(() => nodes(page).evaluateAll((all) => all.map((one) => Number(one.dataset.cost)))).toEqual(costs);

async function goToStep(app, step) {
  await app.page.evaluate((to) => {
    const fields = new URLSearchParams(location.hash.slice(1));
    fields.set("step", to);
    location.hash = fields.toString();
  }, step);
  await expect(app.slider).toHaveAttribute("aria-valuenow", String(step));
}

/** Opens a star whose leaves are `count` endpoints. */
async function openStar(app, count) {
  const leaves = Array.from({ length: count }, (_, i) => i);
  const hoses = leaves.map((i) => `n${i},${5 + ((i * 37) % 23)},${4 + ((i * 53) % 31)}`);
  await app.upload(
    textFile("star.txt", leaves.map((i) => `hub n${i}`).join("\n")),
    textFile("endpoints.csv", ["node,ingress,egress", ...hoses].join("\n")),
  );
  await app.expectNodes(count + 1);
  await app.settled();
  await expect.poll(() => new URL(app.page.url()).hash.length).toBeGreaterThan(40);
}

test("it grows without moving, says each tree's fate, and a click goes to a tree's step", async ({ app, page }) => {
  await goToStep(app, 2);
  await expect(panel(page)).toContainText("The search begins with the third");
  await goToStep(app, 12);
  await expectCosts(page, [54, 66]);
  const early = await nodes(page).nth(1).boundingBox();
  await goToStep(app, 17);
  await expectCosts(page, [54, 66, 56, 70, 41, 54]);
  expect((await nodes(page).nth(1).boundingBox()).x).toBe(early.x);
  await expect(panel(page)).toContainText("pruned: 2 trees skipped");
  await expect(panel(page)).toContainText("diameter did not fall");
  await expect(panel(page).getByText("no swaps left")).toHaveCount(4);
  await expect(panel(page).getByRole("option", { selected: true })).toHaveAccessibleName(/Cost 41.*kept/);
  await nodes(page).nth(2).click();
  await expect(app.slider).toHaveAttribute("aria-valuenow", "13");
  await expectCosts(page, [54, 66, 56]);
});

test("during a swap the new tree is there at once, and its cost comes last", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await goToStep(app, 12);
  await expectCosts(page, [54, 66]);
  await page.getByTestId("step-forward").click();
  await expectCosts(page, [54, 66, 56]);
  expect(await panel(page).textContent()).not.toContain("cost 56");
  await expect(panel(page)).toContainText("cost 56");
});

test("a question's answer is not in the search tree", async ({ app, page }) => {
  await goToStep(app, 14);
  await expect.poll(() => page.url()).toContain("&s=");
  await page.evaluate(() => {
    location.hash = `predict=1&ask=15&${location.hash.slice(1)}`;
  });
  await expect(nodes(page).last()).toHaveAccessibleName("The next tree");
  expect(await panel(page).innerHTML()).not.toMatch(/(cost|best) 41|cost="41"|1 – 4 leaves/i);
});

test("the switch stays at the same endpoint, and shows the deep search", async ({ app, page }) => {
  await goToStep(app, 13);
  await expect(panel(page)).toContainText("on: 9 trees in all, best 41");
  await expect(panel(page)).toContainText("off: 11 trees in all, best 41");
  await pruning(page).uncheck();
  await expectCosts(page, [54, 66, 55, 54, 56, 70, 41, 54]);
  await expect(nodes(page).nth(2)).toHaveAccessibleName(/from tree 2/);
  await expect(pruning(page)).toBeFocused();
  await pruning(page).check();
  await expectCosts(page, [54, 66, 56, 70, 41, 54]);
});

for (const count of [22, 40]) {
  test(`the switch is not offered with ${count} endpoints`, async ({ app, page }) => {
    await openStar(app, count);
    await goToStep(app, 6);
    await expect(panel(page)).toContainText("off: too many trees to run");
    await pruning(page).press("Space");
    await expect(pruning(page)).toBeChecked();
    await expect(pruning(page)).toBeDisabled();
  });
}

test("a long search is drawn as dots, with the present tree and the best", async ({ app, page }) => {
  await openStar(app, 14);
  await goToStep(app, 6);
  await pruning(page).uncheck();
  await expect.poll(async () => Number(await app.slider.getAttribute("aria-valuemax"))).toBeGreaterThan(30_000);
  await expect.poll(() => page.url()).toContain("step=8");
  await goToStep(app, 20_000);
  await expect(panel(page)).toContainText("not drawn");
  await expect(panel(page)).toContainText("best so far");
  await expect(panel(page).getByRole("option", { selected: true })).toHaveCount(1);
  expect(await nodes(page).count()).toBeLessThan(300);
});

test("the arrows choose a tree, Enter goes to it, and the focus outlives step one", async ({ app, page }) => {
  await goToStep(app, 16);
  await expect(nodes(page)).toHaveCount(6);
  const list = panel(page).getByRole("listbox");
  await list.press("ArrowLeft");
  await list.press("ArrowLeft");
  await expect(list).toHaveAttribute("aria-activedescendant", await nodes(page).nth(3).getAttribute("id"));
  await expect(app.slider).toHaveAttribute("aria-valuenow", "16");
  await page.keyboard.press("Enter");
  await expect(nodes(page)).toHaveCount(4);
  await page.keyboard.press("ArrowRight");
  await expect(nodes(page)).toHaveCount(5);
  await expect(list).toBeFocused();
  await page.keyboard.press("End");
  await expect(app.slider).toBeFocused();
});

test("it has a table, and axe finds nothing in either form", async ({ app, page }) => {
  const expectClean = async (selector) => {
    const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
    const { violations } = await new AxeBuilder({ page }).include(selector).withTags(tags).analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  };
  await goToStep(app, 2);
  await expectClean(".search-tree");
  await goToStep(app, 16);
  await page.emulateMedia({ colorScheme: "dark" });
  await expectClean(".search-tree");
  await page.setViewportSize({ width: 390, height: 800 });
  await expectClean(".search-tree");
  await page.keyboard.press("t");
  const table = page.getByRole("table", { name: "Trees tried" });
  await expect(table.getByRole("row").nth(2)).toContainText("pruned, 2 trees skipped");
  await expectClean(".search-table");
  await table.getByRole("button", { name: "Tree 2" }).click();
  await expectCosts(page, [54, 66]);
});

test("an exported picture of step one has it", async ({ app, page }) => {
  await goToStep(app, 17);
  await expect(nodes(page)).toHaveCount(6);
  await app.button("Export").click();
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: /SVG/ }).first().click();
  const svg = readFileSync(await (await download).path(), "utf8");
  for (const text of ["cost 66", "2 trees skipped", "cheapest: kept"]) expect(svg).toContain(text);
});
