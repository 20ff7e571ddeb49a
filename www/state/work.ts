// The document on screen, and the one way to change it.
import { batch, computed, signal } from "@preact/signals";
import type { Document, NetworkView, Problem } from "#core";
import { engine } from "../engine/lane";
import { refusal, refuse } from "./messages";
import { END, playing, selectedLink, step } from "./view";

/** A document and its layout: each node's x and y in turn, before any was moved. */
export interface Work extends Document {
  layout: Float32Array;
}

const NOTHING: Work = {
  network: {
    packed: "",
    title: "",
    origin: "",
    recipe: undefined,
    ids: [],
    labels: [],
    ends: [],
    weights: [],
    weightIsLatency: false,
    componentSizes: [],
    metrics: [],
    notes: [],
    warnings: [],
  },
  problem: { endpoints: [], metric: "hops", settings: { algorithm: "hist", pruning: true, timeLimit: 10 } },
  draw: { share: 0.1, ratio: undefined, seed: 1 },
  moved: [],
  layout: new Float32Array(),
};

export const work = signal<Work>(NOTHING);
export const started = computed(() => work.value !== NOTHING);
export const network = computed(() => work.value.network);
export const problem = computed(() => work.value.problem);
export const layout = computed(() => work.value.layout);
/** How many changes are waiting for the engine. */
export const pending = signal(0);

function show(next: Work): void {
  const now = work.peek();
  if (next.network !== now.network) selectedLink.value = undefined;
  if (next.problem !== now.problem) {
    step.value = END;
    playing.value = false;
  }
  work.value = next;
}

let queue: Promise<unknown> = Promise.resolve();

/**
 * Changes are taken in order, and each is checked by the engine before it is shown: a refused one
 * leaves the screen as it was. `alongside` runs as the change appears. Resolves to whether it was made.
 */
export function change(next: (now: Work) => Document | Promise<Document>, alongside?: () => void): Promise<boolean> {
  const make = async (): Promise<boolean> => {
    try {
      const now = work.peek();
      const wanted = await next(now);
      if (wanted.problem !== now.problem) await engine.on(wanted.network, (api) => api.check(wanted.problem));
      const layout =
        wanted.network === now.network ? now.layout : await engine.on(wanted.network, (api) => api.layout());
      batch(() => {
        refusal.value = undefined;
        show({ ...wanted, layout });
        alongside?.();
      });
      return true;
    } catch (error) {
      refuse(error);
      return false;
    } finally {
      pending.value--;
    }
  };
  pending.value++;
  const made = queue.then(make);
  queue = made;
  return made;
}

export function changeProblem(next: (now: Problem, network: NetworkView) => Partial<Problem>): Promise<boolean> {
  return change((now) => ({ ...now, problem: { ...now.problem, ...next(now.problem, now.network) } }));
}

export function changeSettings(settings: Partial<Problem["settings"]>): Promise<boolean> {
  return changeProblem((now) => ({ settings: { ...now.settings, ...settings } }));
}
