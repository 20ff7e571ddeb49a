// Solves whatever is on screen, whenever it changes, and keeps the frame of the present step.
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { proxy } from "comlink";
import type { Frame, NetworkView, Outline, Problem, Report } from "#core";
import { engine, Lane, type Run, Stopped } from "../engine/lane";
import { messageOf, refuse } from "./messages";
import { step } from "./view";
import { network, problem } from "./work";

export interface Result {
  run: Run;
  report: Report;
  outline: Outline;
}

/** How long an outdated result stays, so that a quick recomputation does not flicker. */
const LINGER_MS = 200;

const solver = new Lane();
const latest = signal<{ result: Result; frame: Frame } | undefined>(undefined);
const drawable = computed(() => (latest.value?.result.run.network === network.value ? latest.value : undefined));

/** What the picture shows. For a moment after a change it belongs to the problem before. */
export const shown = computed(() => drawable.value?.result);
export const frame = computed(() => drawable.value?.frame);
/** The result of the problem on screen. */
export const result = computed(() => (shown.value?.run.problem === problem.value ? shown.value : undefined));
/** From 0 to 1 while solving. */
export const progress = signal<number | undefined>(undefined);
/** Why the algorithm declined the problem. */
export const declined = signal<string | undefined>(undefined);

async function solve(network: NetworkView, problem: Problem, isCurrent: () => boolean): Promise<void> {
  const listener = proxy((done: number) => {
    if (isCurrent() && progress.peek() !== undefined) progress.value = done;
  });
  const run = { network, problem, outcome: await solver.on(network, (api) => api.solve(problem, listener)) };
  if (!isCurrent()) return;
  const summary = await engine.playing(run, (api) => api.summary());
  const frame = await engine.playing(run, (api) => api.frame(step.peek()));
  if (!isCurrent()) return;
  batch(() => {
    latest.value = { result: { run, ...summary }, frame };
    progress.value = undefined;
  });
}

function solveOnChange(): () => void {
  const [map, wanted] = [network.value, problem.value];
  let current = true;
  const clear = () => {
    if (!result.peek()) latest.value = undefined;
  };
  const timer = setTimeout(clear, wanted.endpoints.length ? LINGER_MS : 0);
  declined.value = undefined;
  progress.value = wanted.endpoints.length ? 0 : undefined;
  if (wanted.endpoints.length) {
    untracked(() => solve(map, wanted, () => current)).catch((error: unknown) => {
      if (!current || error instanceof Stopped) return;
      progress.value = undefined;
      declined.value = messageOf(error);
    });
  }
  return () => {
    current = false;
    clearTimeout(timer);
    solver.stop();
  };
}

let fetching = false;

/** One request at a time, so that a fast scrub skips frames instead of queueing them. */
async function fetchFrames(): Promise<void> {
  if (fetching) return;
  fetching = true;
  try {
    for (let now = result.peek(); now; now = result.peek()) {
      const wanted = Math.min(step.peek(), now.outline.steps - 1);
      if (frame.peek()?.step === wanted) break;
      const fetched = await engine.playing(now.run, (api) => api.frame(wanted));
      if (result.peek() === now) latest.value = { result: now, frame: fetched };
    }
  } finally {
    fetching = false;
  }
}

export function keepSolved(): void {
  effect(solveOnChange);
  for (const cause of [step, result]) cause.subscribe(() => void fetchFrames().catch(refuse));
}
