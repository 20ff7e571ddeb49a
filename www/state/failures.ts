// What a selected link does to a plan that is more than a bare tree: it breaks, or shows the traffic that fills it.
import { computed, effect, signal, untracked } from "@preact/signals";
import type { WorstTraffic } from "#core";
import { engine } from "../engine/client";
import { isBareTree } from "../model/plan";
import { validSelectedLink } from "./cut";
import { editing } from "./editing";
import { showError } from "./messages";
import { animateInto } from "./motion";
import { END, pause, requestedStep, requestStep } from "./playhead";
import { finalResult, type Result } from "./result";
import { sendingSide } from "./selection";

const TAKEOVER_MS = 1600;

/** What the selected link reserves. A bare tree explains that by the link's cut, and so this is undefined for one. */
export const selectedReservation = computed(() => {
  const result = finalResult.value;
  if (!result || isBareTree(result.run.request)) return undefined;
  return result.report.links.find(({ link }) => link === validSelectedLink.value);
});

/** The step at which a link fails, if the plan is protected and uses that link while none is down. */
export const failureStep = (result: Result | undefined, link: number | undefined): number | undefined =>
  result?.outline.failures.find(([failed]) => failed === link)?.[1];

const fetched = signal<{ question: object; answer: WorstTraffic } | undefined>(undefined);

const question = computed(() => {
  const result = finalResult.value;
  const link = selectedReservation.value?.link;
  const side = sendingSide.value;
  return result && link !== undefined && side !== undefined ? { result, link, side } : undefined;
});

/** The answer to "Why this much?" */
export const worstTraffic = computed(() =>
  fetched.value?.question === question.value ? fetched.value?.answer : undefined,
);

export function startFollowingFailures(): void {
  effect(() => {
    const asked = question.value;
    if (!asked) return;
    engine
      .withRun(asked.result.run, (api) => api.worstTraffic(asked.link, asked.side === 1))
      .then((answer) => {
        if (asked === question.peek()) fetched.value = { question: asked, answer };
      }, showError);
  });

  // A link is down for as long as it is selected.
  let stepShown: number | undefined;
  effect(() => {
    const result = finalResult.value;
    if (!result) return;
    const step = editing.value ? undefined : failureStep(result, validSelectedLink.value);
    untracked(() => {
      if (step !== undefined && step !== requestedStep.value) {
        pause();
        animateInto(step, () => TAKEOVER_MS);
        requestStep(step);
      } else if (step === undefined && stepShown === requestedStep.value) requestStep(END);
    });
    stepShown = step;
  });
}
