// Moving through the steps of the result.
import { batch, computed, effect } from "@preact/signals";
import { clamp } from "../format";
import { result, shown } from "./result";
import { chosenDetail, type Detail, END, playing, SPEEDS, speed, step } from "./view";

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
  if (result.peek()) step.value = to >= lastStep.peek() ? END : Math.max(0, to);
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

export const stepBy = (by: number): void => jump(stepAfter(by));

export function togglePlay(): void {
  batch(() => {
    if (!playing.value && position.value === lastStep.value) seek(0);
    playing.value = !playing.value && result.value !== undefined;
  });
}

export function changeSpeed(by: number): void {
  speed.value = SPEEDS[SPEEDS.indexOf(speed.value) + by] ?? speed.value;
}

export function keepPlaying(): void {
  effect(() => {
    if (!playing.value) return;
    const interval = MS_PER_STEP / speed.value;
    const tick = Math.max(interval, 30);
    const timer = setInterval(() => {
      seek(stepAfter(Math.round(tick / interval)));
      if (position.peek() === lastStep.peek()) playing.value = false;
    }, tick);
    return () => clearInterval(timer);
  });
}
