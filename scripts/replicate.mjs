// `npm run replicate [-- FILE...]`: runs the six figures in the built page, saves their plots under
// docs/images, and prints the tables of docs/replication.md. The files are the maps for Figures 8 and 9.
import "./build.mjs";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import * as core from "../pkg/hoselab.js";
import { table } from "./bench/instances.mjs";
import { geometricMean, printTable, short, time } from "./bench/measure.mjs";
import { chromiumOptions, installBrowsers } from "./lib/install.mjs";
import { root } from "./lib/run.mjs";

const RIVALS = ["hist", "primal-dual", "bfs", "steiner"];
const maps = process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? ".", path));

/** @param {number[]} values */
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/**
 * @param {import("@playwright/test").Page} page
 * @param {number} figure
 */
async function runFigure(page, figure) {
  const finished = () =>
    page.getByTestId("experiment-status").filter({ hasText: "Finished" }).waitFor({ timeout: 3_600_000 });
  /** @param {string} name */
  const saved = async (name) =>
    (await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name }).click()]))[0];
  await page
    .getByRole("button", { name: `Fig. ${figure}` })
    .first()
    .click();
  await page.getByRole("heading", { name: `Fig. ${figure}` }).waitFor();
  if (figure === 8 && maps.length) {
    await page.locator(".maps input").setInputFiles(maps);
    await page.getByRole("button", { name: "Remove them" }).waitFor();
  }
  const start = performance.now();
  await finished();
  const seconds = (performance.now() - start) / 1000;
  await (await saved("Plot (SVG)")).saveAs(join(root, `docs/images/fig${figure}.svg`));
  return { figure, seconds, rows: table(readFileSync(await (await saved("Rows (CSV)")).path(), "utf8"), ",") };
}

async function figures() {
  installBrowsers();
  const browser = await (await import("@playwright/test")).chromium.launch(chromiumOptions());
  const page = await browser.newPage();
  await page.goto(`${pathToFileURL(join(root, "dist/index.html"))}#view=experiments`);
  const runs = [];
  for (const figure of [7, 8, 9, 10, 11, 12]) runs.push(await runFigure(page, figure));
  await browser.close();

  /** @type {(rows: Record<string, string>[], algorithm: string, column: string) => number[]} */
  const column = (rows, algorithm, name) =>
    rows.filter((row) => row.algorithm === algorithm).map((row) => Number(row[name]));
  const sets = runs
    .flatMap(({ figure, rows }) =>
      [...new Set(rows.map(({ network }) => network))].map((network) => ({
        figure,
        name: `Fig. ${figure}${network ? `, ${network.replaceAll('"', "")}` : ""}`,
        rows: rows.filter((row) => row.network === network),
      })),
    )
    .map((set) => ({ ...set, name: set.name.replace(/, $/, ""), timed: set.figure === 9 || set.figure === 11 }));
  const costs = sets
    .filter(({ timed }) => !timed)
    .map(({ name, rows }) => {
      const hist = column(rows, "hist", "cost");
      const rival = column(rows, "primal-dual", "cost");
      const ratios = RIVALS.map((algorithm) => column(rows, algorithm, "over_optimum")).map(
        (all) => mean(all).toFixed(3) + (all.length > 1 ? ` (${Math.max(...all).toFixed(2)})` : ""),
      );
      const narrow = column(rows, "hist", "cost_ci95").filter((ci95) => ci95 < 500).length;
      const unproved = column(rows, "optimal", "rounds_unproved").reduce((sum, count) => sum + count);
      return [name, hist.length, ...ratios, hist.filter((cost, i) => cost < (rival[i] ?? 0)).length, narrow, unproved];
    });
  const names = ["HIST", "Primal-dual", "BFS", "Steiner"];
  printTable("Cost over the optimum: the mean (and the worst point)", [
    [
      "Figure",
      "Points",
      ...names,
      "Points where HIST beats primal-dual",
      "HIST intervals under 0.5 Gbps",
      "Optima not proved",
    ],
    ...costs,
  ]);
  const times = sets
    .filter(({ timed }) => timed)
    .map(({ name, rows }) => {
      const means = [...RIVALS, "optimal"].map((algorithm) => geometricMean(column(rows, algorithm, "seconds")));
      return [name, ...means.map(time), short((means[1] ?? 0) / (means[0] ?? 1))];
    });
  printTable("Time: the geometric mean of the points", [
    ["Figure", ...names, "Optimal", "Primal-dual ÷ HIST"],
    ...times,
  ]);
  console.log(
    `\nRunning a figure takes ${runs.map(({ figure, seconds }) => `${Math.round(seconds)} s (Fig. ${figure})`).join(", ")}.`,
  );
}

