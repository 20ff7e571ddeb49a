// Challenge: the level, the links that a student has chosen, and what the engine makes of them.
import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Attempt, SolveRequest } from "#core";
import { engine } from "../../engine/client";
import { challengeTree } from "../../state/challenge-tree";
import { changeDocument, currentDocument, network, request, resumeWorkspace } from "../../state/document";
import { optimalJob } from "../../state/jobs";
import { showError } from "../../state/messages";
import { done, markDone } from "../../state/progress";
import { oneOf, parseWholeNumber, urlField, urlFlag } from "../../state/url-fields";
import { setMode, whileIn } from "../../state/view";
import { LEVELS, type Level, numberOf } from "./levels";

const HINTS = ["link", "exchange"] as const;
/** The costliest link, or a way to make the tree cheaper. */
export type HintName = (typeof HINTS)[number];

const state = {
  revealed: urlFlag("reveal", whileIn("challenge")),
  hint: urlField<HintName | undefined>("hint", undefined, oneOf(HINTS), whileIn("challenge")),
  assessed: signal<{ request: SolveRequest; attempt: Attempt } | undefined>(undefined),
};

/** Whether the student's tree is shown beside HIST's and the optimum. */
export const revealed: ReadonlySignal<boolean> = state.revealed;

/** The engine's assessment of the chosen links. That of another problem does not count. */
export const attempt = computed(() => {
  const assessed = state.assessed.value;
  return assessed?.request === request.value ? assessed.attempt : undefined;
});

export function toggleRevealed(): void {
  state.revealed.value = !state.revealed.value;
  state.hint.value = undefined;
}

export const chosen = computed(() =>
  [...new Set(challengeTree.value.split(",").map(parseWholeNumber))]
    .filter((link) => link !== undefined)
    .filter((link) => link < network.value.linksOn),
);

export const complete = computed(
  () => attempt.value?.cycle.length === 0 && attempt.value.missing.length === 0 && request.value.endpoints.length > 0,
);

/** Whether the student's tree overloads a link or is too slow. */
export const breaksLimits = computed(() => {
  const breaches = attempt.value?.breaches;
  return breaches !== undefined && (breaches.overloaded.length > 0 || breaches.isTooSlow);
});

/** Whether the student's tree is proved to be the cheapest. */
export const solved = computed(() => {
  const optimum = optimalJob.value.state.value.value?.measures;
  return complete.value && !breaksLimits.value && optimum?.status === "optimal" && attempt.value?.cost === optimum.cost;
});

/** The hint on screen. Only a whole tree that fits and could be cheaper has any. */
export const hintName = computed(() =>
  complete.value && !breaksLimits.value && !solved.value ? state.hint.value : undefined,
);

/** Goes on to the next hint, and after the last takes it away. */
export function nextHint(): void {
  const shown = state.hint.value;
  state.hint.value = HINTS[shown ? HINTS.indexOf(shown) + 1 : 0];
  state.revealed.value = false;
}

/** The level and the seed that give the problem on screen, if any do. */
export const level = computed(() => LEVELS.find((other) => other.poses(currentDocument.value)));
export const seed = computed(() => level.value && currentDocument.value.draw.seed);

export const isSolved = (which: Level): boolean => done.value.has(`level ${numberOf(which)}`);

function enter(): void {
  setMode("challenge");
  state.revealed.value = false;
  state.hint.value = undefined;
}

export const continueChallenge = (): Promise<boolean> => resumeWorkspace("challenge", enter);

/** An empty tree, on the network on screen. */
export const challengeHere = (): Promise<boolean> => changeDocument((current) => ({ ...current, tree: "" }), enter);

export function toggleChosenLink(link: number): void {
  changeDocument((current) => {
    const others = chosen.value.filter((other) => other !== link);
    return { ...current, tree: (chosen.value.includes(link) ? others : [...others, link]).join() };
  }, enter);
}

/** Makes the exchange of a hint. Links that carry nothing go too, since they could close a cycle with the new ones. */
export function makeExchange({ links, exchange }: Attempt): void {
  const kept = links.map(({ link }) => link).filter((link) => !exchange?.leaving.includes(link));
  changeDocument((current) => ({ ...current, tree: [...kept, ...(exchange?.entering ?? [])].join() }), enter);
}

export const startChallenge = (which: Level, seed = 1): Promise<boolean> =>
  changeDocument(async () => ({ ...(await which.problem(seed)), tree: "" }), enter);

/** Has the chosen links assessed whenever they change, and notes a level that is solved. */
export function startAssessing(): () => void {
  const stops = [
    effect(() => {
      const currentNetwork = network.value;
      const problem = request.value;
      const links = Uint32Array.from(chosen.value);
      let current = true;
      engine
        .withNetwork(currentNetwork, (api) => api.assess(problem, links))
        .then((made) => {
          if (current) state.assessed.value = { request: problem, attempt: made };
        }, showError);
      return () => {
        current = false;
      };
    }),
    effect(() => {
      if (solved.value && level.value) markDone(`level ${numberOf(level.value)}`);
    }),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}
