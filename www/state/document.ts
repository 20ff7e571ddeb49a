// The document on screen: the network, the endpoints, the settings and the layout.
// Every change goes through one queue, is checked by the engine, and only then appears and enters the undo history.
import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Document, NetworkView, Settings, SolveRequest } from "#core";
import { engine } from "../engine/client";
import { type LaidOutDocument, movedIn } from "../model/document";
import { FIRST_DRAW } from "../model/draw";
import { type Layout, measureLayout } from "../model/layout";
import { setChallengeTree } from "./challenge-tree";
import {
  decodeSnapshot,
  isActiveWorkspace,
  recordChange,
  recordUndoOrRedo,
  type Snapshot,
  type Stacks,
  snapshotOf,
  undoHistory,
  type WorkspaceName,
} from "./history";
import { dismissError, showError } from "./messages";
import { END, pause, requestStep } from "./playhead";
import { clearSelection } from "./selection";

export const DEFAULT_SETTINGS: Settings = { algorithm: "hist", pruning: true, timeLimit: 10 };

/** The placeholder until the first document has opened. */
const EMPTY_DOCUMENT: LaidOutDocument = {
  network: {
    packed: "",
    title: "",
    origin: "",
    recipe: undefined,
    ids: [],
    labels: [],
    linksOn: 0,
    ends: [],
    attributes: {} as NetworkView["attributes"],
    estimatedLatencies: [],
    weightIsLatency: false,
    onGlobe: false,
    componentSizes: [],
    metrics: [],
    notes: [],
    warnings: [],
  },
  request: { endpoints: [], metric: "hops", settings: DEFAULT_SETTINGS },
  draw: FIRST_DRAW,
  placement: { byForce: false, moved: [[], []] },
  savedView: undefined,
  layout: measureLayout({ points: new Float32Array(), onMap: false, hasPlaces: false }, []),
};

const state = {
  document: signal(EMPTY_DOCUMENT),
  pendingChanges: signal(0),
};

export const currentDocument: ReadonlySignal<LaidOutDocument> = state.document;
/** How many changes are waiting for the engine. */
export const pendingChanges: ReadonlySignal<number> = state.pendingChanges;
export const hasDocument = computed(() => currentDocument.value !== EMPTY_DOCUMENT);
export const network = computed(() => currentDocument.value.network);
export const request = computed(() => currentDocument.value.request);
export const layout = computed(() => currentDocument.value.layout);

/** What a change asks for. Without a `layout`, the engine computes one. `tree` is the student's, in the challenge. */
type NextDocument = Document & { layout?: Layout | undefined; tree?: string | undefined };

/**
 * Makes the next document from the current one. It returns undefined to change nothing, and throws to show an error.
 */
type Update = (current: LaidOutDocument) => NextDocument | undefined | Promise<NextDocument | undefined>;

/** Throws if the engine rejects the problem. */
async function checkAndLayOut({ tree: _, ...next }: NextDocument, current: LaidOutDocument): Promise<LaidOutDocument> {
  if (next.request !== current.request || next.network !== current.network) {
    await engine.withNetwork(next.network, (api) => api.check(next.request));
  }
  const layout =
    next.layout ?? (await engine.withNetwork(next.network, (api) => api.layout(next.placement.byForce, movedIn(next))));
  return { ...next, layout };
}

/** Puts a document on screen, and resets what referred to the one before. */
function show(next: LaidOutDocument): void {
  const current = currentDocument.peek();
  if (next.network !== current.network) clearSelection();
  if (next.request !== current.request || next.network !== current.network) {
    requestStep(END);
    pause();
  }
  dismissError();
  state.document.value = next;
}

let queue: Promise<unknown> = Promise.resolve();

/** Applies `update` after all earlier ones. `onShown` runs as the document appears, and gets the state before it. */
function enqueue(update: Update, onShown: (before: Snapshot) => void): Promise<boolean> {
  const apply = async (): Promise<boolean> => {
    try {
      const current = currentDocument.peek();
      const next = await update(current);
      if (!next) return false;
      const ready = await checkAndLayOut(next, current);
      batch(() => {
        const before = snapshotOf(current);
        show(ready);
        if (next.tree !== undefined) setChallengeTree(next.tree);
        onShown(before);
      });
      return true;
    } catch (error) {
      showError(error);
      return false;
    } finally {
      state.pendingChanges.value--;
    }
  };
  state.pendingChanges.value++;
  const applied = queue.then(apply);
  queue = applied;
  return applied;
}

/** The gesture of the last change, and the document that it made. */
let lastChange: { gesture?: string | undefined; document?: LaidOutDocument } = {};

/**
 * Makes a change that can be undone, and resolves to whether it was made. One that fails leaves the document as it
 * was, and shows its error.
 *
 * `onShown` runs in the same redraw as the change. If it opens another view, the change goes into that view's history.
 * Changes in a row with the same `gesture` name, such as the moves of a slider, are undone together.
 */
export function changeDocument(update: Update, onShown?: () => void, gesture?: string): Promise<boolean> {
  return enqueue(update, (before) => {
    const sameGesture = gesture !== undefined && gesture === lastChange.gesture && before === lastChange.document;
    lastChange = { gesture, document: currentDocument.peek() };
    onShown?.();
    recordChange(before === EMPTY_DOCUMENT ? undefined : before, { undoable: !sameGesture });
  });
}

/** Changes the fields of the problem that `update` returns. */
export function changeRequest(
  update: (current: SolveRequest, network: NetworkView) => Partial<SolveRequest>,
  gesture?: string,
): Promise<boolean> {
  return changeDocument(
    (current) => ({ ...current, request: { ...current.request, ...update(current.request, current.network) } }),
    undefined,
    gesture,
  );
}

export function changeSettings(settings: Partial<Settings>): Promise<boolean> {
  return changeRequest((current) => ({ settings: { ...current.settings, ...settings } }));
}

async function openSnapshot(snapshot: Snapshot): Promise<NextDocument> {
  if (typeof snapshot !== "string") return snapshot;
  const { scenario, tree } = decodeSnapshot(snapshot);
  return { ...(await engine.call((api) => api.openLink(scenario))), tree };
}

/**
 * Returns to the user's own work or to the challenge, as it was left. If it was never left, it starts from the
 * document on screen. `openView` must open a view that belongs to that workspace.
 */
export async function resumeWorkspace(name: WorkspaceName, openView: () => void): Promise<boolean> {
  if (isActiveWorkspace(name) && !pendingChanges.peek()) {
    batch(openView);
    return true;
  }
  return enqueue(
    (current) => openSnapshot(undoHistory.peek().suspended[name]?.current ?? current),
    (before) => {
      openView();
      recordChange(before, { undoable: false });
    },
  );
}

function undoOrRedo(direction: keyof Stacks): Promise<boolean> {
  return enqueue(
    () => {
      const snapshot = undoHistory.peek().stacks[direction].at(-1);
      return snapshot === undefined ? undefined : openSnapshot(snapshot);
    },
    (before) => recordUndoOrRedo(direction, before),
  );
}

export const undo = (): Promise<boolean> => undoOrRedo("undo");
export const redo = (): Promise<boolean> => undoOrRedo("redo");