/**
 * HIST on a Waxman network of mean degree 4, a tenth of whose nodes are endpoints.
 * @param {number} endpoints
 * @param {number | undefined} ratio
 * @param {number} seed
 * @param {boolean} pruning
 */
function hist(endpoints, ratio, seed, pruning) {
  const { network, request } = core.openGenerated(
    { nodes: 10 * endpoints, seed, meanDegree: 4 },
    { share: 0.1, ratio, seed },
  );
  const engine = new core.Engine(network.packed);
  const {
    measures,
    virtualCost = 0,
    treesExamined = 0,
  } = engine.solve({ ...request, settings: { ...request.settings, pruning } }, () => {});
  engine.free();
  return { cost: measures.cost, virtualCost, treesExamined };
}

function pruning() {
  core.initSync({ module: readFileSync(join(root, "pkg/hoselab_bg.wasm")) });
  /** @param {number} count */
  const seeds = (count) => Array.from({ length: count }, (_, i) => i + 1);
  const rows = [1, undefined].flatMap((ratio) =>
    [4, 8, 12, 16].map((endpoints) => {
      const pairs = seeds(40).map((seed) => ({
        on: hist(endpoints, ratio, seed, true),
        off: hist(endpoints, ratio, seed, false),
      }));
      const trees = [pairs.map(({ on }) => on.treesExamined), pairs.map(({ off }) => off.treesExamined)].map((all) =>
        short(mean(all)),
      );
      const virtual = pairs.map(({ on, off }) => on.virtualCost / off.virtualCost);
      return [
        ratio ?? "1 to 256",
        endpoints,
        ...trees,
        `${mean(virtual).toFixed(3)} (${Math.max(...virtual).toFixed(2)})`,
        mean(pairs.map(({ on, off }) => on.cost / off.cost)).toFixed(3),
      ];
    }),
  );
  printTable("With pruning and without, on 40 instances a row", [
    [
      "Ratio",
      "Endpoints",
      "Trees with",
      "Trees without",
      "Virtual cost, with ÷ without (worst)",
      "Final cost, with ÷ without",
    ],
    ...rows,
  ]);
  const growth = [10, 100, 1000].map((endpoints) => [
    endpoints,
    ...[1, undefined].flatMap((ratio) => {
      const trees = mean(seeds(5).map((seed) => hist(endpoints, ratio, seed, true).treesExamined));
      return [short(trees), (trees / endpoints ** 2).toFixed(2)];
    }),
  ]);
  printTable("Trees examined with pruning, on 5 instances a row", [
    ["Endpoints p", "At ratio 1", "÷ p²", "At ratios 1 to 256", "÷ p²"],
    ...growth,
  ]);
  const degrees = [100, 300].map((nodes) => {
    const { network } = core.openGenerated(
      { nodes, seed: 1, meanDegree: undefined },
      { share: 0.1, ratio: 1, seed: 1 },
    );
    return `${short(network.ends.length / nodes)} at ${nodes} nodes`;
  });
  console.log(`\nThe paper's Waxman settings give a mean degree of ${degrees.join(" and ")}.`);
}

await figures();
pruning();
