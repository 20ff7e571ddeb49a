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
  play(request: core.SolveRequest, outcome: string, inProgress: boolean): void {
    const next = loadedEngine().play(request, outcome, inProgress);
    player?.free();
    player = next;
  },

  openExample: core.openExample,
  openBlank: core.openBlank,
  listArchive: core.listArchive,
  openFile: core.openFile,
  readFile: core.readFile,
  openGenerated: core.openGenerated,
  openLink: core.openLink,
  openDeck: core.openDeck,
  shareDeck: core.shareDeck,
  comparisonCsv: core.comparisonCsv,
  comparisonLatex: core.comparisonLatex,
  holdsEndpoints: core.holdsEndpoints,
  parseBandwidth: core.parseBandwidth,
  parseAttribute: core.parseAttribute,
  parseNumber: core.parseNumber,

  scenarioFile: (...parts: Parameters<core.Engine["scenarioFile"]>) => loadedEngine().scenarioFile(...parts),
  endpointsFile: (request: core.SolveRequest) => loadedEngine().endpointsFile(request),
  layout(byForce: boolean, moved: core.Moved[]) {
    const layout = loadedEngine().layout(byForce);
    const { values: points, onMap, hasPlaces } = layout;
    layout.free();
    return measureLayout({ points, onMap, hasPlaces }, moved);
  },
  edit: (call: core.EditCall, drawn: Float32Array) => loadedEngine().edit(call, drawn),
  drawEndpoints: (draw: core.EndpointDraw) => loadedEngine().drawEndpoints(draw),
  readEndpoints: (name: string, bytes: Uint8Array, options: core.TableOptions) =>
    loadedEngine().readEndpoints(name, bytes, options),
  readTree: (request: core.SolveRequest, name: string, bytes: Uint8Array) =>
    loadedEngine().readTree(request, name, bytes),
  check: (request: core.SolveRequest) => loadedEngine().check(request),
  solve: (request: core.SolveRequest, listener: (done: number, soFar?: core.Report) => void) =>
    loadedEngine().solve(request, listener),
  unshared: (request: core.SolveRequest) => loadedEngine().unshared(request),
  curve: (request: core.SolveRequest, listener: (done: number, soFar: core.Curve) => void) =>
    loadedEngine().curve(request, listener),
  assess: (request: core.SolveRequest, links: Uint32Array) => loadedEngine().assess(request, links),
  share: (request: core.SolveRequest, draw: core.EndpointDraw, placement: core.Placement) =>
    loadedEngine().share(request, draw, placement),

  reservationsFile: () => loadedPlayer().reservationsFile(),
  graphmlFile: (title: string, drawn: Float32Array) => loadedPlayer().graphmlFile(title, drawn),
  paperSweep: core.paperSweep,
  points: (sweep: core.Sweep, given: string[]) => experiment(sweep, given, [], (of) => of.points()),
  trial: (sweep: core.Sweep, given: string[], point: number, round: number) =>
    experiment(sweep, given, [], (of) => of.trial(point, round)),
  rows: (sweep: core.Sweep, given: string[], trials: core.Trial[]) =>
    experiment(sweep, given, trials, (of) => of.rows()),
  gaps: (sweep: core.Sweep, given: string[], trials: core.Trial[]) =>
    experiment(sweep, given, trials, (of) => of.gaps()),
  claim: (sweep: core.Sweep, given: string[], trials: core.Trial[], figure: core.PaperFigure) =>
    experiment(sweep, given, trials, (of) => of.claim(figure)),
  latex: (sweep: core.Sweep, given: string[], trials: core.Trial[], quantity: core.Quantity) =>
    experiment(sweep, given, trials, (of) => of.latex(quantity)),
  csv: (sweep: core.Sweep, given: string[], trials: core.Trial[]) => experiment(sweep, given, trials, (of) => of.csv()),
  openTrial: (sweep: core.Sweep, given: string[], point: number, round: number, algorithm: core.Algorithm) =>
    experiment(sweep, given, [], (of) => of.open(point, round, algorithm)),

  question: (step: number) => loadedPlayer().question(step),
  judge: (step: number, answer: core.Answer) => loadedPlayer().judge(step, answer),
  outline: () => loadedPlayer().outline(),
  frame: (step: number) => loadedPlayer().frame(step),
  virtualCut: (step: number, ends: [number, number]) => loadedPlayer().virtualCut(step, ...ends),
  cut: (link: number) => loadedPlayer().cut(link),
  worstTraffic: (link: number, backward: boolean) => loadedPlayer().worstTraffic(link, backward),
};

export type Api = typeof api;
expose(api);
