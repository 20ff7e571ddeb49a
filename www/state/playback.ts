// Moving through the steps of the result: stepping, jumping and playing.
import { batch, computed, effect } from "@preact/signals";
import { clamp } from "../ui/format";
import { cut } from "./cut";
import { showError } from "./messages";
import {
  chosenDetail,
  type Detail,
  END,
  pause,
  playing,
  requestedStep,
  requestStep,
  setPlaying,
  speed,
} from "./playhead";
import { activeQuestion, askAbout, closeQuestion, predicting } from "./predict";
import { finalResult, shownResult } from "./result";
import { deselectLink } from "./selection";

/** At speed 1: long enough to read a short sentence. */
const MS_PER_STEP = 1300;
/** Steps that last less than this are too quick to read, so a slow machine may skip some to keep time. */
const LEAST_READABLE_MS = 100;
/** The timer never ticks more often than a screen redraws. */
const MS_PER_SCREEN_FRAME = 16;
/** A longer trace starts at coarse detail, or it would play for many minutes. */
const MOST_STEPS_IN_FULL = 100;

/** The detail in use: the chosen one, or else the one that suits the length of the result. */
export const detail = computed<Detail>(
  () => chosenDetail.value ?? ((shownResult.value?.outline.steps ?? 0) > MOST_STEPS_IN_FULL ? "coarse" : "fine"),
);
export const lastStep = computed(() => (shownResult.value?.outline.steps ?? 1) - 1);
/** The requested step, limited to the steps that the result has. */
export const currentStep = computed(() => Math.min(requestedStep.value, lastStep.value));
/** How long a step's animation may take. */
export const motionMs = computed(() => (0.6 * MS_PER_STEP) / speed.value);

/** Goes to a step. Reaching the last one ends playback. */
function seek(step: number): void {
  // While a result is being computed its length is unknown, so any step is accepted.
  const last = finalResult.peek() ? lastStep.peek() : END;
  // The picture shows a selected link's cut instead of the step, so the cut has to go.
  if (cut.peek()) deselectLink();
  requestStep(step >= last ? END : Math.max(0, step));
  if (step >= last) pause();
}

/** The step that is `by` stops from the current one. At coarse detail the stops are the result's milestones. */
function stepAfter(by: number): number {
  const from = currentStep.peek();
  if (detail.peek() === "fine") return from + by;
  const stops = shownResult.peek()?.outline.milestones ?? [];
  const index = by > 0 ? stops.findLastIndex((stop) => stop <= from) : stops.findIndex((stop) => stop >= from);
  return stops[clamp(index + by, 0, stops.length - 1)] ?? from;
}

/** Pauses, and goes to a step. */
export function jump(step: number): void {
  pause();
  seek(step);
}

let fetchingQuestion = false;

/** Moves `by` stops. With Predict on, a move forward first asks the question about the next stop, if there is one. */
async function advance(by: number): Promise<void> {
  if (!predicting.peek() || by < 0) return seek(stepAfter(by));
  if (fetchingQuestion) return;
  fetchingQuestion = true;
  const from = requestedStep.peek();
  const next = stepAfter(1);
  const asked = await askAbout(next).finally(() => {
    fetchingQuestion = false;
  });
  if (!asked && from === requestedStep.peek()) seek(next);
}

/** Moves `by` stops, and pauses. A step forward from a question skips the question. */
export function stepBy(by: number): void {
  if (activeQuestion.peek() && by > 0) closeQuestion();
  else advance(by).catch(showError);
  pause();
}

/** Plays or pauses. From the last step, playback starts again at the first. */
export function togglePlay(): void {
  batch(() => {
    const play = !playing.value && finalResult.value !== undefined;
    closeQuestion();
    if (play && currentStep.value === lastStep.value) seek(0);
    setPlaying(play);
  });
}

/** Advances the step at the chosen speed whenever the player is playing. */
export function startPlaybackTimer(): void {
  effect(() => {
    if (!playing.value) return;
    const interval = MS_PER_STEP / speed.value;
    let lastTick = performance.now();
    const tick = () => {
      const stepsDue = interval < LEAST_READABLE_MS ? Math.round((performance.now() - lastTick) / interval) : 1;
      lastTick = performance.now();
      if (currentStep.peek() === lastStep.peek()) pause();
      else advance(Math.max(1, stepsDue)).catch(showError);
    };
    const timer = setInterval(tick, Math.max(interval, MS_PER_SCREEN_FRAME));
    return () => clearInterval(timer);
  });
}
