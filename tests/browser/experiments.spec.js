import { readFileSync } from "node:fs";
import { expect, fixture, hoselab, hoselabJson, test } from "./support.js";

const status = (page) => page.getByTestId("experiment-status");
/** Without the two columns of times. */
const costsOf = (csv) =>
  csv
    .trim()
    .split("\n")
    .map((row) => row.split(",").toSpliced(7, 2).join());

async function saved(app, name) {
  const [download] = await Promise.all([app.page.waitForEvent("download"), app.button(name).click()]);
  return readFileSync(await download.path(), "utf8");
}

test("a small sweep has the command line's costs, a link, and exports", async ({ app, page, visit }) => {
  await app.button("Experiments").click();
  await page.getByRole("button", { name: "Fig. 8" }).click();
  await app.type("Values", "20, 30");
  await expect(app.field("Values")).toHaveValue("20 30");
  await app.type("Rounds", "3");
  await expect(status(page)).toHaveText("Finished: 6 instances");
  await page.locator(".maps input").setInputFiles(fixture("example.txt"));
  await expect(status(page)).toHaveText("Finished: 9 instances");
  const expected = costsOf(
    hoselab("experiment", "fig8", fixture("example.txt"), "--values", "20,30", "--rounds", "3", "--csv"),
  );
  expect(costsOf(await saved(app, "Rows (CSV)"))).toEqual(expected);
  expect(await saved(app, "Plot (SVG)")).toMatch(/<svg.*Primal-dual \(stand-in\).*Cost \(Mbps\)/s);

  const other = await visit(await app.link());
  await expect(status(other.page)).toHaveText("Finished: 9 instances");
  expect(costsOf(await saved(other, "Rows (CSV)"))).toEqual(expected);
});

test("a click on a point, or on a round, opens that very instance", async ({ visit, baseURL }) => {
  const app = await visit(`${baseURL}/#figure=fig7`);
  const { page } = app;
  await expect(status(page)).toHaveText("Finished: 40 instances");
  const { rows } = hoselabJson("experiment", "fig7", "--values", "20");
  // The last marker drawn is the optimum at the largest size.
  const box = await page.locator(".plot path").last().boundingBox();
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  const [, round] = (await page.locator(".tooltip").innerText()).match(/^Optimal at 20: .*round (\d)/s);
  await page.mouse.down();
  await page.mouse.up();
  await app.expectNodes(20);
  await app.expectCost(rows[4].samples[round - 1]);

  await app.button("Experiments").click();
  await page.getByText("Every point and round").click();
  await page
    .getByRole("row", { name: /^20 BFS/ })
    .getByTitle("Open round 2")
    .click();
  await app.expectCost(rows[2].samples[1]);
});

test("a long experiment is stopped, and keeps its points", async ({ app, page }) => {
  await app.button("Experiments").click();
  await app.button("Your own sweep").click();
  await page.getByRole("radio", { name: "Nodes" }).click();
  await expect(app.field("Values")).toHaveValue("20 40 60 80 100");
  await app.type("Values", "10 20000 30000");
  await expect(app.field("Values")).toHaveValue("10 20000 30000");
  await expect(page.locator(".rounds tbody tr")).toHaveCount(5);
  await app.button("Stop").click();
  await expect(status(page)).toContainText(/Stopped after \d+ of 15/);
  await expect(page.locator(".rounds tbody tr")).toHaveCount(5);
  await app.type("Values", "10 x");
  await expect(app.alert).toContainText('Values: "x"');
});

test("a sweep runs on the open network, and says when another has been opened", async ({ app, page }) => {
  await app.button("Experiments").click();
  await app.button("Your own sweep").click();
  await page.getByRole("radio", { name: "The open network" }).click();
  await expect(page.getByText("The paper’s example, 20% endpoints")).toBeVisible();
  await expect(status(page)).toHaveText("Finished: 35 instances");
  await app.type("Endpoints, in percent of the nodes", "150");
  await expect(app.alert).toContainText("Use 0% to 100%");
  await expect(status(page)).toHaveText("Finished: 35 instances");

  await app.upload(fixture("links.txt"));
  await expect(app.summary).toContainText("links.txt");
  await app.button("Experiments").click();
  await app.button("Use the one open now").click();
  await expect(page.getByText("links.txt, 20% endpoints")).toBeVisible();
});

test("an embedded experiment leads back from a round to its plot", async ({ visit, baseURL }) => {
  const app = await visit(`${baseURL}/#embed=1&figure=fig7`);
  await expect(status(app.page)).toHaveText("Finished: 40 instances");
  await app.page.getByText("Every point and round").click();
  await app.page.getByTitle("Open round 1").first().click();
  await app.button("Back to the plot").click();
  await expect(status(app.page)).toHaveText("Finished: 40 instances");
});
