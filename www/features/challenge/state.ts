// Challenge: the links that a student has chosen, and what the engine makes of them.
import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Attempt, Document } from "#core";
import { engine } from "../../engine/client";
import { challengeTree } from "../../state/challenge-tree";
import { changeDocument, currentDocument, network, request, resumeWorkspace } from "../../state/document";
import { showError } from "../../state/messages";
import { parseWholeNumber, urlFlag } from "../../state/url-fields";
import { setMode, whileIn } from "../../state/view";

/** A seed is handed out to a class, so what it means must never change. */
const RECIPE = { nodes: 22, meanDegree: 3.6 };
const DRAW = { share: 0.4, ratio: 3 };

const state = {
  revealed: urlFlag("reveal", whileIn("challenge")),
  attempt: signal<Attempt | undefined>(undefined),
};

/** Whether the student's tree is shown beside HIST's and the optimum. */
export const revealed: ReadonlySignal<boolean> = state.revealed;
/** The engine's assessment of the chosen links. */
export const attempt: ReadonlySignal<Attempt | undefined> = state.attempt;

export function toggleRevealed(): void {
  state.revealed.value = !state.revealed.value;
}

export const chosen = computed(() =>
  [...new Set(challengeTree.value.split(",").map(parseWholeNumber))]
    .filter((link) => link !== undefined)
    .filter((link) => link < network.value.linksOn),
);

export const complete = computed(
  () => attempt.value?.cycle.length === 0 && attempt.value.missing.length === 0 && request.value.endpoints.length > 0,
);

/** The seed that gives the problem on screen, if one does. */
export const seed = computed(() => {
  const { recipe } = network.value;
  const { draw } = currentDocument.value;
  const seeded =
    recipe?.nodes === RECIPE.nodes &&
    recipe.meanDegree === RECIPE.meanDegree &&
    draw.share === DRAW.share &&
    draw.ratio === DRAW.ratio;
  return seeded && draw.seed === recipe.seed ? recipe.seed : undefined;
});

function enter(): void {
  setMode("challenge");
  state.revealed.value = false;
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

export const seededProblem = (seed: number): Promise<Document> =>
  engine.call((api) => api.openGenerated({ ...RECIPE, seed }, { ...DRAW, seed }));

export const startChallenge = (seed: number): Promise<boolean> =>
  changeDocument(async () => ({ ...(await seededProblem(seed)), tree: "" }), enter);

export function startAssessing(): () => void {
  return effect(() => {
    const currentNetwork = network.value;
    const currentProblem = request.value;
    const links = Uint32Array.from(chosen.value);
    let current = true;
    engine
      .withNetwork(currentNetwork, (api) => api.assess(currentProblem, links))
      .then((made) => {
        if (current) state.attempt.value = made;
      }, showError);
    return () => {
      current = false;
    };
  });
}
