// The clock of the picture's motion. A step forward is animated; a jump, a step back and a new result are not.
import { effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Frame } from "#core";
import { frame } from "./result";

export interface StepMotion {
  /** The frame that was on screen before. */
  previous: Frame;
  /** From 0 to 1. */
  progress: number;
  /** How long the whole motion takes. */
  ms: number;
}

/** A motion any briefer would only flicker. */
const LEAST_MS = 220;

const state = signal<StepMotion | undefined>(undefined);
/** Undefined while the picture is at rest. */
export const motion: ReadonlySignal<StepMotion | undefined> = state;

let expected: { step: number; msFor(frame: Frame): number } | undefined;

/** Asks that the frame of `step` be animated when it arrives from the engine. */
export function animateInto(step: number, msFor: (frame: Frame) => number): void {
  expected = { step, msFor };
}

/** Shows the end of the present motion at once, and animates no frame that is on its way. */
export function stopMotion(): void {
  expected = undefined;
  state.value = undefined;
}

export function startMotionClock(): void {
  let previous: Frame | undefined;
  effect(() => {
    const from = previous;
    previous = frame.value;
    const ms = previous && previous.step === expected?.step ? expected.msFor(previous) : 0;
    if (previous?.step === expected?.step) expected = undefined;
    if (!from || ms < LEAST_MS || matchMedia("(prefers-reduced-motion: reduce)").matches) {
      state.value = undefined;
      return;
    }
    const start = performance.now();
    const tick = () => {
      const progress = (performance.now() - start) / ms;
      state.value = progress < 1 && state.peek() ? { previous: from, progress, ms } : undefined;
      if (state.peek()) request = requestAnimationFrame(tick);
    };
    state.value = { previous: from, progress: 0, ms };
    let request = requestAnimationFrame(tick);
    return () => cancelAnimationFrame(request);
  });
}
