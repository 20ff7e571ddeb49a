// What the last change in Explore did to the result.
import { computed, effect, signal } from "@preact/signals";
import { type Difference, differenceOf, type SolvedNetwork } from "../model/difference";
import { hasPlan } from "../model/limits";
import { END, requestedStep } from "./playhead";
import { finalResult, type Result } from "./result";
import { mode } from "./view";

/** How long the links that changed are marked. */
const MARKED_MS = 2500;

/** The newest result, and how it differs from the one before it. */
const newest = signal<{ result: Result; difference: Difference | undefined } | undefined>(undefined);
const isMarked = signal(false);
const difference = computed(() => (newest.value?.result === finalResult.value ? newest.value?.difference : undefined));

/** The cost before the change that led to the result on screen. */
export const costBefore = computed(() => difference.value?.costBefore);
/** The links that the change affected, for a moment after it and only on the finished tree. */
export const changedLinks = computed(() =>
  isMarked.value && requestedStep.value === END ? difference.value?.links : undefined,
);

let previous: SolvedNetwork | undefined;
const freshStarts = signal(0);

/** Makes the next result stand by itself: a slide is no change to the one before it. */
export function forgetLastResult(): void {
  previous = undefined;
  newest.value = undefined;
  freshStarts.value++;
}

/** Compares each new result in Explore with the one before it. */
export function startComparingResults(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  effect(() => {
    void freshStarts.value;
    if (mode.value !== "explore") {
      previous = undefined;
      newest.value = undefined;
      return;
    }
    const result = finalResult.value;
    if (!result || result.report === previous?.report) return;
    if (!hasPlan(result.report.measures)) {
      previous = undefined;
      return;
    }
    const current = { network: result.run.network, report: result.report };
    const change = previous && differenceOf(previous, current);
    previous = current;
    newest.value = { result, difference: change };
    isMarked.value = Boolean(change?.links.length);
    clearTimeout(timer);
    timer = setTimeout(() => {
      isMarked.value = false;
    }, MARKED_MS);
  });
}
