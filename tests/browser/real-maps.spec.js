// Whether a real map can be read as it opens. Everything is checked on the boxes that the browser draws.
import { readFileSync } from "node:fs";
import { corpus, expect, hoselabJson, test } from "./support.js";

const NETWORKS = ["att", "ebone", "exodus", "germany50", "janos", "sprint"];

/** The text of the picture and of what lies over it, each piece with its box on the screen. */
const drawnText = (app) =>
  app.page.locator(".scene").evaluate((scene) =>
    [...scene.querySelectorAll(".picture text, button, label")].map((element) => {
      const { left, top, right, bottom } = element.getBoundingClientRect();
      return { text: element.textContent, left, top, right, bottom, isControl: element.tagName !== "text" };
    }),
  );

const overlap = (a, b) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;

/** The endpoints' names as people read them. */
function endpointNames(file) {
  const rows = readFileSync(file, "utf8").trim().split(/\r?\n/).slice(1);
  return rows.map((row) => row.replace(/(,[^,]*){2}$/, "").replaceAll('"', ""));
}

async function expectReadable(app, names) {
  const boxes = await drawnText(app);
  const texts = boxes.filter(({ isControl }) => !isControl);
  const letters = (text) => text.replace(/[^\p{L}\d]/gu, "");
  expect(names.filter((name) => !texts.some(({ text }) => letters(text) === letters(name)))).toEqual([]);
  const clashes = texts.flatMap((a) => boxes.filter((b) => a !== b && overlap(a, b)).map((b) => [a.text, b.text]));
  expect(clashes).toEqual([]);
  const { x, y, width, height } = await app.picture.boundingBox();
  const isCut = ({ left, top, right, bottom }) => left < x || top < y || right > x + width || bottom > y + height;
  expect(texts.filter(isCut)).toEqual([]);
}

for (const name of NETWORKS) {
  test(`${name} names its 12 endpoints, and the Tree layout shows every reservation`, async ({ app, page }) => {
    const network = corpus(`data/planning/${name}.csv`);
    const endpoints = corpus(`cases/endpoints/plan-${name}-p12.csv`);
    const { cost, links } = hoselabJson("solve", network, "--endpoints", endpoints);
    const names = endpointNames(endpoints);
    expect(names).toHaveLength(12);
    await app.upload(network, endpoints);
    await app.expectCost(cost);
    await expect(app.narration).toContainText("The tree joins 12");
    await expectReadable(app, names);

    await page.getByTestId("layout-tree").click();
    await expect(page.getByTestId("reservation-label")).toHaveCount(links.length);
    await expectReadable(app, names);
  });
}

test("a click on a reservation selects its link, whatever lies under it", async ({ app, page }) => {
  await app.upload(corpus("data/rocketfuel-pop/7018_7018/edges"));
  await expect(app.narration).toContainText("The tree joins 12");
  // This one hides a router that is not in the tree.
  const label = page.getByTestId("reservation-label").filter({ hasText: "414" });
  const link = await label.getAttribute("data-link");
  await label.click({ force: true });
  await expect(page).toHaveURL(new RegExp(`link=${link}&`));
});

test("an exported picture keeps every name on the screen, and gives each halo an element", async ({ app, page }) => {
  await app.upload(corpus("data/planning/sprint.csv"), corpus("cases/endpoints/plan-sprint-p12.csv"));
  await expect(app.narration).toContainText("The tree joins 12");
  const onScreen = await app.picture.locator("text").allTextContents();
  await app.button("Export").click();
  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Picture (SVG)").click()]);
  const svg = readFileSync(await download.path(), "utf8");
  expect(onScreen.filter((text) => !svg.includes(`>${text}</text>`))).toEqual([]);
  expect(svg).not.toContain("paint-order");
});
