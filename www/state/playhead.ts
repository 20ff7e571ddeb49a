// The player's own values: its step, its speed and its detail, which are in the address so that opening a link sets
// them, whether it is playing, and the steps that it covers. The rules for moving through a result are in playback.ts.
import { type ReadonlySignal, signal } from "@preact/signals";
import type { Outline } from "#core";
import { oneOf, parseWholeNumber, urlField } from "./url-fields";

/** A step number that means the last step that the player covers, so it can be used before the result is known. */
export const END = Number.MAX_SAFE_INTEGER;
/** Likewise the first. No link carries it, so whoever requests it requests the step's number once that is known. */
export const START = -1;
export const SPEEDS = [0.5, 1, 2, 4, 16, 64, 256];
const DETAILS = ["fine", "coarse"] as const;
/** At fine detail the player stops at every step, and at coarse detail only at the main ones. */
export type Detail = (typeof DETAILS)[number];

export type StepRange = readonly [first: number, last: number];
/** Chooses the steps that the player covers. It is asked anew for each result, whose steps may be numbered otherwise. */
export type StepLimit = (outline: Outline) => StepRange;

const state = {
  limits: { slide: signal<StepLimit | undefined>(undefined), lesson: signal<StepLimit | undefined>(undefined) },
  step: urlField("step", END, parseWholeNumber, (): boolean => requestedStep.value !== START),
  playing: signal(false),
  speed: urlField("speed", 1, oneOf(SPEEDS)),
  detail: urlField<Detail | undefined>("detail", undefined, oneOf(DETAILS)),
};

/** The step to show. It may lie past the end of the result, which then shows its last step. */
export const requestedStep: ReadonlySignal<number> = state.step;
export const playing: ReadonlySignal<boolean> = state.playing;
export const speed: ReadonlySignal<number> = state.speed;
/** Undefined until the user or a lesson chooses one. */
export const chosenDetail: ReadonlySignal<Detail | undefined> = state.detail;

export function requestStep(step: number): void {
  state.step.value = step;
}

/**
 * Keeps the player to some of the steps. Whoever sets a limit lifts it again, with `undefined`.
 * On a slide of a lesson's page, the slide's limit comes first.
 */
export function limitSteps(limit: StepLimit | undefined, by: "slide" | "lesson" = "slide"): void {
  state.limits[by].value = limit;
}

/** The steps of a result that the player covers. */
export function rangeIn(outline: Outline): StepRange {
  const [first, last] = (state.limits.slide.value ?? state.limits.lesson.value)?.(outline) ?? [0, END];
  const end = Math.min(last, outline.steps - 1);
  return [Math.min(first, end), end];
}

/** The step of a result that is to be shown. A link may name one outside the player's range, and still shows it. */
export function stepIn(outline: Outline): number {
  const [first, last] = rangeIn(outline);
  if (requestedStep.value === START) return first;
  return requestedStep.value === END ? last : Math.min(requestedStep.value, outline.steps - 1);
}

export function setPlaying(playing: boolean): void {
  state.playing.value = playing;
}

export const pause = (): void => setPlaying(false);

export function setSpeed(speed: number): void {
  state.speed.value = speed;
}

/** Moves `by` places along `SPEEDS`, unless that would leave the list. */
export function changeSpeed(by: number): void {
  setSpeed(SPEEDS[SPEEDS.indexOf(speed.value) + by] ?? speed.value);
}

export function chooseDetail(detail: Detail): void {
  state.detail.value = detail;
}
