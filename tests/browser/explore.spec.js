import { expect, test, textFile } from "./support.js";

const names = (page) => page.locator(".endpoints tbody th");

test("the first screen asks the question, with at most 30 controls", async ({ app, page }) => {
  await expect(page.getByTestId("problem")).toContainText("Which tree carries any traffic");
  await expect(page.getByTestId("optimality")).toContainText("Optimal");
  const controls = await page.locator("button, a[href], input, select, summary, [tabindex='0']").evaluateAll((all) =>
    all.filter((element) => {
      const { width, height } = (element.closest("label") ?? element).getBoundingClientRect();
      return element.checkVisibility({ visibilityProperty: true }) && width > 1 && height > 1;
    }),
  );
  expect(controls.length).toBeGreaterThan(15);
  expect(controls.length).toBeLessThanOrEqual(30);
  await app.button("Watch HIST").click();
  await expect(page.getByTestId("play")).toHaveText("Pause");
  // The button has gone, and the focus has not fallen to the page.
  await expect.poll(() => page.evaluate(() => document.activeElement.tagName)).not.toBe("BODY");
});

test("a click selects an endpoint, and its card removes it and brings it back with its hose", async ({ app, page }) => {
  await app.click("4");
  await expect(page.getByRole("region", { name: "Selected node" })).toContainText("Endpoint 4");
  await app.expectCost(68);
  await app.button("Remove").click();
  // The star on A, with B = 55 and M = 20: 15 + 20 + 13.
  await app.expectCost(48);
  await expect(page.getByText("down 20 from 68")).toBeVisible();
  await app.button("Make it an endpoint").click();
  await app.expectCost(68);
  await app.unfold("Endpoints");
  await app.type("Add an endpoint", "b");
  await expect(names(page)).toHaveText(["1", "2", "3", "4", "B"]);
  await app.button("Remove all").click();
  await expect(app.narration).toContainText("no endpoints");
  await expect(app.cost).not.toHaveAttribute("data-value");
});

test("hoses are typed with units, and a bad one is refused and stays to be corrected", async ({ app }) => {
  await app.hose("Egress of 3", "0,01 Gbps");
  await app.expectCost(70);
  await app.hose("Egress of 3", "-5");
  await expect(app.alert).toContainText(/Egress of 3.*negative/);
  await expect(app.field("Egress of 3")).toHaveValue("-5");
  await app.expectCost(70);
});

test("endpoints are reordered by key and by dragging", async ({ app, page }) => {
  await app.unfold("Endpoints");
  await page.getByRole("button", { name: "Reorder 1" }).press("ArrowDown");
  await expect(names(page)).toHaveText(["2", "1", "3", "4"]);
  await page.getByRole("button", { name: "Reorder 4" }).dragTo(names(page).first());
  await expect(names(page)).toHaveText(["4", "2", "1", "3"]);
  await app.settled();
  await app.slider.press("Home");
  await app.slider.press("ArrowRight");
  await expect(app.narration).toContainText("Endpoint 4 comes first");
});

test("endpoints are drawn again from a share, a ratio and a seed", async ({ app, page }) => {
  await app.network("Generate");
  await app.unfold("Endpoints");
  await app.type("Share of the nodes, in percent", "25");
  await expect(names(page)).toHaveCount(15);
  await app.type("Ratio of ingress to egress", "1");
  const hose = page.locator(".endpoints tbody input");
  await expect(hose.nth(0)).toHaveValue(await hose.nth(1).inputValue());
  const before = await names(page).allInnerTexts();
  await app.type("Endpoint seed", "77");
  await expect(names(page)).not.toHaveText(before);
});

test("a selected link shows its cut and its sums, and the table sorts", async ({ app, page }) => {
  await app.click("1", "A");
  const card = page.getByRole("region", { name: "Selected link" });
  await expect(card).toContainText("min(out X 12, in Y 26) = 12");
  await expect(card).toContainText("in 12 + 5 + 9 = 26");
  await app.unfold("Reservations");
  const rows = page.locator(".links tbody th");
  await expect(rows.first()).toHaveText("2 – A");
  await app.button("Mbps from the second node to the first").click();
  await expect(rows).toHaveText(["2 – A", "4 – A", "3 – A", "1 – A"]);
});

test("a link restores moved nodes, settings and the selection", async ({ app, page, visit }) => {
  const from = await app.at("B");
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + 150, from.y - 30, { steps: 4 });
  await page.mouse.up();
  await expect(app.button("Put moved nodes back")).toBeVisible();
  await app.slider.press("Home");
  await app.slider.press("ArrowRight");
  await app.field("Prune by diameter").uncheck();
  await expect(page.getByText("11 trees examined")).toBeVisible();
  await app.slider.press("End");
  await expect(app.narration).toContainText("The tree joins");
  await app.click("2", "A");

  const other = await visit(await app.link(), { viewport: page.viewportSize() });
  await expect(other.page.getByText("11 trees examined")).toBeVisible();
  await expect(other.page.getByRole("region", { name: "Selected link" })).toContainText("2 – A");
  expect((await other.at("B")).x).toBeCloseTo(from.x + 150, -1);
});

