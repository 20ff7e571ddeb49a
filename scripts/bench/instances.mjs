// What the benchmarks run on: generated networks, and the real cases where HOSELAB_CORPUS has them.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "../lib/run.mjs";

/**
 * @typedef {object} Instance
 * @property {string} name
 * @property {string} network a path
 * @property {string | undefined} endpoints a path, unless the network has its own
 * @property {"hops" | "weight"} metric
 * @property {number} nodes
 * @property {[number, number] | undefined} known the least and the most that the optimum can be
 */

const besideCheckout = join(root, "..", "shared");
export const corpus =
  process.env.HOSELAB_CORPUS ?? (existsSync(join(besideCheckout, "cases")) ? besideCheckout : undefined);
const SEEDS = 20;
export const scratch = join(root, "target", "bench");
export const command = join(root, "target", "release", "hoselab");

/** @param {string[]} args */
export const hoselab = (...args) =>
  execFileSync(command, args, { encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 30 });

/**
 * The rows of a table with a header, each by its columns' names.
 * @param {string} text
 * @param {string} separator
 * @returns {Record<string, string>[]}
 */
export function table(text, separator) {
  const [header = [], ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(separator));
  return rows.map((row) => Object.fromEntries(header.map((name, i) => [name, row[i] ?? ""])));
}

/**
 * An endpoints file, with egress spread evenly over the paper's 2 to 100 Mbps.
 * @param {unknown[]} nodes
 * @param {number} ratio
 */
export function endpointsFile(nodes, ratio) {
  const rows = nodes.map((node, i) => {
    const egress = 2 + ((i * 37) % 99);
    return `${node},${ratio * egress},${egress}`;
  });
  return ["node,ingress,egress", ...rows].join("\n");
}

/**
 * A Waxman network of mean degree 3, with every tenth node an endpoint.
 * @param {number} nodes
 * @param {number} ratio
 * @returns {Instance}
 */
export function generated(nodes, ratio) {
  mkdirSync(scratch, { recursive: true });
  const name = `waxman${nodes}-r${ratio}`;
  const network = join(scratch, `${name}.txt`);
  const endpoints = join(scratch, `${name}.csv`);
  writeFileSync(network, hoselab("generate", "waxman", "--nodes", String(nodes), "--mean-degree", "3"));
  const everyTenth = Array.from({ length: Math.floor(nodes / 10) }, (_, i) => 10 * i);
  writeFileSync(endpoints, endpointsFile(everyTenth, ratio));
  return { name, network, endpoints, metric: "hops", nodes, known: undefined };
}

/** @returns {Instance[]} */
export function cases() {
  const folder = corpus;
  if (!folder) return [];
  return table(readFileSync(join(folder, "cases/cases.tsv"), "utf8"), "\t").map(
    ({ name = "", topology = "", metric, nodes, best, lower_bound }) => ({
      name,
      network: join(folder, topology),
      endpoints: join(folder, `cases/endpoints/${name}.csv`),
      metric: metric === "weight" ? "weight" : "hops",
      nodes: Number(nodes),
      known: [Number(lower_bound), Number(best)],
    }),
  );
}

/**
 * The cases' larger networks with other endpoints, at the high ratios of ingress to egress that are hardest to prove.
 * @param {(name: string) => boolean} wanted
 * @returns {Instance[]}
 */
export function redrawn(wanted) {
  mkdirSync(scratch, { recursive: true });
  const maps = cases().filter(({ name, nodes }) => nodes > 600 && name.endsWith("-r256") && wanted(name));
  return maps.flatMap((map) =>
    Array.from({ length: SEEDS }, (_, seed) => seed).flatMap((seed) => {
      // Without a file of endpoints the command draws a tenth of the nodes, and HIST's virtual tree names them.
      const { virtual_links } = JSON.parse(hoselab("solve", map.network, "--seed", String(seed), "--json"));
      return [64, 256].map((ratio) => {
        const name = `${basename(map.network)}-r${ratio}-seed${seed}`;
        const endpoints = join(scratch, `${name}.csv`);
        writeFileSync(endpoints, endpointsFile([...new Set(virtual_links.flat())], ratio));
        return { ...map, name, endpoints, known: undefined };
      });
    }),
  );
}

/** @returns {Instance[]} */
export function steinerCases() {
  const folder = corpus;
  if (!folder) return [];
  return table(readFileSync(join(folder, "data/steiner/optima.tsv"), "utf8"), "\t").map(
    ({ file = "", published_optimum: optimum }) => ({
      name: basename(file),
      network: join(folder, "data/steiner", file),
      endpoints: undefined,
      metric: "weight",
      nodes: 0,
      known: [Number(optimum), Number(optimum)],
    }),
  );
}

/** @returns {Instance} AT&T's routers, or else a generated network of their number */
export const largest = () => cases().find(({ name }) => name === "as7018-full-p1174-mixed") ?? generated(11_745, 4);
