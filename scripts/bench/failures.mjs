// Protected trees and shortest paths: their costs beside known ones, and their times on large maps.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { cases, corpus, generated, hoselab, largest, table } from "./instances.mjs";
import { printTable, short, time, wrong } from "./measure.mjs";

/** @typedef {import("../../lib/index.d.ts").Limited} Plan */

/**
 * @param {{ network: string, endpoints: string | undefined, metric: string }} instance
 * @param {string[]} flags
 * @returns {Plan}
 */
function plan({ network, endpoints = "", metric }, ...flags) {
  try {
    return JSON.parse(hoselab("solve", network, "--endpoints", endpoints, "--metric", metric, "--json", ...flags));
  } catch (failure) {
    // Without a plan, the command still prints what it knows.
    const { status, stdout } = /** @type {{ status?: number, stdout: string }} */ (failure);
    if (status !== 3) throw failure;
    return JSON.parse(stdout);
  }
}

const PROTECTED_TREE = ["--algorithm", "optimal", "--protect"];
const SHORTEST_PATHS = ["--algorithm", "shortest-paths"];
/** Each with the column of its known cost, and whether that cost is exact. */
const KINDS = [
  { flags: PROTECTED_TREE, column: "tree_protected", isExact: false },
  { flags: SHORTEST_PATHS, column: "shortest_paths", isExact: true },
  { flags: [...SHORTEST_PATHS, "--protect"], column: "shortest_paths_protected", isExact: true },
];

/** @param {string[]} flags */
const title = (flags) => `\`${flags.slice(1).join(" ")}\``;

/** @param {number[]} values */
const spread = (values) =>
  `${short(values.reduce((sum, value) => sum + value) / values.length)} (${short(Math.min(...values))} to ${short(Math.max(...values))})`;

/** @param {string} folder */
function costs(folder) {
  const known = table(readFileSync(join(folder, "cases/routing.tsv"), "utf8"), "\t");
  const rows = KINDS.map(({ flags, column, isExact }) => {
    const runs = known.map((row) => {
      const endpoints = join(folder, `cases/endpoints/${row.name}.csv`);
      const cost = plan({ network: join(folder, row.topology ?? ""), endpoints, metric: "weight" }, ...flags).cost ?? 0;
      const overKnown = cost / Number(row[column]);
      if (isExact ? Math.abs(overKnown - 1) > 1e-4 : !cost || overKnown > 1.15) wrong(`${row.name}: ${column} ${cost}`);
      return { overKnown, overTree: cost / Number(row.tree) };
    });
    return [title(flags), spread(runs.map((run) => run.overKnown)), spread(runs.map((run) => run.overTree))];
  });
  printTable(`Failures and shortest paths, on ${known.length} cases`, [
    ["Plan", "Cost ÷ the reference", "Cost ÷ the cheapest bare tree"],
    ...rows,
  ]);
}

export function failures() {
  if (corpus) costs(corpus);
  const instances = [cases().find(({ name }) => name === "as1239-backbone-p32-r4") ?? generated(315, 4), largest()];
  const rows = KINDS.map(({ flags }) => [
    title(flags),
    ...instances.map((instance) => {
      const { seconds, status } = plan(instance, ...flags);
      return `${time(seconds)}, \`${status}\``;
    }),
  ]);
  printTable("Their times, native", [["Plan", ...instances.map(({ name }) => `\`${name}\``)], ...rows]);
}
