// `npm run screenshots`: records the README's animation from the built page.
import "./build.mjs";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
// @ts-expect-error: it comes without types
import gifenc from "gifenc";
import { PNG } from "pngjs";
import { chromiumOptions } from "./lib/install.mjs";
import { root } from "./lib/run.mjs";

const VIEWPORT = { width: 1200, height: 720 };
const MS_PER_FRAME = 100;
/** The colour that leaves a pixel as it was in the frame before. */
const UNCHANGED = 255;
/**
 * The stretches of the example's run that are shown, as (first step, last step). They are the lift, the last
 * endpoint's search with two paths after it, and two reservations.
 * @type {[number, number][]}
 */
const STRETCHES = [
  [1, 1],
  [10, 22],
  [27, 29],
];

const browser = await chromium.launch(chromiumOptions());
const page = await browser.newPage({ viewport: VIEWPORT });
await page.goto(pathToFileURL(join(root, "dist/index.html")).href);
await page.waitForSelector("[data-testid=total-cost][data-value]");
await page.waitForTimeout(1500);

/** The page's clock moves only when told to, so that the frames are evenly spaced however slow the machine is. */
let now = 1e7;
/** @param {number} ms */
async function advance(ms) {
  now += ms;
  await page.evaluate(async (time) => {
    performance.now = () => time;
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
  }, now);
}

/** @type {{ pixels: Buffer, ms: number }[]} */
const frames = [];
/** Adds a frame, and returns whether it differs from the one before. */
async function record() {
  const pixels = PNG.sync.read(await page.screenshot()).data;
  const isNew = !frames.at(-1)?.pixels.equals(pixels);
  if (isNew) frames.push({ pixels, ms: 0 });
  hold(MS_PER_FRAME);
  return isNew;
}

/** @param {number} ms */
function hold(ms) {
  const last = frames.at(-1);
  if (last) last.ms += ms;
}

await record();
hold(2000);
for (const [first, last] of STRETCHES) {
  await page.keyboard.press("Home");
  for (let step = 1; step < first; step++) await page.keyboard.press("ArrowRight");
  for (let step = first; step <= last; step++) {
    await advance(10_000);
    await page.waitForTimeout(200);
    await page.keyboard.press("ArrowRight");
    await page.waitForTimeout(200);
    // A motion has brief rests between its parts, so it has ended only after several frames without change.
    for (let still = 0; still < 4; ) {
      await advance(1.5 * MS_PER_FRAME);
      still = (await record()) ? 0 : still + 1;
    }
    hold(400);
  }
}
await browser.close();

const sample = Buffer.concat(frames.filter((_, i) => i % 12 === 0).map(({ pixels }) => pixels));
const palette = gifenc.quantize(new Uint8Array(sample), UNCHANGED);
const gif = gifenc.GIFEncoder();
/** @type {Uint8Array | undefined} */
let before;
for (const { pixels, ms } of frames) {
  /** @type {Uint8Array} */
  const colours = gifenc.applyPalette(new Uint8Array(pixels), palette);
  const changes = colours.map((colour, i) => (colour === before?.[i] ? UNCHANGED : colour));
  const options = { palette: before ? undefined : palette, delay: ms, dispose: 1 };
  gif.writeFrame(changes, VIEWPORT.width, VIEWPORT.height, {
    ...options,
    transparent: true,
    transparentIndex: UNCHANGED,
  });
  before = colours;
}
gif.finish();
writeFileSync(join(root, "docs/images/hist.gif"), gif.bytes());
