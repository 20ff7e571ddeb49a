// The native solvers, and the wasm beside them.
import { execFileSync } from "node:child_process";
import { root } from "../lib/run.mjs";
import { cases, generated, largest, redrawn, steinerCases } from "./instances.mjs";
import { geometricMean, inWasm, natively, printTable, quicker, short, time, wrong } from "./measure.mjs";

export function proofs() {
  const sets = {
    generated: [300, 1000].flatMap((nodes) => [1, 4, 16, 256].map((ratio) => generated(nodes, ratio))),
    cases: cases(),
    "SteinLib and PACE": steinerCases(),
    "redrawn on router maps": redrawn((name) => name.startsWith("as")),
    "redrawn on a Waxman network": redrawn((name) => name.startsWith("waxman")),
  };
  const rows = Object.entries(sets)
    .filter(([, all]) => all.length)
    .map(([set, instances]) => {
      const runs = instances.map((instance) => ({ ...instance, ...natively(instance, "optimal") }));
      for (const { name, known, cost, lower_bound, proved_optimal } of runs) {
        if (!known) continue;
        const [least, most] = known;
        const claimedBound = Math.max(lower_bound ?? 0, proved_optimal ? cost : 0);
        if (cost < least || claimedBound > most) wrong(`${name}: ${cost}, known to be in ${known}`);
      }
      /** @param {number} limit */
      const within = (limit) => runs.filter(({ proved_optimal, seconds }) => proved_optimal && seconds <= limit).length;
      const slowest = runs.reduce((a, b) => (b.seconds > a.seconds ? b : a));
      return [`${runs.length} ${set}`, within(10), within(1), `${time(slowest.seconds)} (\`${slowest.name}\`)`];
    });
  printTable("`optimal`, native", [["Instances", "Proved in 10 s", "Proved in 1 s", "Slowest"], ...rows]);
}

export function besideDijkstra() {
  const { name, network, endpoints = "" } = largest();
  const printed = execFileSync("cargo", ["bench", "--quiet", "--locked", "--bench", "hist", "--", network, endpoints], {
    cwd: root,
    encoding: "utf8",
  });
  const { hist, tenth, dijkstra, endpoints: count } = JSON.parse(printed);
  printTable("HIST, native", [
    [
      "Instance",
      "HIST",
      "100 runs of petgraph's Dijkstra",
      "HIST ÷ Dijkstra",
      "A tenth of the endpoints",
      "All ÷ a tenth",
    ],
    [
      `\`${name}\`, ${count} endpoints`,
      time(hist),
      time(dijkstra),
      short(hist / dijkstra),
      time(tenth),
      short(hist / tenth),
    ],
  ]);
}

export async function wasmBesideNative() {
  const real = cases().filter(({ name, nodes }) => nodes > 600 && /^as.*-(r4|mixed)$/.test(name));
  const instances = real.length ? real : [generated(1000, 1), generated(1000, 4), generated(3000, 1)];
  const rows = [];
  for (const algorithm of /** @type {const} */ (["hist", "optimal", "bfs", "steiner"])) {
    const ratios = [];
    for (const instance of instances) {
      // In turns, so that a busy spell on the machine slows both alike.
      let native = natively(instance, algorithm);
      let wasm = await inWasm(instance, algorithm);
      for (let run = 1; run < 9; run++) {
        native = quicker(native, natively(instance, algorithm));
        wasm = quicker(wasm, await inWasm(instance, algorithm));
      }
      if (native.cost !== wasm.cost)
        wrong(`${algorithm} on ${instance.name}: ${wasm.cost} in wasm, ${native.cost} natively`);
      ratios.push(wasm.seconds / native.seconds);
    }
    rows.push([`\`${algorithm}\``, short(geometricMean(ratios)), short(Math.max(...ratios))]);
  }
  printTable(`Wasm ÷ native, on ${instances.length} networks of over 600 nodes`, [
    ["Algorithm", "Geometric mean", "At worst"],
    ...rows,
  ]);
}
