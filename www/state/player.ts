// Moving through the steps of the result.

import { batch, computed, effect } from "@preact/signals";
import { clamp } from "../format";
import { refuse } from "./messages";
import { ask, asking, moveOn, predicting } from "./predict";
import { result, shown } from "./result";
import { cut } from "./selection";
import { chosenDetail, type Detail, END, playing, SPEEDS, selectedLink, speed, step } from "./view";

/** At speed 1: long enough to read a short sentence. */
const MS_PER_STEP = 1300;
/** A longer trace starts with less detail, or it would play for many minutes. */
const MOST_STEPS_IN_FULL = 100;

export const detail = computed<Detail>(
  () => chosenDetail.value ?? ((shown.value?.outline.steps ?? 0) > MOST_STEPS_IN_FULL ? "coarse" : "fine"),
);
export const lastStep = computed(() => (shown.value?.outline.steps ?? 1) - 1);
export const position = computed(() => Math.min(step.value, lastStep.value));
/** How long a step's motion may take. */
export const motionMs = computed(() => (0.6 * MS_PER_STEP) / speed.value);

export function seek(to: number): void {
  // A result that is on its way opens at the step asked for.
  const last = result.peek() ? lastStep.peek() : END;
  // A link's cut takes the place of the step's picture.
  if (cut.peek()) selectedLink.value = undefined;
  step.value = to >= last ? END : Math.max(0, to);
  if (to >= last) playing.value = false;
}

/** The step `by` stops away from the present one, at the present detail. */
function stepAfter(by: number): number {
  const [from, stops] = [position.peek(), shown.peek()?.outline.milestones ?? []];
  if (detail.peek() === "fine") return from + by;
  const index = by > 0 ? stops.findLastIndex((stop) => stop <= from) : stops.findIndex((stop) => stop >= from);
  return stops[clamp(index + by, 0, stops.length - 1)] ?? from;
}

export function jump(to: number): void {
  playing.value = false;
  seek(to);
}

let waiting = false;

/** Moves `by` stops on, unless Predict has a question first. */
async function advance(by: number): Promise<void> {
  if (!predicting.peek() || by < 0) return seek(stepAfter(by));
  if (waiting) return;
  waiting = true;
  const [from, next] = [step.peek(), stepAfter(1)];
  const asked = await ask(next).finally(() => (waiting = false));
  if (!asked && from === step.peek()) seek(next);
}

export function stepBy(by: number): void {
  if (asking.peek() && by > 0) moveOn();
  else advance(by).catch(refuse);
  playing.value = false;
}

export function togglePlay(): void {
  batch(() => {
    const play = !playing.value && result.value !== undefined;
    moveOn();
    if (play && position.value === lastStep.value) seek(0);
    playing.value = play;
  });
}

export function changeSpeed(by: number): void {
  speed.value = SPEEDS[SPEEDS.indexOf(speed.value) + by] ?? speed.value;
}

export function keepPlaying(): void {
  effect(() => {
    if (!playing.value) return;
    const interval = MS_PER_STEP / speed.value;

    let last = performance.now();
    const timer = setInterval(
      () => {
        // A slow machine skips steps at high speeds, and never at those meant for reading.
        const due = interval < 100 ? Math.round((performance.now() - last) / interval) : 1;
        last = performance.now();
        if (position.peek() === lastStep.peek()) playing.value = false;
        else advance(Math.max(1, due)).catch(refuse);
      },
      Math.max(interval, 16),
    );
    return () => clearInterval(timer);
  });
}
