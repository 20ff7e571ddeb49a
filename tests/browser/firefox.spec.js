// The main job in the system's Firefox, which Playwright drives over WebDriver BiDi.

import { writeFileSync } from "node:fs";
import { firefox } from "@playwright/test";
import { findFirefox } from "../../scripts/lib/install.mjs";
import { App, expect, hoselab, hoselabJson, test } from "./support.js";

test("the main job runs in Firefox", async ({ baseURL }, testInfo) => {
  test.skip(!findFirefox(), "there is no Firefox on PATH, and HOSELAB_FIREFOX is unset");
  const file = testInfo.outputPath("network.txt");
  writeFileSync(file, hoselab("generate", "waxman", "--nodes", "80", "--mean-degree", "3"));
  const browser = await firefox.launch({ channel: "moz-firefox", executablePath: findFirefox(), args: [] });
  try {
    const app = new App(await browser.newPage({ baseURL }));
    await app.goto();
    await app.expectCost(68);
    await app.upload(file);
    const { cost } = hoselabJson("solve", file);
    await app.expectCost(cost);
    await app.field("Speed").selectOption("16");
    await app.page.getByTestId("play").click();
    await expect(app.page.getByTestId("play")).toHaveText("Pause");
    await expect(app.page.getByTestId("play")).toHaveText("Play");
    await app.page.getByTestId("step-back").click();
    await expect(app.narration).toContainText("reserves");

    await app.button("Share").click();
    const other = new App(await browser.newPage());
    await other.goto(await app.field("Link").inputValue());
    await other.expectCost(cost);
    await expect(other.narration).toHaveText(await app.narration.innerText());
  } finally {
    await browser.close();
  }
});
