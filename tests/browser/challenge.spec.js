import { expect, test } from "./support.js";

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

test("a seed gives everyone the same challenge", async ({ app, page, visit, baseURL }) => {
  await app.button("Learn").click();
  await app.button("Start a challenge").click();
  await expect(app.field("Challenge seed")).toHaveValue("1");
  await app.type("Challenge seed", "4711");
  await expect(app.picture).toHaveAccessibleName(/4711/);
  const other = await visit(`${baseURL}/#seed=4711`, { viewport: page.viewportSize() });
  await expect(other.field("Challenge seed")).toHaveValue("4711");
  expect((await other.link()).match(/s=1\..*/)[0]).toBe((await app.link()).match(/s=1\..*/)[0]);
});
