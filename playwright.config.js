import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./scripts/lib/install.mjs";

const port = Number(process.env.HOSELAB_TEST_PORT ?? 41730);

export default defineConfig({
  testDir: "tests/browser",
  forbidOnly: true,
  workers: 1,
  // A test that passes only at its second try is listed as flaky.
  retries: 1,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    actionTimeout: 30_000,
    baseURL: `http://127.0.0.1:${port}`,
    viewport: { width: 1366, height: 768 },
    launchOptions: chromiumOptions(),
  },
  webServer: {
    command: `node lib/serve.js --port ${port}`,
    url: `http://127.0.0.1:${port}`,
  },
});
