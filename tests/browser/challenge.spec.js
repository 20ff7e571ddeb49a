import { readFileSync } from "node:fs";
import { expect, fixture, test } from "./support.js";

const costOf = async ({ page }) => Number(await page.getByTestId("attempt-cost").getAttribute("data-value"));

test("a challenge points out cycles and missing endpoints, and its link carries the tree", async ({
  app,
  page,
  visit,
}) => {
  await app.button("Learn").click();
  await app.button("On the open network").click();
  await app.click("1", "A");
  await app.click("2", "A");
  await expect(app.narration).toHaveText("Not joined yet: 3, 4.");
  await app.click("1", "B");
  await app.click("2", "B");
  await expect(app.narration).toContainText("4 dotted links form a cycle");
  // The rest by keyboard, through the table.
  await page.keyboard.press("t");
  for (const name of ["1 – B", "3 – B", "4 – B"]) await app.button(name).press("Enter");
  await expect(page.getByTestId("attempt-cost")).toHaveAttribute("data-value", "82");

  const other = await visit(await app.link());
  await other.button("Compare my tree").click();
  await expect(other.narration).toHaveText("20.6% above the optimum. HIST is cheaper.");
  await expect(other.page.getByText("The optimum: 68 Mbps")).toBeVisible();
});

test("a level and a seed give everyone the same problem, in every release", async ({ visit, baseURL }) => {
  const app = await visit(`${baseURL}/#level=1&table=1`);
  await app.type("Challenge seed", "7");
  await expect(app.page.getByText("#level=1&seed=7")).toBeVisible();
  const rows = (name) => app.page.getByRole("table", { name }).getByRole("row");
  for (const { link, links, hoses } of JSON.parse(readFileSync(fixture("v1/levels.json"), "utf8"))) {
    await app.page.goto(`${baseURL}/${link}&table=1`);
    await expect(rows("Nodes").filter({ hasText: "endpoint" })).toHaveText(
      hoses.map((hose) => hose.replace(": ", "endpoint")),
    );
    await expect(rows("Links").getByRole("button")).toHaveText(links.split(", "));
  }
  await app.page.goto(`${baseURL}/#level=99&seed=7`);
  await expect(app.alert).toContainText("names a level that the challenge does not have");
});

test("hints point at the costliest link and lead to the optimum, and the level stays solved", async ({
  visit,
  baseURL,
}) => {
  const app = await visit(`${baseURL}/#level=1&seed=1&tree=3,5,6,8,9,11`);
  const { page } = app;
  await app.button("Hint").click();
  await expect(app.narration).toContainText("2 – 5 is among your costliest links: 12 + 10 = 22");
  await expect(page.getByTestId("stage")).toContainText("reserve the smaller");
  await app.button("Another hint").click();
  const before = await costOf(app);
  const saving = Number((await app.picture.getByText(/^saves/).textContent()).slice(6));
  await app.button("Make this change").click();
  await expect.poll(() => costOf(app)).toBe(before - saving);
  // Link 11 carried nothing, and is gone too.
  await expect(page).toHaveURL(/tree=[3469,]{7}&/);
  await expect(app.narration).toHaveText("Solved: no tree is cheaper than yours.");
  await app.button("Next level").click();
  await expect(page.getByText("Level 2 · Six endpoints")).toBeVisible();

  await page.goto(`${baseURL}/#view=learn`);
  await page.reload();
  await expect(page.getByText(/^1 of \d levels solved/)).toBeVisible();
  await app.button("Start a challenge").click();
  await expect(page.getByText("Level 2 · Six endpoints")).toBeVisible();
});

test("a worksheet prints in vectors, with its answers apart, and they are the paper's", async ({ app, page }) => {
  // The handout, which is otherwise printed while there are slides, gives way.
  await page.keyboard.press("s");
  await app.button("Learn").click();
  await app.button("On the open network").click();
  await page.evaluate(() => {
    window.print = () => document.body.setAttribute("data-printed", "");
    addEventListener("beforeprint", () => {
      window.printed = [...document.querySelectorAll(".printed section")].map((section) => section.textContent);
    });
  });
  await app.button("Print a worksheet").click();
  await expect(page.locator("body")).toHaveAttribute("data-printed");
  const pdf = (await page.pdf()).toString("latin1");
  expect(pdf).not.toContain("/Subtype /Image");
  expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(4);
  const [first, second, ...answers] = await page.evaluate(() => window.printed);
  expect(first + second).not.toMatch(/min\(\d|68|kept|sends \d/);
  expect(answers[0]).toMatch(/2 – A2min\(15, 17\) = 15min\(24, 12\) = 1227.*The tree, in Mbps68/);
  expect(answers[1]).toMatch(/, kept.*The cheapest tree has 4 links and costs 68/);

  await page.pdf();
  expect(await page.evaluate(() => window.printed)).toHaveLength(1);
});
