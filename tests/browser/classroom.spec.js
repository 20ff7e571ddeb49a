import { pathToFileURL } from "node:url";
import { expect, test } from "./support.js";

test("Present puts the panels away, a clicker steps, and ? lists the keys", async ({ app, page }) => {
  await app.more("Present (F)");
  await expect(app.summary).toHaveCount(0);
  await page.keyboard.press("PageUp");
  await expect(app.narration).toContainText("reserves");
  await page.keyboard.press("PageDown");
  await expect(app.narration).toContainText("for 68 Mbps");
  await page.keyboard.press("PageDown");
  await expect(app.narration).toContainText("To join 4 endpoints");
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keys" })).toContainText("Page Down");
  await app.button("Close").click();
  await app.button("Stop presenting").click();
  await expect(app.summary).toBeVisible();
});

test("an embed shows the picture and the player, and leaves scrolling to the page around it", async ({ app, page }) => {
  await app.button("Share").click();
  await page.getByText("Embed in a course page").click();
  const code = await app.field("Embed code").inputValue();
  await page.route("**/course", (route) =>
    route.fulfill({ contentType: "text/html", body: `${code}<div style="height: 4000px"></div>` }),
  );
  await page.goto("/course");
  const frame = page.frameLocator("iframe");
  await expect(frame.getByTestId("total-cost")).toHaveAttribute("data-value", "68");
  await expect(frame.getByTestId("network-summary")).toHaveCount(0);
  await frame.getByTestId("step-back").click();
  await expect(frame.getByTestId("narration")).toContainText("reserves");
  await frame.locator(".picture").hover();
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
});

test("a saved page opens from a file, offline, at its scenario and step", async ({ app, page, visit }, {
  outputDir,
}) => {
  await app.hose("Egress of 3", "10");
  await app.expectCost(70);
  await page.getByTestId("step-back").click();
  await app.button("Export").click();
  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Save as a page").click()]);
  await download.saveAs(`${outputDir}/saved.html`);
  const saved = await visit(pathToFileURL(`${outputDir}/saved.html`).href, { offline: true });
  await saved.expectCost(70);
  await expect(saved.narration).toContainText("reserves");
});

test("on a phone, taps choose endpoints and links", async ({ visit, baseURL }) => {
  const app = await visit(baseURL, { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });
  await app.expectCost(68);
  const four = await app.at("4");
  await app.page.touchscreen.tap(four.x, four.y);
  await app.button("Remove").tap();
  await app.expectCost(48);
  await app.button("Deselect").tap();
  const [one, hub] = [await app.at("1"), await app.at("A")];
  await app.page.touchscreen.tap((one.x + hub.x) / 2, (one.y + hub.y) / 2);
  await expect(app.page.getByRole("region", { name: "Selected link" })).toContainText("1 – A");
});
