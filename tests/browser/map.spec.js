import AxeBuilder from "@axe-core/playwright";
import { DARK, LIGHT } from "../../www/stage/palette.ts";
import { corpus, expect, test, textFile } from "./support.js";

const landOf = (app, palette = LIGHT) => app.picture.locator(`path[fill="${palette.sea}"] + path`);

/** Whether a point of the picture, in shares of its width and height, is on land. */
const isLand = (app, across, down) =>
  landOf(app).evaluate(
    (path, [x, y]) => {
      const { width, height } = path.ownerSVGElement.getBoundingClientRect();
      return path.isPointInFill(new DOMPoint(x * width, y * height));
    },
    [across, down],
  );

const pops = (...links) => textFile("edges.lat", links.map(([a, b]) => `64500:${a} -> 64500:${b} 1.5\n`).join(""));
const PACIFIC = pops(["Osaka, Japan", "Boise, ID"], ["Boise, ID", "Tulsa, OK"]);

test("place names give a map that crosses the Pacific the short way", async ({ app, page }) => {
  await app.upload(PACIFIC);
  await app.expectNodes(3);
  const [osaka, boise, tulsa] = [await app.at("Osaka, Japan"), await app.at("Boise, ID"), await app.at("Tulsa, OK")];
  expect(osaka.x).toBeLessThan(boise.x);
  expect(boise.x).toBeLessThan(tulsa.x);
  // Asia, the ocean, and America.
  expect([await isLand(app, 0.02, 0.3), await isLand(app, 0.45, 0.6), await isLand(app, 0.7, 0.4)]).toEqual([
    true,
    false,
    true,
  ]);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(landOf(app, DARK)).toHaveAttribute("fill", DARK.land);
  await page.getByText("Force", { exact: true }).click();
  await expect(landOf(app, DARK)).toHaveCount(0);
});

test("the land is cut to the view", async ({ app, page }) => {
  await app.upload(PACIFIC);
  await app.expectNodes(3);
  const { width, height } = await app.picture.boundingBox();
  await app.picture.hover({ position: { x: 0.8 * width, y: 0.4 * height } });
  const before = await landOf(app).getAttribute("d");
  await page.mouse.wheel(0, -800);
  await expect(landOf(app)).not.toHaveAttribute("d", before);
  for (const d of [before, await landOf(app).getAttribute("d")]) {
    const numbers = d.match(/-?[\d.]+/g).map(Number);
    expect(numbers.filter((value, i) => value < 0 || value > (i % 2 ? height : width) + 1)).toEqual([]);
    expect(d.length).toBeLessThan(80_000);
  }
});

test("people's names get no map", async ({ app }) => {
  await app.upload(textFile("friends.csv", "Alice,Eugene\nEugene,Marion\nMarion,Troy\n"));
  await app.expectNodes(4);
  await expect(landOf(app)).toHaveCount(0);
});

test("Honolulu does not shrink AT&T's mainland", async ({ app }) => {
  await app.upload(corpus("data/rocketfuel-pop/7018_7018/edges.lat"));
  await app.expectNodes(115);
  const { x, width } = await app.picture.boundingBox();
  expect((await app.at("Sacramento, CA")).x).toBeLessThan(x + 0.2 * width);
  expect((await app.at("Framingham, MA")).x).toBeGreaterThan(x + 0.8 * width);
});

test("every network of the gallery opens on a map, as its card says", async ({ app, page }) => {
  const cards = page.getByRole("dialog").getByRole("listitem").filter({ hasNotText: "Rocketfuel" });
  await app.network("Gallery");
  await expect(page.getByRole("dialog")).toContainText("CC BY 4.0");
  const texts = await cards.allInnerTexts();
  expect(texts.length).toBeGreaterThanOrEqual(10);
  await app.button("Close").click();
  for (const [i, text] of texts.entries()) {
    const [name, , size] = text.split("\n");
    await app.network("Gallery");
    await cards.nth(i).click();
    await expect(app.summary).toContainText(name);
    await expect(app.summary).toContainText(size);
    expect(await app.settled()).toBeGreaterThan(0);
    await expect(landOf(app)).toHaveCount(1);
  }
});

test("the gallery works by keyboard on a phone", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.unfold("Network");
  await app.button("Gallery").press("Enter");
  const dialog = page.getByRole("dialog");
  expect(await dialog.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
  expect((await new AxeBuilder({ page }).include("dialog").analyze()).violations).toEqual([]);
  await app.button("Choose the file").press("Tab");
  await page.keyboard.press("Enter");
  await expect(app.summary).toContainText("Abilene");
  await expect(app.button("Gallery")).toBeFocused();
});

test("neighbouring endpoints on a map of the world can each be pointed at", async ({ app, page }) => {
  const places = ["Osaka, Japan", "Oakland, CA", "Berkeley, CA", "Paris, France"];
  const hoses = textFile("hoses.csv", ["node,ingress,egress", ...places.map((name) => `"${name}",5,5`)].join("\n"));
  await app.upload(pops(...places.slice(1).map((name, i) => [places[i], name])), hoses);
  await app.expectCost(40);
  const { x, y } = await app.picture.boundingBox();
  const squares = await app.picture.locator(`path[fill="${LIGHT.ink}"]`).first().getAttribute("d");
  const tops = [...squares.matchAll(/M([\d.]+) ([\d.]+)h([\d.]+)/g)].map((found) => found.slice(1).map(Number));
  const centres = tops.map(([left, top, side]) => [x + left + side / 2, y + top + side * 0.7]);
  for (const [i, centre] of centres.entries()) {
    await page.mouse.move(...centre);
    await expect(page.locator(".tooltip")).toContainText(places[i]);
  }
  const [, oakland, berkeley] = centres;
  expect(Math.hypot(oakland[0] - berkeley[0], oakland[1] - berkeley[1])).toBeGreaterThan(15);
});

test("a crowded router map names each city once", async ({ app }) => {
  const cities = ["Boise,+ID", "Tulsa,+OK", "Akron,+OH"];
  const router = (i) => `${cities[i % 3]}${i}`;
  const links = Array.from({ length: 900 }, (_, i) => `${router(i + 1)} ${router(i < 2 ? 0 : (i + 1) % 3)} 1\n`);
  await app.upload(textFile("weights.intra", links.join("")));
  await app.expectNodes(901);
  for (const name of ["Boise, ID", "Tulsa, OK", "Akron, OH"])
    await expect(app.picture.getByText(name, { exact: true })).toHaveCount(1);
  await expect(app.picture.getByText("#")).toHaveCount(0);
});

test("the summary of an import gives way to the next click", async ({ app, page }) => {
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await app.upload(PACIFIC);
  const summary = page.getByText("Rocketfuel PoP map: 3 nodes and 2 links.");
  await expect(summary).toBeVisible();
  await page.mouse.click(2, 2);
  await expect(summary).toHaveCount(0);
});
