// What the browser tests share. Every test fails on an uncaught error or a request beyond the page itself.
import { execFileSync } from "node:child_process";
import { join, resolve } from "node:path";
import { test as base, expect } from "@playwright/test";

export { expect };

export const fixture = (name) => resolve("tests/fixtures", name);

/** A real map, where there are any. */
export function corpus(path) {
  test.skip(!process.env.HOSELAB_CORPUS, "HOSELAB_CORPUS is unset");
  return join(process.env.HOSELAB_CORPUS, path);
}

export const textFile = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

/** The flags with which the command line draws the endpoints that the page starts a new network with. */
export const FIRST_DRAW = ["--ratio", "3"];

/** The command line, as `cargo test` built it. */
export const hoselab = (...args) =>
  execFileSync(resolve("target/debug/hoselab"), args, { encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 28 });
export const hoselabJson = (...args) => JSON.parse(hoselab(...args, "--json"));

export class App {
  constructor(page) {
    this.page = page;
    this.cost = page.getByTestId("total-cost");
    this.summary = page.getByTestId("network-summary");
    this.narration = page.getByTestId("narration");
    this.alert = page.getByRole("alert");
    this.slider = page.getByRole("slider", { name: "Step" });
    this.picture = page.locator(".scene > .picture");
  }

  button = (name) => this.page.getByRole("button", { name, exact: true });
  field = (name) => this.page.getByLabel(name, { exact: true });
  expectCost = (cost) => expect(this.cost).toHaveAttribute("data-value", String(cost));
  expectNodes = (nodes) => expect(this.summary).toHaveAttribute("data-nodes", String(nodes));
  upload = (...files) => this.page.locator("input[type=file]").first().setInputFiles(files);

  async goto(url = "/") {
    await this.page.goto(url);
    await this.settled();
  }

  /** Waits until every change is solved, and returns the cost. */
  async settled() {
    await expect(this.page.locator("[data-busy]")).toHaveCount(0);
    await expect(this.cost).toHaveAttribute("data-value");
    return Number(await this.cost.getAttribute("data-value"));
  }

  /** Opens the panels "Network", "Endpoints" or "Reservations", or the player's "Options", unless they are open. */
  async unfold(...names) {
    for (const name of names) {
      const toggle = this.page
        .getByRole("button", { name: new RegExp(`^${name}`) })
        .and(this.page.locator("[aria-expanded]"));
      if ((await toggle.getAttribute("aria-expanded")) === "false") await toggle.click();
    }
  }

  /** Presses a button of the panel "Network", such as "Generate". */
  async network(name) {
    await this.unfold("Network");
    await this.button(name).click();
  }

  /** Types into the table of endpoints. */
  async hose(name, text) {
    await this.unfold("Endpoints");
    await this.type(name, text);
  }

  /** Chooses from the header's menu. */
  async more(name) {
    await this.button("More").click();
    await this.button(name).click();
  }

  async type(name, text) {
    await this.field(name).fill(text);
    await this.field(name).press("Enter");
  }

  /** Where a node whose name is written inside it is on the screen. */
  async at(name) {
    const box = await this.picture.getByText(name, { exact: true }).first().boundingBox();
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }

  /** Clicks a node, or the link between two. */
  async click(from, to = from) {
    // A message that comes or goes resizes the picture, which is fitted again a few frames later.
    const places = async () => [await this.at(from), await this.at(to)];
    let [a, b] = await places();
    await expect(async () => {
      const before = [a, b];
      for (let frame = 0; frame < 3; frame++) await this.page.evaluate(() => new Promise(requestAnimationFrame));
      [a, b] = await places();
      expect([a, b]).toEqual(before);
    }).toPass({ intervals: [0], timeout: 10_000 });
    await this.page.mouse.click(0.75 * a.x + 0.25 * b.x, 0.75 * a.y + 0.25 * b.y);
  }

  /** The link from the Share dialog, once the address bar agrees with it. */
  async link() {
    await this.button("Share").click();
    const link = await this.page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
    await this.button("Close").click();
    await expect.poll(() => this.page.url()).toBe(link);
    return link;
  }
}

function watch(page, faults) {
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => {
    if (!request.isNavigationRequest() && !/^(blob|data):/.test(request.url()))
      faults.push(`request: ${request.url()}`);
  });
  return new App(page);
}

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  faults: async ({}, use) => {
    const faults = [];
    await use(faults);
    expect(faults).toEqual([]);
  },
  app: async ({ page, faults }, use) => {
    const app = watch(page, faults);
    await app.goto();
    await use(app);
  },
  /** Opens an address as another person would: in a browser that shares nothing with the first. */
  visit: async ({ browser, faults }, use) => {
    const contexts = [];
    await use(async (url, options) => {
      contexts.push(await browser.newContext(options));
      const app = watch(await contexts.at(-1).newPage(), faults);
      await app.page.goto(url);
      return app;
    });
    for (const context of contexts) await context.close();
  },
});