test("the wheel zooms, a drag pans, and one button fits the picture again", async ({ app, page }) => {
  const width = async () => (await app.at("3")).x - (await app.at("2")).x;
  const [before, home] = [await width(), await app.at("2")];
  await page.mouse.move(400, 150);
  await page.mouse.down();
  await page.mouse.move(440, 150, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await app.at("2")).x).toBeCloseTo(home.x + 40, 0);
  await page.mouse.wheel(0, -100);
  await expect.poll(width).toBeGreaterThan(before * 1.1);
  await app.button("Fit to the screen").click();
  await expect.poll(width).toBeCloseTo(before, 0);
});

test("a network can be dropped or pasted, and its names stay text", async ({ app, page }) => {
  const transfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["a b\nb c\nc a\n"], "triangle.txt"));
    return data;
  });
  await page.dispatchEvent("body", "drop", { dataTransfer: transfer });
  await app.expectNodes(3);
  await app.network("Paste");
  await app.field("Text to open").fill("7:<img src=x onerror=alert(1)> -> 7:Oslo 1");
  await page.getByRole("dialog").getByRole("button", { name: "Open" }).click();
  await app.expectNodes(2);
  await app.unfold("Endpoints");
  await expect(names(page).filter({ hasText: "<img src=x onerror=alert(1)>" })).toHaveCount(1);
  await expect(page.locator("img")).toHaveCount(0);
});

for (const [what, file, message] of [
  ["an empty file", textFile("empty.cch", ""), /empty\.cch.*empty/],
  ["an alias file", textFile("9.al", "1 192.0.2.1 a.example\n1 192.0.2.2 b.example\n"), /alias/],
  ["a broken line", textFile("edges", "9:A -> 9:B 1\n9:B -> 9:C 1\n9:C -> \n"), /line 3/],
  ["an unknown endpoint", textFile("e.csv", "node,ingress,egress\n1,1,1\nQ,1,1\n"), /line 3.*"Q"/],
  ["a repeated endpoint", textFile("e.csv", "node,ingress,egress\n1,1,1\n1,2,2\n"), /line 3.*"1"/],
  ["a negative bandwidth", textFile("e.csv", "node,ingress,egress\n1,-1,1\n"), /line 2.*negative/],
]) {
  test(`${what} is refused, and the work stays`, async ({ app }) => {
    await app.upload(file);
    await expect(app.alert).toContainText(message);
    await app.expectCost(68);
  });
}

test("endpoints in different components are refused, and the work stays", async ({ app }) => {
  await app.upload(textFile("two.txt", "a b\nc d\n"), textFile("e.csv", "node,ingress,egress\na,1,1\nd,1,1\n"));
  await expect(app.alert).toContainText(/line 3.*"a" and "d".*components/);
  await app.expectCost(68);
});

test("a link that was cut off says so, and the work stays", async ({ app, page, visit }) => {
  const cut = (await app.link()).slice(0, -40);
  await app.hose("Egress of 3", "10");
  await app.expectCost(70);
  await page.evaluate((url) => location.assign(url), cut);
  await expect(app.alert).toContainText("cut off");
  await app.expectCost(70);
  const other = await visit(cut);
  await expect(other.alert).toContainText("cut off");
  await other.expectCost(68);
});

for (const [how, crash] of [
  ["throws", () => void setTimeout(() => self.reportError(new Error("test crash")))],
  ["dies without a word", () => self.close()],
]) {
  test(`a worker that ${how} is replaced`, async ({ app, page, faults }) => {
    const workers = page.workers();
    for (const worker of workers) await worker.evaluate(crash).catch(() => {});
    await app.hose("Egress of 3", "10");
    await app.expectCost(70);
    await expect.poll(() => page.workers().filter((worker) => workers.includes(worker))).toEqual([]);
    faults.splice(0, faults.length, ...faults.filter((fault) => !fault.includes("test crash")));
  });
}

test("a click anywhere in a reservation's row selects its link, and a step gives the picture back", async ({
  app,
  page,
}) => {
  await app.expectCost(68);
  await app.unfold("Reservations");
  await page
    .getByRole("row", { name: /^2 – A/ })
    .getByRole("cell")
    .last()
    .click();
  const legend = page.getByRole("list", { name: "Legend" });
  await expect(legend).toContainText("selected link");
  await page.getByTestId("step-back").click();
  await expect(legend).toContainText("this link");
});
