// HIST as one moving picture. The page's clock is stopped, so that a test can look at any moment of a step.
import { PNG } from "pngjs";
import { expect, test } from "./support.js";

const VIRTUAL = "#6a45b8";
const ENTERS = "#009e73";
const LEAVES = "#d55e00";

/** The example's steps. */
const STEP = { firstLift: 1, secondSwap: 13, kept: 17, secondPath: 21, twoToA: 27 };

const working = (app) => app.page.locator(".working");
const drawn = (app, colour) => app.picture.locator(`path[stroke="${colour}"]`);

async function goTo(app, step) {
  await app.page.keyboard.press("Home");
  for (let at = 0; at < step; at++) await app.page.keyboard.press("ArrowRight");
  await expect(app.slider).toHaveAttribute("aria-valuenow", String(step));
}

/** Steps forward into `step`, and returns a function that shows its motion so many ms after the start. */
async function stepInto(app, step) {
  await app.page.evaluate(() => {
    window.stoppedAt = 1e9;
    performance.now = () => window.stoppedAt;
  });
  await goTo(app, step - 1);
  const showAt = (ms) => app.page.evaluate((time) => Object.assign(window, { stoppedAt: time }) && undefined, 2e9 + ms);
  await showAt(-1e6);
  // The frame of the step before must have arrived, and be at rest.
  await app.page.waitForTimeout(300);
  const before = await app.narration.textContent();
  await showAt(0);
  await app.page.getByTestId("step-forward").click();
  await expect(app.narration).not.toHaveText(before);
  return showAt;
}

test("the endpoints travel from the network to the ring, and the network fades", async ({ app }) => {
  const x = async () => Number(await app.picture.getByText("4", { exact: true }).first().getAttribute("x"));
  const home = await x();
  const showAt = await stepInto(app, STEP.firstLift);
  await showAt(450);
  await expect.poll(x).toBeLessThan(home - 50);
  const onTheWay = await x();
  await showAt(5000);
  await expect.poll(x).toBeLessThan(onTheWay - 50);
  await expect(app.picture.locator('g[opacity^="0.0"] path').first()).toBeAttached();
});

test("a swap goes back to the parent, cuts a link, offers others and takes one", async ({ app }) => {
  const showAt = await stepInto(app, STEP.secondSwap);
  await showAt(300);
  await expect(working(app)).toContainText("back to the parent");
  await showAt(1200);
  await expect(working(app)).toContainText("Link 1 – 2 is taken out");
  await expect(drawn(app, LEAVES).first()).toBeAttached();
  await expect(drawn(app, ENTERS)).toHaveCount(0);
  await showAt(1750);
  await expect(drawn(app, ENTERS).and(app.page.locator("[stroke-dasharray]"))).toHaveCount(1);
  await showAt(5000);
  await expect(working(app)).toContainText("15 + 13 + 28 = 56");
  for (const text of ["15", "13", "28", "diameter 3"])
    await expect(app.picture.getByText(text, { exact: true })).toBeAttached();
});

test("a click on a virtual link shows where its number comes from", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await goTo(app, STEP.kept);
  await expect(working(app)).toContainText("15 + 13 + 13 = 41");
  const { x, y } = await app.at("15");
  await page.mouse.click(x, y);
  const card = page.getByRole("region", { name: "Selected virtual link" });
  await expect(card).toContainText("12 + 3 = 15");
  await expect(working(app)).toContainText("Y can receive 12 + 5 + 9 = 26");
  await page.getByTestId("step-back").click();
  await expect(card).toHaveCount(0);
});

test("the search for a path spreads, and runs along a bought link at no cost", async ({ app }) => {
  const showAt = await stepInto(app, STEP.secondPath);
  const reached = app.picture.getByText("=1", { exact: true });
  await showAt(200);
  await expect(app.picture.getByText("start", { exact: true })).toBeAttached();
  await expect(reached).toHaveCount(0);
  await showAt(1000);
  await expect(reached).toHaveCount(2);
  await showAt(5000);
  await expect(reached).toHaveCount(4);
  await expect(working(app)).toContainText("1 + 0 = 1");
  await expect(drawn(app, VIRTUAL).first()).toBeAttached();
});

test("a reservation shows its four sums before the link takes its width", async ({ app }) => {
  const showAt = await stepInto(app, STEP.twoToA);
  const labels = app.page.getByTestId("reservation-label");
  await showAt(100);
  await expect(working(app)).toContainText("X can send 15");
  await expect(working(app)).toContainText("Y can receive 3 + 5 + 9 = 17");
  await expect(labels).toHaveCount(2);
  await showAt(5000);
  await expect(labels).toHaveCount(3);
});

test("with reduced motion a step shows at once what its motion would end with", async ({ app, page }) => {
  const picture = async () => PNG.sync.read(await app.picture.screenshot()).data;
  const showAt = await stepInto(app, STEP.secondSwap);
  await showAt(5000);
  await expect(working(app)).toContainText("= 56");
  await expect(app.picture.getByText("diameter 3")).toBeAttached();
  const afterMotion = await picture();

  await page.emulateMedia({ reducedMotion: "reduce" });
  await stepInto(app, STEP.secondSwap);
  // The clock is stopped, so waiting gives no motion time to end. A repainted edge may be rounded to the next shade.
  const differing = async () => (await picture()).filter((shade, i) => !(Math.abs(shade - afterMotion[i]) <= 2)).length;
  await expect.poll(differing, { timeout: 5000 }).toBe(0);
});
