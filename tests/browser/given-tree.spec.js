// A researcher's own tree, and the tables and verdicts that go into a paper.
import { readFileSync } from "node:fs";
import { expect, fixture, hoselabJson, test, textFile } from "./support.js";

const TREE = "source,target\n1,A\n2,A\n2,B\n3,B\n4,B\n";

const openTree = ({ page }, text) => page.locator(".given-tree input").setInputFiles(textFile("mine.csv", text));
const rowOfTree = ({ page }) => page.getByRole("row", { name: /^Your tree/ });

async function saved(app, name) {
  const [download] = await Promise.all([app.page.waitForEvent("download"), app.button(name).click()]);
  return download.path();
}
const savedText = async (app, name) => readFileSync(await saved(app, name), "utf8");

test("a tree joins Compare and Differences, its link and its tables, and a fault in it is named", async ({
  app,
  visit,
}) => {
  await app.button("Compare").click();
  await openTree(app, `${TREE}A,B\n`);
  await expect(app.alert).toContainText(`mine.csv: The links form a cycle: "A", "2", "B"`);
  await expect(rowOfTree(app)).toHaveCount(0);
  await openTree(app, TREE);
  await app.page.getByText("Differences").click();

  const other = await visit(await app.link());
  await expect(rowOfTree(other)).toContainText("82+20.6%");
  await expect(other.page.getByRole("list", { name: "Legend" })).toContainText("3 links only in Your tree");
  expect(await savedText(other, "Table (CSV)")).toMatch(/,given,82,"Mbps",0\.2058/);
  expect(await savedText(other, "Table (LaTeX)")).toContain("Given tree & 82 & 20.6\\% & 5");

  await other.button("Explore").click();
  await other.expectCost(82);
  await other.hose("Egress of 3", "10");
  await other.expectCost(86);
  await other.button("Export").click();
  expect(hoselabJson("solve", await saved(other, "Scenario (JSON)"))).toMatchObject({ algorithm: "given", cost: 86 });
  await other.upload(fixture("coast.gml"));
  await expect(other.page.getByTestId("algorithm-given")).toHaveCount(0);
  await other.settled();
});

test("a tree opens with its network and endpoints, or by itself in Compare", async ({ app }) => {
  const file = (name) => textFile(name, readFileSync(fixture(name), "utf8"));
  await app.upload(textFile("mine.csv", TREE), file("example.txt"), file("example-endpoints.csv"));
  await app.expectCost(82);
  await app.button("Compare").click();
  await app.upload(textFile("other.txt", "1 B\n2 B\n3 B\n4 B"));
  await expect(rowOfTree(app)).toContainText("680%");
  await app.upload(textFile("my-tree.txt", "1 B\n2 B\n3 B"));
  await expect(app.alert).toContainText(`missing the endpoint "4"`);
});

test("the released link and scenario file with a tree open whole", async ({ visit, baseURL }) => {
  const { link, cost } = JSON.parse(readFileSync(fixture("v1/given-tree.json"), "utf8"));
  const app = await visit(`${baseURL}/${link}`);
  await app.expectCost(cost);
  await app.page.getByTestId("algorithm-hist").click();
  await app.expectCost(68);
  await app.upload(fixture("v1/given-tree.hoselab.json"));
  await app.expectCost(cost);
  expect(hoselabJson("solve", fixture("v1/given-tree.hoselab.json"))).toMatchObject({ cost, warnings: [] });
});

test("a challenge's tree exports, and the command line gives it the same price", async ({ app }) => {
  await app.button("Learn").click();
  await app.button("On the open network").click();
  for (const link of ["1A", "2A", "2B", "3B"]) await app.click(...link);
  await app.button("Export").click();
  await app.button("Reservations (CSV)").click();
  await expect(app.alert).toContainText(`missing the endpoint "4"`);
  await app.click("4", "B");
  await expect(app.page.getByTestId("attempt-cost")).toHaveAttribute("data-value", "82");
  await app.button("Export").click();
  const problem = [fixture("example.txt"), "--endpoints", fixture("example-endpoints.csv")];
  expect(hoselabJson("solve", ...problem, "--tree", await saved(app, "Reservations (CSV)")).cost).toBe(82);
});

test("a figure's verdict is the command line's, and a declined point leaves a gap", async ({ app, page }) => {
  await app.button("Experiments").click();
  await page.getByRole("button", { name: "Fig. 7" }).click();
  await app.type("Rounds", "1");
  await app.type("Values", "5 6 40");
  await expect(app.field("Values")).toHaveValue("5 6 40");
  await expect(page.getByTestId("experiment-status")).toHaveText("Finished: 3 instances");
  await page.getByRole("checkbox", { name: "Exhaustive" }).check();
  await expect(page.getByTestId("gap")).toContainText("Exhaustive has a gap at 40.");
  await expect(page.getByTestId("experiment-status")).toHaveText("Finished: 3 instances");

  const { claim } = hoselabJson("experiment", "fig7", "--values", "5,6,40", "--rounds", "1");
  await expect(page.getByTestId("verdict")).toHaveAttribute("data-verdict", claim.verdict);
  await expect(page.getByRole("region", { name: "Claim and verdict" })).toContainText(claim.evidence);
  expect(await savedText(app, "Table (LaTeX)")).toMatch(/ 40( & [\d,]+){4} & -- & [\d,]+ \\\\/);
});
