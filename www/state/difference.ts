// What the last change in Explore did to the result.
import { computed, effect, signal } from "@preact/signals";
import { type Difference, differenceOf, type SolvedNetwork } from "../model/difference";
import { END, requestedStep } from "./playhead";
import { finalResult, type Result } from "./result";
import { mode } from "./view";

/** How long the links that changed are marked. */
const MARKED_MS = 2500;

const last = signal<{ result: Result; difference: Difference | undefined } | undefined>(undefined);
const isMarked = signal(false);
const difference = computed(() => (last.value?.result === finalResult.value ? last.value?.difference : undefined));

/** The cost before the change that led to the result on screen. */
export const costBefore = computed(() => difference.value?.costBefore);
/** The links that the change affected, for a moment after it and only on the finished tree. */
export const changedLinks = computed(() =>
  isMarked.value && requestedStep.value === END ? difference.value?.links : undefined,
);

export function startComparingResults(): void {
  let before: SolvedNetwork | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  effect(() => {
    if (mode.value !== "explore") {
      before = undefined;
      last.value = undefined;
      return;
    }
    const result = finalResult.value;
    if (!result || result.report === before?.report) return;
    const after = { network: result.run.network, report: result.report };
    const found = before && differenceOf(before, after);
    before = after;
    last.value = { result, difference: found };
    isMarked.value = Boolean(found?.links.length);
    clearTimeout(timer);
    timer = setTimeout(() => {
      isMarked.value = false;
    }, MARKED_MS);
  });
}
