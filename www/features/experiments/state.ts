// The experiment on screen. A change to it starts it anew, and so does a link to it.
import { batch, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { NetworkView, PaperFigure, Row, Sweep } from "#core";
import { engine } from "../../engine/client";
import { changeDocument, currentDocument } from "../../state/document";
import { dismissError, showError, showNotice } from "../../state/messages";
import { bytesOf } from "../../state/open-files";
import { presenting } from "../../state/presenting";
import { oneOf, urlField } from "../../state/url-fields";
import { embedded, setMode, whileIn } from "../../state/view";
import { FIGURE_NAMES, FIGURES, MEASURES, type Measure, VARIABLES } from "./figures";
import { Runner } from "./runner";

const inExperiments = whileIn("experiments");
const state = {
  figure: urlField<PaperFigure | undefined>("figure", undefined, oneOf(FIGURE_NAMES), inExperiments),
  measure: urlField<Measure | undefined>("y", undefined, oneOf(MEASURES), inExperiments),
  runner: signal<Runner | undefined>(undefined),
};
/** The sweep as JSON, and its given networks as share links write them. */
const sweepText = urlField("sweep", "", (text) => text, inExperiments);
const mapsText = urlField("maps", "", (text) => text, inExperiments);

/** The figure of the paper that the sweep reproduces, if any. */
export const figure: ReadonlySignal<PaperFigure | undefined> = state.figure;
export const runner: ReadonlySignal<Runner | undefined> = state.runner;

export function chooseMeasure(measure: Measure): void {
  state.measure.value = measure;
}

export function clearFigure(): void {
  state.figure.value = undefined;
}

/** The link's text for what is running. */
let running = "";
/** Real maps for Figures 8 and 9, kept while other figures are looked at. */
let maps: readonly NetworkView[] = [];
let requests = 0;

function scenarioOf(network: NetworkView): Promise<string> {
  const { request, draw } = currentDocument.peek();
  return engine.withNetwork(network, (api) =>
    api.share({ ...request, endpoints: [], metric: "hops" }, draw, { byForce: false, moved: [[], []] }),
  );
}

/** A sweep that the core refuses leaves the one before it running. Resolves to whether it started. */
export async function run(sweep: Sweep, given: readonly NetworkView[], onStarted?: () => void): Promise<boolean> {
  const request = ++requests;
  try {
    const points = await engine.call((api) =>
      api.points(
        sweep,
        given.map(({ packed }) => packed),
      ),
    );
    const scenarios = await Promise.all(given.map(scenarioOf));
    if (request !== requests) return false;
    runner.peek()?.stop();
    const next = new Runner(sweep, given, points);
    if (!sweep.onGiven && sweep.vary === "nodes" && given.length) maps = given;
    batch(() => {
      state.runner.value = next;
      sweepText.value = JSON.stringify(sweep);
      mapsText.value = scenarios.join();
      dismissError();
      running = sweepText.value + mapsText.value;
      onStarted?.();
    });
    next.start();
    return true;
  } catch (error) {
    showError(error);
    return false;
  }
}

export async function runFigure(name: PaperFigure): Promise<void> {
  const sweep = await engine.call((api) => api.paperSweep(name));
  await run(sweep, name === "fig8" || name === "fig9" ? maps : [], () => {
    state.figure.value = name;
    state.measure.value = undefined;
  });
}

export async function runOwn(): Promise<void> {
  const sweep = await engine.call((api) => api.paperSweep("fig12"));
  const own = { ...sweep, values: VARIABLES.ratio.values, nodes: 60, meanDegree: 3.5 };
  await run(own, [], () => {
    clearFigure();
    chooseMeasure("overOptimum");
  });
}

export const shownMeasure = (): Measure =>
  state.measure.value ?? (figure.value ? FIGURES[figure.value].measure : "cost");

export async function setMaps(files: File[]): Promise<void> {
  const current = runner.peek();
  const open = async (file: File) => {
    const bytes = await bytesOf(file);
    const members = (await engine.call((api) => api.listArchive(file.name, bytes))).map(({ path }) => path);
    // From Rocketfuel's own archive, the paper's two maps.
    const papers = members.filter((path) => /(^|\/)(1239.1239|7018.7018)\/edges$/.test(path));
    const chosen = papers.length ? papers : [undefined];
    return Promise.all(
      chosen.map(
        async (member) =>
          (await engine.call((api) => api.openFile(file.name, bytes, currentDocument.peek().draw, member))).network,
      ),
    );
  };
  const added = (await Promise.all(files.map(open))).flat();
  maps = added.length ? [...maps.filter((map) => !added.some(({ packed }) => packed === map.packed)), ...added] : [];
  if (current) await run(current.sweep, maps);
}

/** Shows one round of a row in the player. */
export function openInstance({ point, algorithm }: Row, round: number): void {
  const current = runner.peek();
  if (!current) return;
  changeDocument(
    () => engine.call((api) => api.openTrial(...current.request, point, round, algorithm)),
    () => {
      setMode("explore");
      const bare = embedded.value || presenting.value;
      showNotice(
        `This is round ${round + 1} of ${current.sweep.rounds}.${bare ? "" : " The plot is still under Experiments."}`,
      );
    },
  );
}

async function follow(sweep: string, scenarios: string): Promise<void> {
  const given = await Promise.all(
    scenarios
      .split(",")
      .filter(Boolean)
      .map((text) => engine.call((api) => api.openLink(text))),
  );
  let parsed: Sweep;
  try {
    parsed = JSON.parse(sweep);
  } catch {
    throw new Error("The experiment in this link is cut off or damaged. Copy the whole link again.");
  }
  await run(
    parsed,
    given.map(({ network }) => network),
  );
}

export function startFollowingAddress(): () => void {
  return effect(() => {
    const sweep = sweepText.value;
    const scenarios = mapsText.value;
    const name = figure.value;
    if (sweep && sweep + scenarios !== running) follow(sweep, scenarios).catch(showError);
    else if (!sweep && name) runFigure(name).catch(showError);
  });
}
