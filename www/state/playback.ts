// Moving through the steps of the result: stepping, jumping and playing.
import { batch, computed, effect } from "@preact/signals";
import type { Frame, Stop } from "#core";
import { clamp } from "../ui/format";
import { cut } from "./cut";
import { selectedReservation } from "./failures";
import { showError } from "./messages";
import { animateInto, stopMotion } from "./motion";
import {
  chosenDetail,
  type Detail,
  END,
  pause,
  playing,
  rangeIn,
  requestedStep,
  requestStep,
  type StepRange,
  setPlaying,
  speed,
  stepIn,
} from "./playhead";
import { activeQuestion, askAbout, closeQuestion, predicting } from "./predict";
import { finalResult, shownResult } from "./result";
import { deselectLink, selectedVirtualLink } from "./selection";

/** At coarse detail, how long each stop is shown at speed 1. */
const MS_PER_MILESTONE = 1300;
/** The part of a stop's time that its motion takes. For the rest, the picture holds still to be read. */
const MOVING_PART = 0.74;
/** Steps that last less than this are too quick to read, so a slow machine may skip some to keep time. */
const LEAST_READABLE_MS = 100;
/** The timer never ticks more often than a screen redraws. */
const MS_PER_SCREEN_FRAME = 16;
/** Play answers this soon. Steps taken by hand in quicker succession are not animated. */
const PROMPT_MS = 300;

export const detail = computed<Detail>(() => chosenDetail.value ?? "fine");
export const lastStep = computed(() => (shownResult.value?.outline.steps ?? 1) - 1);
/** The requested step, limited to the steps that the result has. */
export const currentStep = computed(() => (shownResult.value ? stepIn(shownResult.value.outline) : 0));
/** The steps that the player covers: all of the result's, unless a lesson or a slide has called `limitSteps`. */
export const stepRange = computed((): StepRange => (shownResult.value ? rangeIn(shownResult.value.outline) : [0, 0]));

/** The steps that playback shows, each with its time at speed 1. The core sets the pace. */
const stops = computed((): readonly Stop[] => {
  const { stops = [], milestones = [] } = shownResult.value?.outline ?? {};
  const stopAt = (step: number): Stop => ({ step, seconds: MS_PER_MILESTONE / 1000 });
  const all = detail.value === "fine" ? stops : milestones.map(stopAt);
  const [first, last] = stepRange.value;
  const ends = [first, last].map((end) => all.find(({ step }) => step === end) ?? stopAt(end));
  return ends.toSpliced(1, 0, ...all.filter(({ step }) => first < step && step < last));
});

/** How long the motion into a frame takes when the user steps to it. */
function msByHand(frame: Frame): number {
  const isSwap = frame.cutOff.length > 0;
  const ms = isSwap ? 3000 : frame.spread.length || frame.regions.length || frame.failed !== undefined ? 2200 : 1000;
  return ms / speed.peek();
}

/** Goes to a step, or the nearest that the player covers. Reaching the last one ends playback. */
function seek(step: number): void {
  // While a result is being computed its length is unknown, so any step is accepted.
  const [first, last] = finalResult.peek() ? stepRange.peek() : [0, END];
  // The picture shows a selected link's cut instead of the step, so the cut has to go.
  if (cut.peek() || selectedReservation.peek() || selectedVirtualLink.peek()) deselectLink();
  const target = clamp(step, first, last);
  requestStep(finalResult.peek() && target === lastStep.peek() ? END : target);
  if (step >= last) pause();
}

/** The step that is `by` stops from the current one. At coarse detail the stops are the result's milestones. */
function stepAfter(by: number): number {
  const from = currentStep.peek();
  if (detail.peek() === "fine") return from + by;
  const all = stops.peek();
  const index = by > 0 ? all.findLastIndex(({ step }) => step <= from) : all.findIndex(({ step }) => step >= from);
  return all[clamp(index + by, 0, all.length - 1)]?.step ?? from;
}

/** Pauses, and goes to a step. */
export function jump(step: number): void {
  pause();
  stopMotion();
  seek(step);
}

let fetchingQuestion = false;

/** Moves on to a step, with motion. With Predict on, it first asks the question about that step, if there is one. */
async function advanceTo(step: number, msFor: (frame: Frame) => number): Promise<void> {
  if (fetchingQuestion) return;
  if (predicting.peek() && step <= stepRange.peek()[1]) {
    fetchingQuestion = true;
    const from = requestedStep.peek();
    const asked = await askAbout(step).finally(() => {
      fetchingQuestion = false;
    });
    if (asked) return stopMotion();
    if (from !== requestedStep.peek()) return;
  }
  animateInto(step, msFor);
  seek(step);
}

let lastStepByHand = -Infinity;

/** Moves `by` steps, and pauses. A step forward from a question skips the question. */
export function stepBy(by: number): void {
  const isHurried = performance.now() - lastStepByHand < PROMPT_MS || by > 1;
  lastStepByHand = performance.now();
  if (by < 0) jump(stepAfter(by));
  else if (activeQuestion.peek()) closeQuestion();
  else advanceTo(stepAfter(predicting.peek() ? 1 : by), isHurried ? () => 0 : msByHand).catch(showError);
  pause();
}

/** The step that shows a protected plan's working links, just before the first of them fails. */
function stepBeforeFailures(): number | undefined {
  const first = finalResult.peek()?.outline.failures[0]?.[1];
  return first !== undefined && first < stepRange.peek()[1] ? first - 1 : undefined;
}

/** Plays or pauses. From the last step, playback starts again: with the failures if there are any, or else at the first. */
export function togglePlay(): void {
  batch(() => {
    const play = !playing.value && finalResult.value !== undefined;
    closeQuestion();
    if (play && currentStep.value >= stepRange.value[1]) seek(stepBeforeFailures() ?? 0);
    setPlaying(play);
  });
}

/** Goes from stop to stop at the chosen speed whenever the player is playing. */
export function startPlaybackTimer(): void {
  effect(() => {
    if (!playing.value) return;
    const all = stops.value;
    const msPerSecond = 1000 / speed.value;
    const msOf = (index: number) => (all[index]?.seconds ?? 0) * msPerSecond;
    const firstWait = currentStep.peek() === stepRange.peek()[0] ? msOf(0) : Math.min(PROMPT_MS, msPerSecond);
    let due = performance.now() + firstWait;
    const tick = () => {
      const now = performance.now();
      let next = all.findIndex(({ step }) => step > currentStep.peek());
      if (next < 0) return jump(END);
      // Stops that are overdue and too brief to read are passed over.
      for (; next < all.length - 1 && msOf(next) < LEAST_READABLE_MS && due + msOf(next) <= now; next++)
        due += msOf(next);
      const ms = msOf(next);
      due = (ms < LEAST_READABLE_MS ? due : now) + ms;
      timer = setTimeout(tick, Math.max(due - now, MS_PER_SCREEN_FRAME));
      advanceTo(all[next]?.step ?? END, () => MOVING_PART * ms).catch(showError);
    };
    let timer = setTimeout(tick, firstWait);
    return () => clearTimeout(timer);
  });
}
