// `optimal` where its bounds are weak: the PACE 2018 files, few endpoints on those networks, and sparse random networks.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { corpus, endpointsFile, hoselab, scratch, table } from "./instances.mjs";
import { natively, printTable, short, time, wrong } from "./measure.mjs";

/** @typedef {import("./instances.mjs").Instance} Instance */
/** @typedef {import("./measure.mjs").Solution} Solution */

const LIMITS = [1, 10];
const FEW_ENDPOINTS = 12;

/** @returns {(Instance & { winner: number })[]} the winner's time is infinite above 10 s */
function paceFiles() {
  if (!corpus) return [];
  const folder = join(corpus, "data/pace");
  return table(readFileSync(join(folder, "optima.tsv"), "utf8"), "\t").map(
    ({ file = "", nodes, optimum, winner_seconds }) => ({
      name: file,
      network: join(folder, file),
      endpoints: undefined,
      metric: "weight",
      nodes: Number(nodes),
      known: [Number(optimum), Number(optimum)],
      winner: winner_seconds ? Number(winner_seconds) : Number.POSITIVE_INFINITY,
    }),
  );
}

/**
 * Every fifth PACE network, with mixed hoses at up to 12 of its terminals.
 * @returns {Instance[]}
 */
function withFewEndpoints() {
  mkdirSync(scratch, { recursive: true });
  const files = paceFiles().filter((_, index) => index % 5 === 4);
  return files.flatMap((file) => {
    const text = gunzipSync(readFileSync(file.network)).toString();
    const terminals = [...text.matchAll(/^T (\d+)/gm)].map(([, node]) => node);
    const spacing = Math.ceil(terminals.length / FEW_ENDPOINTS);
    const nodes = terminals.filter((_, index) => index % spacing === 0);
    return [2, 4, 16].map((ratio) => {
      const name = `${file.name}-r${ratio}`;
      const endpoints = join(scratch, `${name}.csv`);
      writeFileSync(endpoints, endpointsFile(nodes, ratio));
      return { ...file, name, endpoints, known: undefined };
    });
  });
}

/**
 * Waxman networks that are priced by length, with every tenth node an endpoint.
 * @returns {Instance[]}
 */
function sparseNetworks() {
  mkdirSync(scratch, { recursive: true });
  const shapes = [500, 750, 1000].flatMap((nodes) => [3, 4, 5].map((degree) => ({ nodes, degree })));
  return shapes.flatMap(({ nodes, degree }, seed) => {
    const network = join(scratch, `waxman${nodes}-d${degree}.txt`);
    const flags = ["--nodes", nodes, "--mean-degree", degree, "--seed", 100 + seed].map(String);
    writeFileSync(network, hoselab("generate", "waxman", ...flags));
    const everyTenth = Array.from({ length: nodes / 10 }, (_, index) => 10 * index);
    return [4, 8, 16, 32, 64, 128, 256].map((ratio) => {
      const name = `waxman${nodes}-d${degree}-r${ratio}`;
      const endpoints = join(scratch, `${name}.csv`);
      writeFileSync(endpoints, endpointsFile(everyTenth, ratio));
      return { name, network, endpoints, metric: /** @type {const} */ ("weight"), nodes, known: undefined };
    });
  });
}

/** @param {Solution[]} runs */
const provedWithin = (runs) =>
  LIMITS.map((limit) => runs.filter(({ proved_optimal, seconds }) => proved_optimal && seconds <= limit).length);

/** @param {number[]} shares */
const largestPercent = (shares) => `${short(100 * Math.max(0, ...shares))}%`;

export function pace() {
  const files = paceFiles();
  if (files.length === 0) return console.log("\nThe PACE files are skipped, since there is no corpus.");
  const runs = files.map((file) => ({ ...natively(file, "optimal"), name: file.name, optimum: file.known?.[0] ?? 0 }));
  for (const { name, optimum, cost, lower_bound } of runs) {
    if (cost < optimum || (lower_bound ?? 0) > optimum)
      wrong(`${name}: ${lower_bound} to ${cost}, known to be ${optimum}`);
  }
  const found = runs.filter(({ cost, optimum }) => cost === optimum).length;
  const excess = largestPercent(runs.map(({ cost, optimum }) => cost / optimum - 1));
  const byWinner = LIMITS.map((limit) => files.filter(({ winner }) => winner <= limit).length);
  printTable(`${files.length} PACE 2018 files`, [
    ["Solver", "Proved in 1 s", "Proved in 10 s", "Optimum found in 10 s", "Furthest above it"],
    ["`optimal`", ...provedWithin(runs), found, excess],
    ["The winner", ...byWinner, "", ""],
  ]);
}

export function mixedHoses() {
  const few = withFewEndpoints();
  const sets = {
    "with up to 12 endpoints, on PACE networks of up to 1,000 nodes": few.filter(({ nodes }) => nodes <= 1000),
    "with up to 12 endpoints, on larger PACE networks": few.filter(({ nodes }) => nodes > 1000),
    "on sparse random networks": sparseNetworks(),
  };
  const rows = Object.entries(sets)
    .filter(([, instances]) => instances.length)
    .map(([set, instances]) => {
      const runs = instances.map((instance) => natively(instance, "optimal"));
      const gaps = runs.map(({ cost, lower_bound }) => cost / (lower_bound ?? 0) - 1);
      const slowest = time(Math.max(...runs.map(({ seconds }) => seconds)));
      return [`${runs.length} ${set}`, ...provedWithin(runs), slowest, largestPercent(gaps)];
    });
  printTable("`optimal` with mixed hoses", [
    ["Problems", "Proved in 1 s", "Proved in 10 s", "Slowest", "Largest gap"],
    ...rows,
  ]);
}
