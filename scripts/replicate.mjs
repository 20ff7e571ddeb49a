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

const HEURISTICS = ["hist", "primal-dual", "bfs", "steiner"];
const TITLES = ["HIST", "Primal-dual", "BFS", "Steiner"];
const FIGURES_OF_TIME = [9, 11];
const maps = process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? ".", path));

/** @typedef {Record<string, string>[]} Rows */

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
  const download = async (name) => {
    const started = page.waitForEvent("download");
    await page.getByRole("button", { name }).click();
    return started;
  };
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
  const plot = await download("Plot (SVG)");
  await plot.saveAs(join(root, `docs/images/fig${figure}.svg`));
  const csv = await download("Rows (CSV)");
  const rows = table(readFileSync(await csv.path(), "utf8"), ",");
  return { figure, seconds, rows };
}

/**
 * One algorithm's values in a column, point by point.
 * @param {Rows} rows
 * @param {string} algorithm
 * @param {string} name
 */
function column(rows, algorithm, name) {
  return rows.filter((row) => row.algorithm === algorithm).map((row) => Number(row[name]));
}

/**
 * A figure's rows, in one group for its generated networks and one for each given map.
 * @param {{ figure: number, rows: Rows }} run
 */
function byNetwork({ figure, rows }) {
  const networks = new Set(rows.map(({ network }) => network));
  return [...networks].map((network) => {
    const label = network?.replaceAll('"', "");
    const name = label ? `Fig. ${figure}, ${label}` : `Fig. ${figure}`;
    return { figure, name, rows: rows.filter((row) => row.network === network) };
  });
}

/** @param {{ name: string, rows: Rows }[]} groups */
function printCosts(groups) {
  const lines = groups.map(({ name, rows }) => {
    const ratios = HEURISTICS.map((algorithm) => {
      const points = column(rows, algorithm, "over_optimum");
      const worst = points.length > 1 ? ` (${Math.max(...points).toFixed(2)})` : "";
      return mean(points).toFixed(3) + worst;
    });
    const hist = column(rows, "hist", "cost");
    const primalDual = column(rows, "primal-dual", "cost");
    const histWins = hist.filter((cost, i) => cost < (primalDual[i] ?? 0)).length;
    const narrowIntervals = column(rows, "hist", "cost_ci95").filter((ci95) => ci95 < 500).length;
    const unproved = column(rows, "optimal", "rounds_unproved").reduce((sum, count) => sum + count);
    return [name, hist.length, ...ratios, histWins, narrowIntervals, unproved];
  });
  const counts = ["Points where HIST beats primal-dual", "HIST intervals under 0.5 Gbps", "Optima not proved"];
  const header = ["Figure", "Points", ...TITLES, ...counts];
  printTable("Cost over the optimum: the mean (and the worst point)", [header, ...lines]);
}

/** @param {{ name: string, rows: Rows }[]} groups */
function printTimes(groups) {
  const lines = groups.map(({ name, rows }) => {
    /** @param {string} algorithm */
    const seconds = (algorithm) => geometricMean(column(rows, algorithm, "seconds"));
    const times = [...HEURISTICS, "optimal"].map(seconds).map(time);
    return [name, ...times, short(seconds("primal-dual") / seconds("hist"))];
  });
  const header = ["Figure", ...TITLES, "Optimal", "Primal-dual ÷ HIST"];
  printTable("Time: the geometric mean of the points", [header, ...lines]);
}

async function figures() {
  installBrowsers();
  // Loaded late, because the build may just have installed it.
  const { chromium } = await import("@playwright/test");
  const browser = await chromium.launch(chromiumOptions());
  const page = await browser.newPage();
  await page.goto(`${pathToFileURL(join(root, "dist/index.html"))}#view=experiments`);
  const runs = [];
  for (const figure of [7, 8, 9, 10, 11, 12]) runs.push(await runFigure(page, figure));
  await browser.close();

  const groups = runs.flatMap(byNetwork);
  printCosts(groups.filter(({ figure }) => !FIGURES_OF_TIME.includes(figure)));
  printTimes(groups.filter(({ figure }) => FIGURES_OF_TIME.includes(figure)));
  const durations = runs.map(({ figure, seconds }) => `${Math.round(seconds)} s (Fig. ${figure})`);
  console.log(`\nRunning a figure takes ${durations.join(", ")}.`);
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
  const settings = { ...request.settings, pruning };
  const { measures, virtualCost = 0, treesExamined = 0 } = engine.solve({ ...request, settings }, () => {});
  engine.free();
  return { cost: measures.cost, virtualCost, treesExamined };
}

/** @param {number} count */
const seeds = (count) => Array.from({ length: count }, (_, i) => i + 1);

function printEffectOfPruning() {
  const rows = [1, undefined].flatMap((ratio) =>
    [4, 8, 12, 16].map((endpoints) => {
      const pairs = seeds(40).map((seed) => ({
        on: hist(endpoints, ratio, seed, true),
        off: hist(endpoints, ratio, seed, false),
      }));
      const virtual = pairs.map(({ on, off }) => on.virtualCost / off.virtualCost);
      return [
        ratio ?? "1 to 256",
        endpoints,
        short(mean(pairs.map(({ on }) => on.treesExamined))),
        short(mean(pairs.map(({ off }) => off.treesExamined))),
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
}

function printTreesExamined() {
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
}

function printMeanDegrees() {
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
core.initSync({ module: readFileSync(join(root, "pkg/hoselab_bg.wasm")) });
printEffectOfPruning();
printTreesExamined();
printMeanDegrees();
