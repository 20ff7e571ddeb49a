// The player's own values: its step, whether it is playing, its speed and its detail. All but `playing` are in the
// address, so opening a link sets them. The rules for moving through a result are in playback.ts.
import { type ReadonlySignal, signal } from "@preact/signals";
import { oneOf, parseWholeNumber, urlField } from "./url-fields";

/** A step number that means the last step of any result, so it can be used before the result is known. */
export const END = Number.MAX_SAFE_INTEGER;
export const SPEEDS = [0.5, 1, 2, 4, 16, 64, 256];
const DETAILS = ["fine", "coarse"] as const;
/** At fine detail the player stops at every step, and at coarse detail only at the main ones. */
export type Detail = (typeof DETAILS)[number];

const state = {
  step: urlField("step", END, parseWholeNumber),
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
