// The chosen algorithm's result, ready to play, and the frame of the present step.
import { computed, effect, signal, untracked } from "@preact/signals";
import type { Frame, Outline, Report } from "#core";
import { engine, type Run } from "../engine/lane";
import { chosenJob } from "./jobs";
import { refuse } from "./messages";
import { step } from "./view";
import { network, problem } from "./work";

export interface Result {
  run: Run;
  report: Report;
  outline: Outline;
}

/** How long an outdated result stays, so that a quick recomputation does not flicker. */
const LINGER_MS = 200;

const state = computed(() => chosenJob.value.state.value);
const report = computed(() => state.value.value);
const ended = computed(() => state.value.status === "ended");
const latest = signal<{ result: Result; frame: Frame } | undefined>(undefined);
const drawable = computed(() => (latest.value?.result.run.network === network.value ? latest.value : undefined));

/** What the picture shows: also the best tree of a search under way, and for a moment the result before. */
export const shown = computed(() => drawable.value?.result);
export const frame = computed(() => drawable.value?.frame);
/** The final result of the problem on screen. */
export const result = computed(() => {
  const now = shown.value;
  return now && now.report === report.value && !now.run.goingOn ? now : undefined;
});
/** Why the algorithm gave no tree. */
export const declined = computed(() => state.value.refusal);

async function show(run: Run, report: Report, isCurrent: () => boolean): Promise<void> {
  const outline = await engine.playing(run, (api) => api.outline());
  if (!isCurrent()) return;
  const frame = await engine.playing(run, (api) => api.frame(run.goingOn ? outline.steps : step.peek()));
  if (isCurrent()) latest.value = { result: { run, report, outline }, frame };
}

function showOnChange(): () => void {
  const [now, goingOn] = [report.value, !ended.value];
  if (!now) {
    const timer = setTimeout(() => (latest.value = undefined), problem.value.endpoints.length ? LINGER_MS : 0);
    return () => clearTimeout(timer);
  }
  let current = true;
  const run = { network: network.peek(), problem: problem.peek(), outcome: now.outcome, goingOn };
  untracked(() => show(run, now, () => current)).catch(refuse);
  return () => {
    current = false;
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

export function keepResultShown(): void {
  effect(showOnChange);
  for (const cause of [step, result]) cause.subscribe(() => void fetchFrames().catch(refuse));
}
