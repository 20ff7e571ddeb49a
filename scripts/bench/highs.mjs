// `optimal` beside a general solver, HiGHS, both in wasm.
import { readFileSync } from "node:fs";
import loadHighs from "highs";
import init, { Engine, openFile } from "../../pkg/hoselab.js";
import { cases, generated } from "./instances.mjs";
import { geometricMean, inWasm, printTable, quickest, short, time, wrong } from "./measure.mjs";

const MOST_NODES = 161;
const PEER_SECONDS = 30;

/** @typedef {import("./instances.mjs").Instance} Instance */
/** @typedef {{ from: number, to: number, price: number }} Arc */

/**
 * Bellman and Ford's algorithm. Nodes that cannot be reached are left out.
 * @param {number} source
 * @param {Arc[]} arcs
 * @param {number} nodeCount
 */
function distancesFrom(source, arcs, nodeCount) {
  const distance = new Map([[source, 0]]);
  for (let round = 0; round < nodeCount; round++) {
    for (const { from, to, price } of arcs) {
      const overArc = (distance.get(from) ?? Infinity) + price;
      if (overArc < (distance.get(to) ?? Infinity)) distance.set(to, overArc);
    }
  }
  return distance;
}

/**
 * The mixed-integer programme, in LP format: r picks the core's root, x buys an arc for the core,
 * and each endpoint's flow f runs along bought arcs to the node y from which it is served.
 * @param {Instance} instance
 */
function programme({ network: path, endpoints: table = "", metric }) {
  const { network } = openFile(path, readFileSync(path), { share: 0.1, ratio: undefined, seed: 1 });
  const { endpoints, error } = new Engine(network.packed).readEndpoints(table, readFileSync(table), {});
  if (error !== undefined) throw new Error(error);
  /** @param {"ingress" | "egress"} side */
  const total = (side) => endpoints.reduce((sum, row) => sum + row[side], 0);
  const cap = Math.min(total("ingress"), total("egress"));
  // `ends` has each link's two nodes side by side, so `at ^ 1` is the other end and `at >> 1` the link.
  const everyArc = network.ends.map((from, at) => ({
    from,
    to: network.ends[at ^ 1] ?? 0,
    price: metric === "hops" ? 1 : (network.attributes.price[at >> 1] ?? 0),
  }));

  const distances = endpoints.map(({ node }) => distancesFrom(node, everyArc, network.ids.length));
  const nodes = [...(distances[0]?.keys() ?? [])];
  const arcs = everyArc.filter(({ from }) => nodes.includes(from));

  const costs = arcs.map(({ price }, a) => `${cap * price} x${a}`);
  const rows = [`${nodes.map((v) => `r${v}`).join(" + ")} = 1`];
  endpoints.forEach(({ ingress, egress }, j) => {
    for (const a of arcs.keys()) rows.push(`f${j}_${a} - x${a} <= 0`);
    for (const v of nodes) {
      costs.push(`${(ingress + egress) * (distances[j]?.get(v) ?? 0)} y${j}_${v}`);
      const flows = arcs.flatMap(({ from, to }, a) => {
        if (to === v) return [`+ f${j}_${a}`];
        return from === v ? [`- f${j}_${a}`] : [];
      });
      rows.push(`r${v} ${flows.join(" ")} - y${j}_${v} = 0`);
    }
  });
  const binaries = [...nodes.map((v) => `r${v}`), ...arcs.map((_, a) => `x${a}`)];
  return ["Minimize", costs.join("\n + "), "Subject To", ...rows, "Binary", ...binaries, "End"].join("\n");
}

/**
 * The seconds that each solver takes. Their optima must agree.
 * @param {Awaited<ReturnType<typeof loadHighs>>} highs
 * @param {Instance} instance
 */
async function timeBoth(highs, instance) {
  const ours = await quickest(40, () => inWasm(instance, "optimal"));
  const text = programme(instance);
  const start = performance.now();
  const theirs = highs.solve(text, { time_limit: PEER_SECONDS, mip_rel_gap: 0 });
  const seconds = (performance.now() - start) / 1000;
  const finished = theirs.Status === "Optimal";
  const costsDiffer = Math.abs(theirs.ObjectiveValue - ours.cost) > 1e-6 * ours.cost;
  if (!ours.proved_optimal || (finished && costsDiffer)) {
    wrong(`${instance.name}: ${ours.cost} against ${theirs.ObjectiveValue}`);
  }
  return { ours: ours.seconds, theirs: seconds, finished };
}

export async function besideHighs() {
  await init({ module_or_path: readFileSync(new URL("../../pkg/hoselab_bg.wasm", import.meta.url)) });
  const highs = await loadHighs();
  const sets = {
    generated: [60, 120].flatMap((nodes) => [1, 4, 16].map((ratio) => generated(nodes, ratio))),
    cases: cases().filter(({ nodes }) => nodes <= MOST_NODES),
  };
  const rows = [];
  for (const [name, instances] of Object.entries(sets).filter(([, all]) => all.length)) {
    const results = [];
    for (const instance of instances) results.push(await timeBoth(highs, instance));
    const ratios = results.map(({ ours, theirs }) => theirs / ours);
    rows.push([
      `${results.length} ${name}`,
      time(geometricMean(results.map(({ ours }) => ours))),
      time(geometricMean(results.map(({ theirs }) => theirs))),
      short(geometricMean(ratios)),
      short(Math.min(...ratios)),
      results.filter(({ finished }) => !finished).length,
    ]);
  }
  printTable("`optimal` beside HiGHS, both in wasm", [
    ["Instances", "`optimal`", "HiGHS", "Times faster", "At worst", `HiGHS cut off at ${PEER_SECONDS} s`],
    ...rows,
  ]);
}
