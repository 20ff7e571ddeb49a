// The built page in Chromium, without a GPU.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../lib/install.mjs";
import { root } from "../lib/run.mjs";
import { largest } from "./instances.mjs";
import { megabytes, printTable, short, time } from "./measure.mjs";

const GESTURE_MS = 2500;

/**
 * Runs in the page. Resolves, once a cost is shown for at least this many nodes, to when it is on the screen.
 * @param {number} nodes
 * @returns {Promise<number>}
 */
const painted = (nodes) =>
  new Promise((resolve) => {
    const look = () => {
      const size = Number(document.querySelector("[data-testid=network-summary]")?.getAttribute("data-nodes"));
      const ready = size >= nodes && document.querySelector("[data-testid=total-cost][data-value]");
      requestAnimationFrame(ready ? () => setTimeout(() => resolve(performance.now())) : look);
    };
    look();
  });

/**
 * Runs in the page. Makes one move of a gesture in each frame, and counts the frames and the steps shown.
 * @param {[gesture: string, ms: number]} what
 */
async function gesture([name, ms]) {
  const picture = document.querySelector(".scene > .picture");
  const where = { bubbles: true, cancelable: true, view: window, clientX: 760, clientY: 300 };
  /** @param {string} type @param {number} dx */
  const mouse = (type, dx) => picture?.dispatchEvent(new MouseEvent(type, { ...where, clientX: where.clientX + dx }));
  if (name === "Pan") mouse("mousedown", 0);
  let frames = 0;
  let steps = 0;
  let last = "";
  const start = performance.now();
  while (performance.now() - start < ms) {
    if (name === "Pan") mouse("mousemove", 120 * Math.sin(frames / 15));
    if (name === "Zoom")
      picture?.dispatchEvent(new WheelEvent("wheel", { ...where, deltaY: frames % 60 < 30 ? -30 : 30 }));
    if (name.startsWith("Scrub")) dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowLeft" }));
    await new Promise(requestAnimationFrame);
    const now = document.querySelector("[data-testid=narration]")?.textContent ?? "";
    frames += 1;
    steps += Number(now !== last);
    last = now;
  }
  if (name === "Pan") mouse("mouseup", 0);
  const seconds = (performance.now() - start) / 1000;
  return { frames: frames / seconds, steps: (steps - 1) / seconds };
}

/**
 * The longest task on the main thread since the last call. Those under 50 ms are not reported.
 * @param {import("@playwright/test").Page} page
 */
async function longestTask(page) {
  const ms = await page.evaluate(() => Math.max(0, ...Reflect.get(window, "longTasks").splice(0)));
  return ms ? time(ms / 1000) : "under 50 ms";
}

/**
 * The memory that only the page's process holds, its workers included. It is read from Linux's /proc.
 * @param {import("@playwright/test").Browser} browser
 */
async function pageMemory(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const own = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => /RssAnon:\s+(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]);
  return megabytes(1024 * Math.max(...own.map(Number)));
}

export async function inThePage() {
  const file = join(root, "dist/index.html");
  const { network } = largest();
  const browser = await chromium.launch(chromiumOptions());
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.addInitScript(() => {
    /** @type {number[]} */
    const longTasks = [];
    Object.assign(window, { longTasks });
    new PerformanceObserver((list) => longTasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: "longtask",
    });
  });
  // The browser's own start would be counted against the page.
  await page.waitForTimeout(1500);
  await page.goto(pathToFileURL(file).href, { waitUntil: "commit" });
  const rows = [
    ["`dist/index.html`, gzipped", `${short(gzipSync(readFileSync(file)).length / 1000)} KB`, ""],
    ["First result on screen", time((await page.evaluate(painted, 1)) / 1000), await longestTask(page)],
  ];
  await page.waitForTimeout(500);
  const start = await page.evaluate(() => performance.now());
  await page.locator("input[type=file]").first().setInputFiles(network);
  rows.push([
    `\`${basename(network)}\`, from choosing it to its HIST cost`,
    time(((await page.evaluate(painted, 1000)) - start) / 1000),
    await longestTask(page),
  ]);
  await page.waitForTimeout(GESTURE_MS);
  if (process.platform === "linux")
    rows.push([
      "The page's private memory, with its optimum found",
      await pageMemory(browser),
      await longestTask(page),
    ]);

  /** @param {number} part of the scrubber's width */
  const seek = async (part) => {
    const { width = 0 } = (await page.getByRole("slider").boundingBox()) ?? {};
    await page.getByRole("slider").click({ position: { x: width * part, y: 25 } });
  };
  /** @param {number} part of the scrubber's width @param {string} speed */
  const playFrom = async (part, speed) => {
    await seek(part);
    await page.getByLabel("Speed").selectOption(speed);
    await page.getByTestId("play").click();
  };
  const searchByPrimalDual = async () => {
    await page.getByTestId("algorithm-primal-dual").click();
    await page.waitForTimeout(GESTURE_MS);
  };
  await page.getByRole("button", { name: "Options" }).click();
  /** Each with what comes before it. @type {[string, () => Promise<unknown>][]} */
  const gestures = [
    ["Pan", async () => {}],
    ["Zoom", async () => {}],
    ["Scrub the reservations", () => page.keyboard.press("0")],
    ["Scrub the extension", () => seek(0.75)],
    ["Scrub the virtual tree", () => seek(0.5)],
    ["Play the lift at 2×", () => playFrom(0, "2")],
    ["Play the late virtual trees", () => playFrom(0.3, "1")],
    ["Play the extension", () => playFrom(0.568, "1")],
    ["Play at 16×", () => playFrom(0.01, "16")],
    ["While `primal-dual` searches", searchByPrimalDual],
  ];
  for (const [name, prepare] of gestures) {
    await prepare();
    await page.waitForTimeout(600);
    await longestTask(page);
    const { frames, steps } = await page.evaluate(gesture, /** @type {[string, number]} */ ([name, GESTURE_MS]));
    rows.push([
      name,
      `${Math.round(frames)} frames a second${steps >= 1 ? `, ${Math.round(steps)} with a new step` : ""}`,
      await longestTask(page),
    ]);
  }
  await browser.close();
  printTable("The page in Chromium, at 1366 × 768", [["What", "Measured", "Longest task"], ...rows]);
}
