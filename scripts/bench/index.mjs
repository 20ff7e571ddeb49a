// `npm run bench [-- NAME...]`: prints the tables of docs/performance.md.
import "../build.mjs";
import { cpus } from "node:os";
import { installBrowsers, installRust } from "../lib/install.mjs";
import { checkPkg } from "../lib/pkg.mjs";
import { fail, run } from "../lib/run.mjs";

// These are loaded late, because they import packages that the build above may just have installed.
/** @type {Record<string, () => Promise<unknown>>} */
const BENCHMARKS = {
  proofs: async () => (await import("./solvers.mjs")).proofs(),
  limits: async () => (await import("./limits.mjs")).withinLimits(),
  pace: async () => (await import("./hard.mjs")).pace(),
  hoses: async () => (await import("./hard.mjs")).mixedHoses(),
  hist: async () => (await import("./solvers.mjs")).besideDijkstra(),
  wasm: async () => (await import("./solvers.mjs")).wasmBesideNative(),
  scaling: async () => (await import("./scaling.mjs")).scaling(),
  page: async () => (await import("./page.mjs")).inThePage(),
  highs: async () => (await import("./highs.mjs")).besideHighs(),
  failures: async () => (await import("./failures.mjs")).failures(),
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
if (wanted.some((name) => !(name in BENCHMARKS))) fail(`Choose from: ${Object.keys(BENCHMARKS).join(", ")}.`);
checkPkg();
installRust();
if (wanted.includes("page")) installBrowsers();
run("cargo", ["build", "--quiet", "--release", "--locked"]);
console.log(`\n${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
for (const name of wanted) await BENCHMARKS[name]?.();
