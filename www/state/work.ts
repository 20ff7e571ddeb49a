// The document on screen, and the one way to change it.
import { batch, computed, signal } from "@preact/signals";
import type { Document, EndpointDraw, Moved, NetworkView, Problem } from "#core";
import { engine } from "../engine/lane";
import { covering, type Layout, measured } from "../stage/layout";
import { fromText, future, isAt, type Kept, parked, past, type Remembered, record, remembered } from "./history";
import { refusal, refuse } from "./messages";
import { chosenLinks, END, playing, selectedLink, selectedNode, step } from "./view";

export interface Work extends Document {
  layout: Layout;
}

/** The paper's workload, as on the command line. */
export const USUAL_DRAW: EndpointDraw = { share: 0.1, ratio: undefined, seed: 1 };

const NOTHING: Work = {
  network: {
    packed: "",
    title: "",
    origin: "",
    recipe: undefined,
    ids: [],
    labels: [],
    linksOn: 0,
    ends: [],
    weights: [],
    weightIsLatency: false,
    onGlobe: false,
    componentSizes: [],
    metrics: [],
    notes: [],
    warnings: [],
  },
  problem: { endpoints: [], metric: "hops", settings: { algorithm: "hist", pruning: true, timeLimit: 10 } },
  draw: USUAL_DRAW,
  placement: { byForce: false, moved: [[], []] },
  savedView: undefined,
  layout: measured({ points: new Float32Array(), onMap: false, hasPlaces: false }, []),
};

export const work = signal<Work>(NOTHING);
export const started = computed(() => work.value !== NOTHING);
export const network = computed(() => work.value.network);
export const problem = computed(() => work.value.problem);
export const layout = computed(() => work.value.layout);
/** How many changes are waiting for the engine. */
export const pending = signal(0);

export const movedIn = ({ placement }: Document): Moved[] => placement.moved[placement.byForce ? 1 : 0];

export function withMoved<T extends Document>(document: T, moved: Moved[]): T {
  const { byForce, moved: both } = document.placement;
  return { ...document, placement: { byForce, moved: byForce ? [both[0], moved] : [moved, both[1]] } };
}

/** Without a layout of its own, a document gets one from the engine. A `tree` is a challenge's. */
type Next = Document & { layout?: Layout | undefined; tree?: string | undefined };

async function prepared({ tree: _, ...wanted }: Next, now: Work): Promise<Work> {
  if (wanted.problem !== now.problem || wanted.network !== now.network) {
    await engine.on(wanted.network, (api) => api.check(wanted.problem));
  }
  const arrange = () => engine.on(wanted.network, (api) => api.layout(wanted.placement.byForce, movedIn(wanted)));
  return {
    ...wanted,
    layout: covering(wanted.layout ?? (await arrange()), wanted.problem.endpoints),
  };
}

function show(next: Work): void {
  const now = work.peek();
  if (next.network !== now.network) [selectedLink.value, selectedNode.value] = [undefined, undefined];
  if (next.problem !== now.problem || next.network !== now.network) [step.value, playing.value] = [END, false];
  refusal.value = undefined;
  work.value = next;
}

let lastGesture: { name?: string | undefined; made?: Work } = {};
let queue: Promise<unknown> = Promise.resolve();

/** `next` may give up by returning undefined. `alongside` is told what was on screen before. */
function enqueue(
  next: (now: Work) => Next | undefined | Promise<Next | undefined>,
  alongside: (before: Remembered) => void,
): Promise<boolean> {
  const make = async (): Promise<boolean> => {
    try {
      const now = work.peek();
      const wanted = await next(now);
      if (!wanted) return false;
      const ready = await prepared(wanted, now);
      batch(() => {
        const before = remembered(now);
        show(ready);
        if (wanted.tree !== undefined) chosenLinks.value = wanted.tree;
        alongside(before);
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

/**
 * Changes are taken in order, and each is checked by the engine before it is shown: a refused one
 * leaves the screen as it was. `alongside` runs as the change appears, and the view that it sets
 * says which desk the change is for. Changes in a row with one `gesture`, such as a slider's, are undone
 * together. Resolves to whether it was made.
 */
export function change(
  next: Parameters<typeof enqueue>[0],
  alongside?: () => void,
  gesture?: string,
): Promise<boolean> {
  return enqueue(next, (before) => {
    const continues = gesture !== undefined && gesture === lastGesture.name && before === lastGesture.made;
    lastGesture = { name: gesture, made: work.peek() };
    alongside?.();
    record(before === NOTHING ? undefined : before, !continues);
  });
}

async function recall(item: Remembered): Promise<Next> {
  if (typeof item !== "string") return item;
  const { scenario, tree } = fromText(item);
  return { ...(await engine.call((api) => api.openLink(scenario))), tree };
}

/**
 * Returns to a desk as it was left. `alongside` must set a view that belongs to it. A desk that was never
 * left starts from what is on screen.
 */
export async function resume(desk: Kept, alongside: () => void): Promise<boolean> {
  if (isAt(desk) && !pending.peek()) {
    batch(alongside);
    return true;
  }
  return enqueue(
    (now) => recall(parked.peek()[desk]?.work ?? now),
    (before) => {
      alongside();
      record(before, false);
    },
  );
}

function travel(from: typeof past, to: typeof past): Promise<boolean> {
  return enqueue(
    () => from.peek().slice(-1).map(recall)[0],
    (before) => ([from.value, to.value] = [from.value.slice(0, -1), [...to.value, before]]),
  );
}

export const undo = (): Promise<boolean> => travel(past, future);
export const redo = (): Promise<boolean> => travel(future, past);

export function changeProblem(
  next: (now: Problem, network: NetworkView) => Partial<Problem>,
  gesture?: string,
): Promise<boolean> {
  return change(
    (now) => ({ ...now, problem: { ...now.problem, ...next(now.problem, now.network) } }),
    undefined,
    gesture,
  );
}

export function changeSettings(settings: Partial<Problem["settings"]>): Promise<boolean> {
  return changeProblem((now) => ({ settings: { ...now.settings, ...settings } }));
}
