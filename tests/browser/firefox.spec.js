// The main job in the system's Firefox. Playwright drives only its own build of it, so this uses Puppeteer.
import { writeFileSync } from "node:fs";
import { launch } from "puppeteer-core";
import { findFirefox } from "../../scripts/lib/install.mjs";
import { expect, FIRST_DRAW, hoselab, hoselabJson, test } from "./support.js";

const id = (name) => `[data-testid=${name}]`;
const text = (page, name) => page.$eval(id(name), (element) => element.textContent);
const costs = (page, cost) => page.waitForSelector(`${id("total-cost")}[data-value="${cost}"]`);

test("the main job runs in Firefox", async ({ baseURL }, testInfo) => {
  test.skip(!findFirefox(), "there is no Firefox on PATH, and HOSELAB_FIREFOX is unset");
  const file = testInfo.outputPath("network.txt");
  writeFileSync(file, hoselab("generate", "waxman", "--nodes", "80", "--mean-degree", "3"));
  const { cost } = hoselabJson("solve", file, ...FIRST_DRAW);
  const browser = await launch({
    browser: "firefox",
    executablePath: findFirefox(),
    defaultViewport: { width: 1366, height: 768 },
  });
  try {
    const page = await browser.newPage();
    await page.goto(baseURL);
    await costs(page, 68);
    await (await page.$("input[type=file]")).uploadFile(file);
    await costs(page, cost);
    await page.click("button.options");
    await page.select("[aria-label=Speed]", "16");
    await page.click(id("play"));
    await expect.poll(() => text(page, "narration"), { intervals: [20] }).not.toContain("The tree joins");
    await expect.poll(() => text(page, "play")).toBe("Play");
    await page.click(id("step-back"));
    await expect.poll(() => text(page, "narration")).toContain("reserves");
    const address = () => page.evaluate(() => location.href);
    const step = await page.$eval("[role=slider]", (slider) => slider.getAttribute("aria-valuenow"));
    await expect.poll(address).toContain(`step=${step}&`);

    const other = await (await browser.createBrowserContext()).newPage();
    await other.goto(await address());
    await costs(other, cost);
    expect(await text(other, "narration")).toBe(await text(page, "narration"));
  } finally {
    await browser.close();
  }
});
