// Challenge: the links that a student has chosen, and what the engine makes of them.
import { computed, effect, signal } from "@preact/signals";
import type { Attempt, Document } from "#core";
import { engine } from "../engine/lane";
import { setOwnWorkAside } from "../state/detour";
import { flag, linked, whole } from "../state/link-fields";
import { refuse } from "../state/messages";
import { mode, whileIn } from "../state/view";
import { change, network, problem, work } from "../state/work";

/** A seed is handed out to a class, so what it means must never change. */
const RECIPE = { nodes: 22, meanDegree: 3.6 };
const DRAW = { share: 0.4, ratio: 3 };

const tree = linked("tree", "", (text) => text, whileIn("challenge"));
export const revealed = flag("reveal", whileIn("challenge"));
/** In a link that has no scenario, it stands for the seeded problem. */
export const linkedSeed = linked<number | undefined>("seed", undefined, (text) => whole(text.slice(0, 9)));

export const chosen = computed(() =>
  [...new Set(tree.value.split(",").map(whole))]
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

let builtOn: string | undefined;

/** Whether there is a tree under way on the network on screen. */
export const underWay = (): boolean => chosen.value.length > 0 && builtOn === network.value.packed;

export function choose(links: readonly number[]): void {
  [tree.value, revealed.value] = [links.join(), false];
}

export const toggle = (link: number): void =>
  choose(chosen.value.includes(link) ? chosen.value.filter((other) => other !== link) : [...chosen.value, link]);

export const seededProblem = (seed: number): Promise<Document> =>
  engine.call((api) => api.openGenerated({ ...RECIPE, seed }, { ...DRAW, seed }));

export function startChallenge(seed: number): Promise<boolean> {
  setOwnWorkAside();
  return change(
    () => seededProblem(seed),
    () => {
      mode.value = "challenge";
      choose([]);
    },
  );
}

export function keepAssessed(): () => void {
  return effect(() => {
    const [map, question, links] = [network.value, problem.value, Uint32Array.from(chosen.value)];
    let current = true;
    builtOn = map.packed;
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
