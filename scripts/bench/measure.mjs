// Timing the two builds, and printing tables.
import { readFileSync } from "node:fs";
import { solve } from "../../lib/index.js";
import { hoselab } from "./instances.mjs";

/** @typedef {import("./instances.mjs").Instance} Instance */
/** @typedef {import("../../lib/index.d.ts").Solution} Solution */
/** @typedef {import("../../lib/index.d.ts").Algorithm} Algorithm */

/**
 * @param {Instance} instance
 * @param {Algorithm} algorithm
 * @returns {Solution}
 */
export function natively({ network, endpoints, metric }, algorithm) {
  const flags = ["--metric", metric, "--algorithm", algorithm, "--json"];
  if (endpoints) flags.push("--endpoints", endpoints);
  return JSON.parse(hoselab("solve", network, ...flags));
}

/**
 * @param {Instance} instance
 * @param {Algorithm} algorithm
 */
export const inWasm = ({ network, endpoints, metric }, algorithm) =>
  solve(readFileSync(network), {
    endpoints: endpoints && readFileSync(endpoints),
    metric,
    algorithm,
    fileName: network,
  });

/** @type {(a: Solution, b: Solution) => Solution} */
export const quicker = (a, b) => (b.seconds < a.seconds ? b : a);

/**
 * The quickest of several runs, which is the one least disturbed by the rest of the machine.
 * @param {number} runs
 * @param {() => Solution | Promise<Solution>} once
 */
export async function quickest(runs, once) {
  let best = await once();
  for (let run = 1; run < runs; run++) best = quicker(best, await once());
  return best;
}

/** @param {number[]} values */
export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** @param {number} value to three significant digits */
export const short = (value) => value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
/** @param {number} seconds */
export const time = (seconds) => (seconds < 1 ? `${short(seconds * 1000)} ms` : `${short(seconds)} s`);
/** @param {number} bytes */
export const megabytes = (bytes) => `${short(bytes / 1e6)} MB`;

/**
 * Prints Markdown, as the docs have it.
 * @param {string} title
 * @param {(string | number)[][]} rows the first is the header
 */
export function printTable(title, [header = [], ...rows]) {
  const lines = [header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`);
  console.log(`\n### ${title}\n\n${lines.join("\n")}`);
}

/**
 * A wrong answer makes a time meaningless, so it fails the whole run.
 * @param {string} message
 */
export function wrong(message) {
  console.error(`WRONG: ${message}`);
  process.exitCode = 1;
}
