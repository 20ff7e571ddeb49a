// Challenge: the links that a student has chosen, and what the engine makes of them.
import { computed, effect, signal } from "@preact/signals";
import type { Attempt, Document } from "#core";
import { engine } from "../engine/lane";
import { parked, treeOf } from "../state/history";
import { flag, whole } from "../state/link-fields";
import { refuse } from "../state/messages";
import { chosenLinks, mode, whileIn } from "../state/view";
import { change, network, problem, resume, work } from "../state/work";

/** A seed is handed out to a class, so what it means must never change. */
const RECIPE = { nodes: 22, meanDegree: 3.6 };
const DRAW = { share: 0.4, ratio: 3 };

export const revealed = flag("reveal", whileIn("challenge"));

export const chosen = computed(() =>
  [...new Set(chosenLinks.value.split(",").map(whole))]
    .filter((link) => link !== undefined)
    .filter((link) => link < network.value.linksOn),
);
export const attempt = signal<Attempt | undefined>(undefined);
export const complete = computed(
  () => attempt.value?.cycle.length === 0 && attempt.value.missing.length === 0 && problem.value.endpoints.length > 0,
);

/** The seed that gives the problem on screen, if one does. */
export const seed = computed(() => {
  const [{ recipe }, { draw }] = [network.value, work.value];
  const seeded =
    recipe?.nodes === RECIPE.nodes &&
    recipe.meanDegree === RECIPE.meanDegree &&
    draw.share === DRAW.share &&
    draw.ratio === DRAW.ratio;
  return seeded && draw.seed === recipe.seed ? recipe.seed : undefined;
});

/** Whether a tree is waiting to be continued. */
export const underWay = (): boolean => Boolean(treeOf(parked.value.challenge?.work ?? ""));

function enter(): void {
  [mode.value, revealed.value] = ["challenge", false];
}

export const continueChallenge = (): Promise<boolean> => resume("challenge", enter);

/** An empty tree, on the network on screen. */
export const challengeHere = (): Promise<boolean> => change((now) => ({ ...now, tree: "" }), enter);

export function toggle(link: number): void {
  change((now) => {
    const others = chosen.value.filter((other) => other !== link);
    return { ...now, tree: (chosen.value.includes(link) ? others : [...others, link]).join() };
  }, enter);
}

export const seededProblem = (seed: number): Promise<Document> =>
  engine.call((api) => api.openGenerated({ ...RECIPE, seed }, { ...DRAW, seed }));

export const startChallenge = (seed: number): Promise<boolean> =>
  change(async () => ({ ...(await seededProblem(seed)), tree: "" }), enter);

export function keepAssessed(): () => void {
  return effect(() => {
    const [map, question, links] = [network.value, problem.value, Uint32Array.from(chosen.value)];
    let current = true;
    engine
      .on(map, (api) => api.assess(question, links))
      .then((made) => {
        if (current) attempt.value = made;
      }, refuse);
    return () => {
      current = false;
    };
  });
}
