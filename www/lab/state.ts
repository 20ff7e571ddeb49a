// The experiment on screen. A change to it starts it anew, and so does a link to it.
import { batch, effect, signal } from "@preact/signals";
import type { NetworkView, PaperFigure, Row, Sweep } from "#core";
import { engine } from "../engine/lane";
import { linked, oneOf } from "../state/link-fields";
import { announce, refusal, refuse } from "../state/messages";
import { bytesOf } from "../state/open";
import { presenting } from "../state/present";
import { embedded, mode, whileIn } from "../state/view";
import { change, work } from "../state/work";
import { FIGURE_NAMES, FIGURES, MEASURES, type Measure, VARIABLES } from "./figures";
import { Runner } from "./runner";

const here = whileIn("experiments");
export const figure = linked<PaperFigure | undefined>("figure", undefined, oneOf(FIGURE_NAMES), here);
export const measure = linked<Measure | undefined>("y", undefined, oneOf(MEASURES), here);
/** As JSON, and the given networks as share links write them. */
const sweepText = linked("sweep", "", (text) => text, here);
const mapsText = linked("maps", "", (text) => text, here);

export const runner = signal<Runner | undefined>(undefined);
/** The link's text for what is running. */
let running = "";
/** Real maps for Figures 8 and 9, kept while other figures are looked at. */
let maps: readonly NetworkView[] = [];
let requests = 0;

function scenarioOf(network: NetworkView): Promise<string> {
  const { problem, draw } = work.peek();
  return engine.on(network, (api) =>
    api.share({ ...problem, endpoints: [], metric: "hops" }, draw, { byForce: false, moved: [[], []] }),
  );
}

/** A sweep that the core refuses leaves the one before it running. Resolves to whether it started. */
export async function run(sweep: Sweep, given: readonly NetworkView[], alongside?: () => void): Promise<boolean> {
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
      [runner.value, refusal.value, sweepText.value, mapsText.value] = [
        next,
        undefined,
        JSON.stringify(sweep),
        scenarios.join(),
      ];
      running = sweepText.value + mapsText.value;
      alongside?.();
    });
    next.start();
    return true;
  } catch (error) {
    refuse(error);
    return false;
  }
}

export async function runFigure(name: PaperFigure): Promise<void> {
  const sweep = await engine.call((api) => api.paperSweep(name));
  await run(
    sweep,
    name === "fig8" || name === "fig9" ? maps : [],
    () => ([figure.value, measure.value] = [name, undefined]),
  );
}

export async function runOwn(): Promise<void> {
  const sweep = await engine.call((api) => api.paperSweep("fig12"));
  const own = { ...sweep, values: VARIABLES.ratio.values, nodes: 60, meanDegree: 3.5 };
  await run(own, [], () => ([figure.value, measure.value] = [undefined, "overOptimum"]));
}

export const shownMeasure = (): Measure => measure.value ?? (figure.value ? FIGURES[figure.value].measure : "cost");

export async function setMaps(files: File[]): Promise<void> {
  const now = runner.peek();
  const open = async (file: File) => {
    const bytes = await bytesOf(file);
    const members = (await engine.call((api) => api.listArchive(file.name, bytes))).map(({ path }) => path);
    // From Rocketfuel's own archive, the paper's two maps.
    const papers = members.filter((path) => /(^|\/)(1239.1239|7018.7018)\/edges$/.test(path));
    const chosen = papers.length ? papers : [undefined];
    return Promise.all(
      chosen.map(
        async (member) =>
          (await engine.call((api) => api.openFile(file.name, bytes, work.peek().draw, member))).network,
      ),
    );
  };
  const added = (await Promise.all(files.map(open))).flat();
  maps = added.length ? [...maps.filter((map) => !added.some(({ packed }) => packed === map.packed)), ...added] : [];
  if (now) await run(now.sweep, maps);
}

/** Shows one round of a row in the player. */
export function openInstance({ point, algorithm }: Row, round: number): void {
  const now = runner.peek();
  if (!now) return;
  change(
    () => engine.call((api) => api.openTrial(...now.plan, point, round, algorithm)),
    () => {
      mode.value = "explore";
      const bare = embedded.value || presenting.value;
      announce(
        `This is round ${round + 1} of ${now.sweep.rounds}.${bare ? "" : " The plot is still under Experiments."}`,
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

export function keepFollowingTheLink(): () => void {
  return effect(() => {
    const [sweep, scenarios, name] = [sweepText.value, mapsText.value, figure.value];
    if (sweep && sweep + scenarios !== running) follow(sweep, scenarios).catch(refuse);
    else if (!sweep && name) runFigure(name).catch(refuse);
  });
}
