import AxeBuilder from "@axe-core/playwright";
import { expect, fixture, test, textFile } from "./support.js";

const dialogOf = (page) => page.getByRole("dialog", { name: /^How to read/ });
const accept = (page) => dialogOf(page).getByRole("button", { name: "Open" }).click();

test("a table in doubt is shown beside its network, and opens as the user reads it", async ({ app, page }) => {
  const result = page.getByTestId("reading-result");
  await app.upload(textFile("lab.txt", "0 1 2 7\n1 2 3 7\n2 3 1 7\n3 1 4 7\n4 2 4 7\n5 3 4 7\n"));
  await expect(dialogOf(page)).toContainText("the first may number the rows");
  await expect(result).toHaveText("6 nodes and 6 links");
  await app.expectCost(68);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await app.field("Column 1").selectOption("Ignore");
  await expect(app.alert).toContainText("No column has the role source");
  await app.field("Column 3").selectOption("From");
  await app.field("Column 4").selectOption("Price");
  await expect(result).toHaveText("4 nodes and 6 links");
  await accept(page);
  await app.expectNodes(4);

  await app.network("How the table was read");
  await expect(app.field("Column 1")).toHaveValue("ignore");
  await app.button("Undo my changes").click();
  await expect(result).toHaveText("6 nodes and 6 links");
  await app.button("Cancel").click();
  await app.expectNodes(4);
});

test("a table that fails is mended in the dialog, and a matrix may be traffic", async ({ app, page }) => {
  await app.network("Paste");
  await app.field("Text to open").fill('"Lab\na b 1\nb c 2\n');
  await page.getByRole("dialog").getByRole("button", { name: "Open" }).click();
  await expect(app.alert).toContainText("The quotes do not match");
  await app.field("Data from").selectOption("Line 3");
  await app.field("Data from").selectOption("Line 2");
  await accept(page);
  await app.expectNodes(3);
  await expect(page.getByRole("dialog")).toHaveCount(0);

  const traffic = textFile("monday.csv", ",a,b,c\na,0,0,5\nb,1,0,0\nc,2,0,0\n");
  await app.upload(traffic);
  await expect(dialogOf(page)).toContainText("may be a traffic matrix");
  await app.field("Shape").selectOption("Traffic matrix");
  await expect(page.getByTestId("reading-result")).toContainText("3 endpoints");
  await accept(page);
  await app.expectCost(15);

  // Beside its network, in either order, it needs no question.
  const links = textFile("campus.csv", "from,to\na,x\nx,b\nb,c\n");
  for (const files of [
    [links, traffic],
    [traffic, links],
  ]) {
    await app.network("Example");
    await app.expectCost(68);
    await app.upload(...files);
    await app.expectCost(23);
  }
});

test("a workbook's sheet is chosen", async ({ app, page }) => {
  await app.upload(fixture("plans.xlsx"));
  await expect(dialogOf(page)).toContainText('"Next year" would do as well');
  await app.field("Sheet").selectOption("Next year");
  await expect(page.getByTestId("reading-result")).toHaveText("5 nodes and 5 links");
  await accept(page);
  await app.expectNodes(5);
});
