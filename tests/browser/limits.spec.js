import { readFileSync } from "node:fs";
import { expect, fixture, test, textFile } from "./support.js";

const DELAY = "Longest delay between two endpoints";
const status = (app, value) => expect(app.cost).toHaveAttribute("data-status", value);

test("a network is given capacities, and what does not fit is marked, avoided or explained", async ({ app, page }) => {
  await app.unfold("Reservations");
  await app.type(DELAY, "5");
  await expect(app.alert).toContainText("neither latencies nor positions");
  await app.field("Keep within capacities").click();
  await app.type("Capacity of every link", "-3");
  await expect(app.alert).toContainText("negative");
  await app.expectCost(68);

  await app.type("Capacity of every link", "14");
  await status(app, "violated");
  await expect(app.picture.getByText("108% of 14")).toBeVisible();
  await expect(page.getByLabel("Legend")).toContainText("overloaded");
  await expect(page.getByTestId("limit-check")).toContainText("overloads 1 link: 2 – A (15 of 14 Mbps)");

  // Endpoint 2 can spread its hose over both of its links.
  await app.button("Make it fit").click();
  await status(app, "optimal");
  await expect(page.getByLabel("Legend")).not.toContainText("overloaded");

  await app.type("Capacity of every link", "7");
  await status(app, "infeasible");
  await expect(app.cost).toHaveText("No tree fits");
  await expect(page.getByTestId("limit-check")).toContainText("The hose of 2 needs 15 Mbps");
  await page.getByRole("button", { name: /^Widen \d links to fit$/ }).click();
  await status(app, "optimal");
});

test("limits travel in links, the curve changes the tree, and Compare checks every plan", async ({
  visit,
  baseURL,
}) => {
  const { link, cost } = JSON.parse(readFileSync(fixture("v1/limits.json"), "utf8"));
  const app = await visit(`${baseURL}/${link}`);
  const { page } = app;
  await app.expectCost(cost);
  await expect(app.picture.getByText("6 ms")).toBeVisible();
  await app.unfold("Reservations");
  await app.field("Show the cost–delay curve").click();
  await expect(page.getByTestId("curve")).toHaveAttribute("data-points", "2");
  await page.getByRole("slider", { name: "From the fastest tree to the cheapest" }).fill("1");
  await app.expectCost(40);
  await expect(app.picture.getByText("18 ms")).toBeVisible();

  const other = await visit(await app.link());
  await other.expectCost(40);
  await other.button("Compare").click();
  const row = (name) => other.page.getByRole("row", { name: new RegExp(`^${name}`) });
  await expect(row("HIST")).toContainText(/20over a limit.*3\.0 ms125%/);
  await expect(row("Optimal")).toContainText(/400%.*18\.0 ms50%/);

  await app.field("Show the cost–delay curve").click();
  await app.type(DELAY, "2");
  await app.button("See which delays fit").click();
  await expect(app.field("Show the cost–delay curve")).toBeChecked();
  await expect(app.button("Allow 3 ms")).toHaveCount(0);
  await app.field("Keep within capacities").click();
  await app.button("Allow 3 ms").click();
  await expect(page.getByTestId("limit-check")).toContainText(/125%Capacities are not being kept/);
  await app.field("Keep within capacities").click();
  await expect(page.getByTestId("limit-check")).toContainText("Capacities would have to grow by 25%");
  await app.upload(textFile("other.txt", "a b\nb c"));
  await status(app, "optimal");
});

test("the challenge's level with capacities does not take a tree that overloads a link", async ({ visit, baseURL }) => {
  const app = await visit(`${baseURL}/#level=5&seed=7&tree=7,8,13,14,16`);
  await expect(app.narration).toContainText(/would have to carry \d+ Mbps, and has room for/);
  await expect(app.page.getByLabel("Legend")).toContainText("overloaded");
  await expect(app.button("Hint")).toHaveCount(0);
  await app.page.goto(`${baseURL}/#level=5&seed=7&tree=0,2,4,7,8,10,11,16,19`);
  await expect(app.narration).toHaveText("Solved: no tree is cheaper than yours.");
});
