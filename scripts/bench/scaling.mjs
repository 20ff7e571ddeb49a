// How the wasm's time and memory grow with the network.
import { readFileSync } from "node:fs";
import { corpus, generated, largest } from "./instances.mjs";
import { megabytes, printTable, short, time } from "./measure.mjs";

const DRAW = { share: 0.1, ratio: undefined, seed: 1 };
let copies = 0;

/**
 * Takes a network through every stage, in a copy of the module that has its own memory.
 * @param {import("./instances.mjs").Instance} instance
 * @param {boolean} prove whether to run the exact search too
 */
async function stages({ network: path }, prove) {
  // A new query string makes Node load the module again.
  /** @type {typeof import("../../pkg/hoselab.js")} */
  const core = await import(`../../pkg/hoselab.js?${copies++}`);
  const { memory } = core.initSync({ module: readFileSync(new URL("../../pkg/hoselab_bg.wasm", import.meta.url)) });
  /** @type {Record<string, number>} */
  const seconds = {};
  /** @type {<T>(name: string, work: () => T) => T} */
  const timed = (name, work) => {
    const start = performance.now();
    const value = work();
    seconds[name] = Math.min(seconds[name] ?? Infinity, (performance.now() - start) / 1000);
    return value;
  };
  const bytes = readFileSync(path);
  const { network, request } = core.openFile(path, bytes, DRAW);
  const engine = new core.Engine(network.packed);
  const { outcome } = engine.solve(request, () => {});
  if (prove) engine.solve({ ...request, settings: { ...request.settings, algorithm: "optimal" } }, () => {});
  for (let run = 0; run < 2; run++) {
    timed("Read", () => core.openFile(path, bytes, DRAW));
    timed("Force layout", () => engine.layout(true).free());
    const player = timed("Open the trace", () => engine.play(request, outcome, false));
    const { steps } = player.outline();
    timed("Seek to 10 steps", () =>
      Array.from({ length: 10 }, (_, i) => player.frame(Math.floor((steps * (i + 0.5)) / 10))),
    );
    player.free();
  }
  return { seconds, memory: memory.buffer.byteLength };
}

export async function scaling() {
  const small = await stages(generated(10_000, 1), false);
  const large = await stages(generated(100_000, 1), false);
  const rows = Object.entries(small.seconds).map(([name, seconds]) => {
    const largeSeconds = large.seconds[name] ?? Number.NaN;
    return [name, time(seconds), time(largeSeconds), short(largeSeconds / seconds)];
  });
  rows.push(["Peak wasm memory", megabytes(small.memory), megabytes(large.memory), short(large.memory / small.memory)]);
  printTable("Ten times the size, in wasm", [["Stage", "10,000 nodes", "100,000 nodes", "Ratio"], ...rows]);
  const { memory } = await stages(largest(), true);
  const name = corpus ? "`7018.cch`" : "11,745 generated nodes";
  console.log(`\nAll of these and \`optimal\` on ${name} peak at ${megabytes(memory)} of wasm memory.`);
}
