// `optimal` within capacities and a delay limit: the cases with known answers, and many endpoints on a backbone.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { command, corpus, scratch, table } from "./instances.mjs";
import { printTable, short, time, wrong } from "./measure.mjs";

const RUNS = 3;
const SEEDS = 5;
const SPEEDS = [155, 622, 622, 2488, 2488];

/**
 * A result is printed even where the command exits with 3.
 * @param {string[]} args
 * @returns {import("../../lib/index.d.ts").Limited}
 */
function solve(...args) {
  const flags = ["--metric", "weight", "--algorithm", "optimal", "--json"];
  const { stdout, stderr } = spawnSync(command, ["solve", ...args, ...flags], { encoding: "utf8" });
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** @param {string} folder */
function knownCases(folder) {
  const runs = table(readFileSync(join(folder, "cases/limits.tsv"), "utf8"), "\t").map((row) => {
    const args = [join(folder, row.topology ?? ""), "--endpoints", join(folder, `cases/endpoints/${row.name}.csv`)];
    if (row.capacities === "yes") args.push("--capacities");
    if (row.max_delay_ms) args.push("--max-delay", row.max_delay_ms);
    const results = Array.from({ length: RUNS }, () => solve(...args));
    const { status, cost, seconds } = results.reduce((a, b) => (b.seconds < a.seconds ? b : a));
    const isRight =
      row.optimum === "infeasible" ? status === "infeasible" : status === "optimal" && cost === Number(row.optimum);
    if (!isRight) wrong(`${args.join(" ")}: ${status}, ${cost}; known to be ${row.optimum}`);
    return { endpoints: Number(row.name?.split("-p").at(-1)), isRight, seconds };
  });
  const rows = [...new Set(runs.map(({ endpoints }) => endpoints))].map((endpoints) => {
    const some = runs.filter((run) => run.endpoints === endpoints);
    const proved = some.filter(({ isRight, seconds }) => isRight && seconds <= 1);
    return [endpoints, some.length, proved.length, time(Math.max(...some.map(({ seconds }) => seconds)))];
  });
  printTable("`optimal` within limits, native", [["Endpoints", "Cases", "Proved in 1 s", "Slowest"], ...rows]);
}

/**
 * Sprint's 315 routers with their weights and latencies, and five speeds in turn.
 * @param {string} folder
 */
function backbone(folder) {
  const lines = (/** @type {string} */ name) =>
    readFileSync(join(folder, "data/rocketfuel-weights/1239", name), "utf8")
      .trim()
      .split("\n")
      .map((line) => line.split(" "));
  const weights = new Map(lines("weights.intra").map(([a, b, weight]) => [`${a} ${b}`, weight]));
  const rows = lines("latencies.intra")
    .filter(([a = "", b = ""]) => a < b)
    .map(([a, b, ms], i) => `"${a}","${b}",${weights.get(`${a} ${b}`)},${ms},${SPEEDS[i % SPEEDS.length]}`);
  mkdirSync(scratch, { recursive: true });
  const path = join(scratch, "backbone.csv");
  writeFileSync(path, ["source,target,price,latency,capacity", ...rows].join("\n"));
  return path;
}

/** @param {string} network */
function manyEndpoints(network) {
  const rows = Array.from({ length: SEEDS }, (_, seed) => {
    const problem = [network, "--share", "0.096", "--ratio", "1", "--seed", String(seed)];
    const limit = 0.97 * (solve(...problem, "--max-delay", "1e6").longest_path_ms ?? 0);
    const { status, cost, lower_bound, seconds } = solve(...problem, "--capacities", "--max-delay", String(limit));
    return [seed, status, cost && lower_bound ? `${short(100 * (cost / lower_bound - 1))}%` : "", time(seconds)];
  });
  printTable("30 endpoints on 315 routers, within capacities and 97% of the cheapest tree's delay", [
    ["Seed", "Status", "Above the bound", "Time"],
    ...rows,
  ]);
}

export function withinLimits() {
  if (!corpus) return console.log("\nThe benchmark of limits needs HOSELAB_CORPUS.");
  knownCases(corpus);
  manyEndpoints(backbone(corpus));
}
