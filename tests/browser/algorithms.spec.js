import { corpus, expect, FIRST_DRAW, hoselabJson, test } from "./support.js";

const ATT = "data/rocketfuel-pop/7018_7018/edges.lat";
const choose = (page, name) => page.getByTestId(`algorithm-${name}`).click();

for (const [name, words] of [
  ["primal-dual", "ball"],
  ["bfs", "root"],
  ["steiner", "region"],
  ["exhaustive", "48 spanning trees"],
  ["optimal", "proves it the cheapest"],
]) {
  test(`${name} solves the example, and its trace can be stepped through`, async ({ app, page }) => {
    await choose(page, name);
    await expect(page.getByTestId("pseudocode")).not.toContainText("Extension");
    await app.expectCost(68);
    await app.slider.press("Home");
    await expect(app.narration).not.toContainText("The tree joins");
    for (
      let sentence = await app.narration.innerText();
      !sentence.includes(words);
      sentence = await app.narration.innerText()
    ) {
      await page.getByTestId("step-forward").click();
      await expect(app.narration).not.toHaveText(sentence);
    }
  });
}

test("the cost card says how far HIST is from the optimum, and one click shows that tree", async ({ app, page }) => {
  const files = [corpus(ATT), corpus("cases/endpoints/att-pop-p23-r4.csv")];
  await app.upload(...files);
  const { cost } = hoselabJson("solve", files[0], "--endpoints", files[1]);
  await expect(page.getByTestId("optimality")).toContainText(
    `${Number((100 * (cost / 9104 - 1)).toFixed(1))}% above the optimum`,
  );
  await app.button("Show it").click();
  await app.expectCost(9104);
  await expect(page.getByTestId("optimality")).toHaveText("Proved optimal");
  await choose(page, "exhaustive");
  await expect(app.alert).toContainText(/spanning trees.*Use optimal/);
  await app.expectNodes(115);
});

test("a search that is given no time claims no proof", async ({ app, page }) => {
  await app.network("Generate");
  await app.type("Nodes", "3000");
  await app.expectNodes(3000);
  await choose(page, "optimal");
  await app.type("Time limit in seconds", "0");
  await expect(page.getByText("The time limit ended the search")).toBeVisible();
  await expect(page.getByTestId("optimality")).toContainText(/Within .*% of optimal|No bound/);
});

test("a long search leaves the page usable, and Stop keeps its best tree", async ({ app, page }) => {
  await app.network("Generate");
  await app.type("Nodes", "10000");
  await app.expectNodes(10000);
  await choose(page, "primal-dual");
  await app.type("Time limit in seconds", "600");
  await expect(app.narration).toContainText("The search goes on", { timeout: 60_000 });
  await expect(app.cost).not.toHaveAttribute("data-value");
  await app.unfold("Reservations");
  await expect(page.locator(".links tbody tr")).toHaveCount(50);
  await app.button("Stop").click();
  await expect(page.getByText(/was stopped after [\d,]+ of 10,000 roots/)).toBeVisible();
  expect(await app.settled()).toBeGreaterThan(0);
});

test("Compare has the command line's figures, two linked trees and their differences", async ({ app, page, visit }) => {
  await app.upload(corpus(ATT));
  await app.expectNodes(115);
  await app.button("Compare").click();
  const { rows, provider_pipes } = hoselabJson("compare", corpus(ATT), ...FIRST_DRAW);
  const table = page.locator(".comparison tbody tr");
  for (const [i, row] of rows.entries()) {
    const cells =
      row.cost === null
        ? [row.note]
        : [
            row.cost.toLocaleString("en-US"),
            `${row.longest_path_hops} hops`,
            `${row.longest_path_ms?.toFixed(1) ?? ""}`,
          ];
    for (const cell of cells) await expect(table.nth(i)).toContainText(cell);
  }
  await expect(table.last()).toContainText(provider_pipes.toLocaleString("en-US"));

  const drawn = () =>
    page
      .locator(".pair svg.layers > g:nth-child(5)")
      .evaluateAll((all) => all.map((g) => g.querySelector("path").getAttribute("d").slice(0, 40)));
  const before = await drawn();
  await page.locator(".pair .picture").first().hover();
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await drawn()).map((d, i) => d !== before[i])).toEqual([true, true]);

  await page.getByRole("radio", { name: "Differences" }).click();
  const other = await visit(await app.link());
  await expect(other.page.getByLabel("Legend")).toContainText(/\d+ links? only in HIST/);
});

test("Why this much shows the traffic that fills a link", async ({ app, page }) => {
  await app.click("2", "A");
  await app.button("Why this much?").click();
  const flows = page.getByRole("list", { name: "Worst-case traffic" }).getByRole("listitem");
  await expect(flows).toHaveText(["2 sends 3 Mbps to 1", "2 sends 5 Mbps to 3", "2 sends 7 Mbps to 4"]);
  await page.getByRole("radio", { name: "Y → X" }).click();
  await expect(flows).toHaveText(["1 sends 12 Mbps to 2"]);
});
