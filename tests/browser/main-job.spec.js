import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { corpus, expect, FIRST_DRAW, hoselab, hoselabJson, test, textFile } from "./support.js";

test("the page opens on the example, solved, and every step has its sentence and its line", async ({ app, page }) => {
  await app.expectCost(68);
  await expect(app.summary).toHaveAttribute("data-links", "9");
  await expect(page.getByText("9 trees examined")).toBeVisible();
  const last = Number(await app.slider.getAttribute("aria-valuemax"));
  const sentences = [await app.narration.innerText()];
  for (let step = last; step > 0; step--) {
    await page.getByTestId("step-back").click();
    await expect(app.narration).not.toHaveText(sentences.at(-1));
    await expect(page.getByTestId("pseudocode").locator("[aria-current]")).not.toHaveCount(0);
    sentences.push(await app.narration.innerText());
  }
  expect(sentences.filter((sentence) => /^(Swap|The depth-first)/.test(sentence))).toHaveLength(9);
  await app.expectCost(68);
});

test("AT&T plays to the end, and its link gives another visitor the same cost and step", async ({
  app,
  page,
  visit,
}) => {
  const map = corpus("data/rocketfuel-pop/7018_7018/edges.lat");
  await app.upload(map);
  await app.expectNodes(115);
  await expect(app.summary).toHaveAttribute("data-links", "148");
  const { cost } = hoselabJson("solve", map, ...FIRST_DRAW);
  await app.expectCost(cost);

  await app.unfold("Options");
  await app.field("Speed").selectOption("64");
  await page.getByTestId("play").click();
  await expect(page.getByTestId("play")).toHaveText("Pause");
  await expect(page.getByTestId("play")).toHaveText("Play");
  const last = Number(await app.slider.getAttribute("aria-valuemax"));
  await expect(app.slider).toHaveAttribute("aria-valuenow", String(last));
  await page.getByTestId("step-back").click();
  await expect(app.narration).toContainText("reserves");

  const link = await app.link();
  expect(link.length).toBeLessThanOrEqual(4000);
  const other = await visit(link);
  await other.expectCost(cost);
  await expect(other.slider).toHaveAttribute("aria-valuenow", String(last - 1));
  await expect(other.narration).toHaveText(await app.narration.innerText());
});

test("a map and its endpoints open together, at the command line's cost", async ({ app }) => {
  const files = [corpus("cases/endpoints/sprint-pop-p26-r4.csv"), corpus("data/rocketfuel-pop/1239_1239/edges")];
  await app.upload(...files);
  await app.expectCost(hoselabJson("solve", files[1], "--endpoints", files[0]).cost);
});

test("the generator gives the same network and endpoints in wasm as natively", async ({ app, page }) => {
  await app.network("Generate");
  await app.type("Mean degree", "");
  await app.type("Nodes", "150");
  await app.expectNodes(150);
  await app.type("Network seed", "9");
  await expect(app.summary).toContainText("seed 9");
  await page.getByRole("radio", { name: "Weight" }).click();
  await expect(app.cost).toContainText("weight");
  const [cost, links] = [await app.settled(), await app.summary.getAttribute("data-links")];

  await app.upload(textFile("native.txt", hoselab("generate", "waxman", "--nodes", "150", "--seed", "9")));
  await expect(app.summary).toContainText("native");
  await page.getByRole("radio", { name: "Weight" }).click();
  await app.expectCost(cost);
  await expect(app.summary).toHaveAttribute("data-links", links);
});

test("the largest map is solved, and can be scrubbed through its millions of steps", async ({ app, page }) => {
  const map = corpus("data/rocketfuel-cch/7018.cch");
  await app.upload(map);
  await app.expectCost(hoselabJson("solve", map, ...FIRST_DRAW).cost);
  await app.slider.click({ position: { x: 200, y: 25 } });
  await expect(app.narration).toContainText("Swap");
  expect(Number(await app.slider.getAttribute("aria-valuenow"))).toBeGreaterThan(100_000);
  await app.button("Share").click();
  await expect(page.getByText("too long for most mail and chat")).toBeVisible();
});

test("the built page works from a file, and the unbuilt one says how to start", async ({ visit, page }) => {
  const app = await visit(pathToFileURL(resolve("dist/index.html")).href);
  await app.expectCost(68);
  await expect(app.page.getByText("npm start")).toHaveCount(0);
  await page.goto(pathToFileURL(resolve("index.html")).href);
  await expect(page.getByText("npm start")).toBeVisible();
});
