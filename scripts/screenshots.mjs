// `npm run screenshots`: retakes the README's pictures from the built page.
import "./build.mjs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "./lib/install.mjs";
import { root } from "./lib/run.mjs";

const browser = await chromium.launch(chromiumOptions());
const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, reducedMotion: "reduce" });
await page.goto(pathToFileURL(join(root, "dist/index.html")).href);
await page.waitForSelector("[data-testid=total-cost][data-value]");
await page.getByRole("button", { name: "Gallery" }).click();
await page.getByRole("button", { name: "AT&T" }).click();
await page.getByTestId("network-summary").filter({ hasText: "AT&T" }).waitFor();
await page
  .getByTestId("optimality")
  .filter({ hasText: /optim(um|al)(?!…)/i })
  .waitFor();
await page.mouse.move(0, 0);
await page.screenshot({ path: join(root, "docs/images/explore.png") });
await browser.close();
