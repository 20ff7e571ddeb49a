// The worker's side of the engine: the wasm, the loaded network and the run being played.
import { expose } from "comlink";
import * as core from "#core";
import { measureLayout } from "../model/layout";

let engine: core.Engine | undefined;
let player: core.Player | undefined;

function loadedEngine(): core.Engine {
  if (!engine) throw new Error("No network is loaded.");
  return engine;
}

function loadedPlayer(): core.Player {
  if (!player) throw new Error("No run is being played.");
  return player;
}

function experiment<T>(sweep: core.Sweep, given: string[], trials: core.Trial[], ask: (of: core.Experiment) => T): T {
  const made = new core.Experiment(sweep, given, trials);
  try {
    return ask(made);
  } finally {
    made.free();
  }
}

const api = {
  start(wasm: ArrayBuffer): void {
    core.initSync({ module: wasm });
  },
  /** Holds a lock for as long as this worker lives, so that the page can wait for its death. */
  holdLock: (name: string): Promise<void> =>
    new Promise((held, failed) => {
      navigator.locks.request(name, () => new Promise(() => held())).catch(failed);
    }),
  load(packed: string): void {
    const next = new core.Engine(packed);
    engine?.free();
    engine = next;
  },
  play(problem: core.Problem, outcome: string, inProgress: boolean): void {
    const next = loadedEngine().play(problem, outcome, inProgress);
    player?.free();
    player = next;
  },

  openExample: core.openExample,
  openBlank: core.openBlank,
  unproject(x: number, y: number): [number, number] {
    const [longitude = 0, latitude = 0] = core.unproject(x, y);
    return [longitude, latitude];
  },
  listArchive: core.listArchive,
  openFile: core.openFile,
  openGenerated: core.openGenerated,
  openLink: core.openLink,
  holdsEndpoints: core.holdsEndpoints,
  parseBandwidth: core.parseBandwidth,
  parseNumber: core.parseNumber,

  scenarioFile: (...parts: Parameters<core.Engine["scenarioFile"]>) => loadedEngine().scenarioFile(...parts),
  endpointsFile: (problem: core.Problem) => loadedEngine().endpointsFile(problem),
  layout(byForce: boolean, moved: core.Moved[]) {
    const layout = loadedEngine().layout(byForce);
    const { values: points, onMap, hasPlaces } = layout;
    layout.free();
    return measureLayout({ points, onMap, hasPlaces }, moved);
  },
  edit: (edit: core.Edit) => loadedEngine().edit(edit),
  drawEndpoints: (draw: core.EndpointDraw) => loadedEngine().drawEndpoints(draw),
  readEndpoints: (name: string, bytes: Uint8Array) => loadedEngine().readEndpoints(name, bytes),
  check: (problem: core.Problem) => loadedEngine().check(problem),
  solve: (problem: core.Problem, listener: (done: number, soFar?: core.Report) => void) =>
    loadedEngine().solve(problem, listener),
  unshared: (problem: core.Problem) => loadedEngine().unshared(problem),
  assess: (problem: core.Problem, links: Uint32Array) => loadedEngine().assess(problem, links),
  share: (problem: core.Problem, draw: core.EndpointDraw, placement: core.Placement) =>
    loadedEngine().share(problem, draw, placement),

  reservationsFile: () => loadedPlayer().reservationsFile(),
  graphmlFile: (title: string, drawn: Float32Array) => loadedPlayer().graphmlFile(title, drawn),
  paperSweep: core.paperSweep,
  points: (sweep: core.Sweep, given: string[]) => experiment(sweep, given, [], (of) => of.points()),
  trial: (sweep: core.Sweep, given: string[], point: number, round: number) =>
    experiment(sweep, given, [], (of) => of.trial(point, round)),
  rows: (sweep: core.Sweep, given: string[], trials: core.Trial[]) =>
    experiment(sweep, given, trials, (of) => of.rows()),
  csv: (sweep: core.Sweep, given: string[], trials: core.Trial[]) => experiment(sweep, given, trials, (of) => of.csv()),
  openTrial: (sweep: core.Sweep, given: string[], point: number, round: number, algorithm: core.Algorithm) =>
    experiment(sweep, given, [], (of) => of.open(point, round, algorithm)),

  question: (step: number) => loadedPlayer().question(step),
  judge: (step: number, answer: core.Answer) => loadedPlayer().judge(step, answer),
  outline: () => loadedPlayer().outline(),
  frame: (step: number) => loadedPlayer().frame(step),
  cut: (link: number) => loadedPlayer().cut(link),
};

export type Api = typeof api;
expose(api);
