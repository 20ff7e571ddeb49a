// The chosen algorithm's result, ready to play, and the frame of the requested step.
// A frame is what the picture shows at one step. The engine makes each frame on request.
import { computed, effect, signal, untracked } from "@preact/signals";
import type { Frame, Outline, Report } from "#core";
import { engine, type Run } from "../engine/client";
import { network, request } from "./document";
import { chosenJob } from "./jobs";
import { showError } from "./messages";
import { stepIn } from "./playhead";

export interface Result {
  /** What a worker needs in order to make the frames. */
  run: Run;
  /** The tree and its cost. */
  report: Report;
  /** What the player needs: the number of steps, the phases and the pseudocode. */
  outline: Outline;
}

/** How long an outdated result stays on screen, so that a quick recomputation does not flicker. */
const LINGER_MS = 200;

const jobState = computed(() => chosenJob.value.state.value);
const jobReport = computed(() => jobState.value.value);
const jobEnded = computed(() => jobState.value.status === "ended");
/** The last result that the engine has loaded, and the last frame that it has made of it. */
const latest = signal<{ result: Result; frame: Frame } | undefined>(undefined);
/** A result cannot be drawn on any network but its own. */
const drawable = computed(() => (latest.value?.result.run.network === network.value ? latest.value : undefined));

/** What the picture shows. It may be the best tree of a search in progress, or for a moment an outdated result. */
export const shownResult = computed(() => drawable.value?.result);
export const frame = computed(() => drawable.value?.frame);
/** The finished result of the problem on screen, and undefined until there is one. */
export const finalResult = computed(() => {
  const shown = shownResult.value;
  return shown && shown.report === jobReport.value && !shown.run.inProgress ? shown : undefined;
});
/** Why the algorithm gave no tree. */
export const solveError = computed(() => jobState.value.error);

/** Fetches the outline and a first frame, and shows them unless a newer report has come in the meantime. */
async function loadResult(run: Run, report: Report, isCurrent: () => boolean): Promise<void> {
  const outline = await engine.withRun(run, (api) => api.outline());
  if (!isCurrent()) return;
  const frame = await engine.withRun(run, (api) => api.frame(run.inProgress ? outline.steps : stepIn(outline)));
  if (isCurrent()) latest.value = { result: { run, report, outline }, frame };
}

/** An effect: loads each report of the chosen job, and clears the picture while there is none. */
function followChosenJob(): () => void {
  const report = jobReport.value;
  const inProgress = !jobEnded.value;
  if (!report) {
    const clear = () => {
      latest.value = undefined;
    };
    const timer = setTimeout(clear, request.value.endpoints.length ? LINGER_MS : 0);
    return () => clearTimeout(timer);
  }
  let current = true;
  const run = { network: network.peek(), request: request.peek(), outcome: report.outcome, inProgress };
  untracked(() => loadResult(run, report, () => current)).catch(showError);
  return () => {
    current = false;
  };
}

let fetching = false;

/** Fetches until the frame is that of the requested step. With one request at a time, a fast scrub skips frames. */
async function fetchFrames(): Promise<void> {
  if (fetching) return;
  fetching = true;
  try {
    for (let result = finalResult.peek(); result; result = finalResult.peek()) {
      const step = stepIn(result.outline);
      if (frame.peek()?.step === step) break;
      const fetched = await engine.withRun(result.run, (api) => api.frame(step));
      if (finalResult.peek() === result) latest.value = { result, frame: fetched };
    }
  } finally {
    fetching = false;
  }
}

export function startFetchingFrames(): void {
  effect(followChosenJob);
  const refetch = () => void fetchFrames().catch(showError);
  computed(() => finalResult.value && stepIn(finalResult.value.outline)).subscribe(refetch);
  finalResult.subscribe(refetch);
}
