// The undo history. There is one for each workspace: the user's own work, the challenge, and each lesson page.
// A workspace is a document with its history. One is active and the others are suspended, so that neither undo
// nor a change of view can put a lesson's network in the place of the user's own.
// This file keeps the lists. document.ts reports each change to it, and does the undoing.
import { type ReadonlySignal, signal } from "@preact/signals";
import type { LaidOutDocument } from "../model/document";
import { challengeTree } from "./challenge-tree";
import { lessonPage, mode } from "./view";

/**
 * A state that can be returned to: a document, and in the challenge also the student's tree.
 * After a reload it is text from `encodeSnapshot`, which the engine decodes when it is needed.
 */
export type Snapshot = (LaidOutDocument & { tree?: string }) | string;

/** In both lists, the last snapshot is the one nearest to the present. */
export interface Stacks {
  undo: Snapshot[];
  redo: Snapshot[];
}

interface SuspendedWorkspace {
  current: Snapshot;
  stacks: Stacks;
}

/** The workspaces that are kept while another is active. A lesson page is not, since it can start again. */
export type WorkspaceName = "own" | "challenge";

export interface UndoHistory {
  /** Of the active workspace. */
  stacks: Stacks;
  suspended: Partial<Record<WorkspaceName, SuspendedWorkspace>>;
}

const MOST_UNDO_STEPS = 100;
const TREE_SEPARATOR = "&tree=";
const EMPTY_STACKS: Stacks = { undo: [], redo: [] };

const state = signal<UndoHistory>({ stacks: EMPTY_STACKS, suspended: {} });
export const undoHistory: ReadonlySignal<UndoHistory> = state;

const count = signal(0);
/** Rises with each change that can be undone and with each redo, and falls with each undo. */
export const changeCount: ReadonlySignal<number> = count;

type ActiveWorkspace = WorkspaceName | `lesson ${string}`;
let active: ActiveWorkspace = "own";

export const isActiveWorkspace = (name: WorkspaceName): boolean => active === name;

const isKept = (name: ActiveWorkspace): name is WorkspaceName => name === "own" || name === "challenge";

/** The workspace that the open view belongs to. */
function workspaceOfView(): ActiveWorkspace {
  if (mode.peek() === "challenge") return "challenge";
  const page = lessonPage.peek();
  return mode.peek() === "learn" && page ? `lesson ${page}` : "own";
}

export const snapshotOf = (document: LaidOutDocument): Snapshot =>
  active === "challenge" ? { ...document, tree: challengeTree.peek() } : document;

/** `scenario` is a document as a share link writes it. */
export const encodeSnapshot = (scenario: string, tree: string | undefined): string =>
  tree === undefined ? scenario : scenario + TREE_SEPARATOR + tree;

export function decodeSnapshot(text: string): { scenario: string; tree: string | undefined } {
  const [scenario = "", tree] = text.split(TREE_SEPARATOR);
  return { scenario, tree };
}

/** The tree in the challenge, if the challenge is suspended. */
export function suspendedChallengeTree(): string | undefined {
  const snapshot = state.value.suspended.challenge?.current;
  return typeof snapshot === "string" ? decodeSnapshot(snapshot).tree : snapshot?.tree;
}

/** Suspends the active workspace at `current`, and activates `next`. Returns the snapshot at which `next` was left. */
function switchWorkspace(next: ActiveWorkspace, current: Snapshot | undefined): Snapshot | undefined {
  const suspended = { ...state.peek().suspended };
  if (current && isKept(active)) suspended[active] = { current, stacks: state.peek().stacks };
  const resumed = isKept(next) ? suspended[next] : undefined;
  if (isKept(next)) delete suspended[next];
  active = next;
  state.value = { stacks: resumed?.stacks ?? EMPTY_STACKS, suspended };
  return resumed?.current;
}

/**
 * Records that a new document has just replaced `before` on screen. The change belongs to the workspace of the view
 * that is open by then. If that is another workspace, undoing the change returns to where that one was left.
 */
export function recordChange(before: Snapshot | undefined, { undoable }: { undoable: boolean }): void {
  const workspace = workspaceOfView();
  const previous = workspace === active ? before : switchWorkspace(workspace, before);
  if (!undoable || !previous) return;
  count.value++;
  const undo = [...state.peek().stacks.undo, previous].slice(-MOST_UNDO_STEPS);
  state.value = { ...state.peek(), stacks: { undo, redo: [] } };
}

/** Records that an undo or a redo has just replaced `before`, which goes onto the opposite stack. */
export function recordUndoOrRedo(direction: keyof Stacks, before: Snapshot): void {
  count.value += direction === "undo" ? -1 : 1;
  const { undo, redo } = state.peek().stacks;
  const stacks =
    direction === "undo"
      ? { undo: undo.slice(0, -1), redo: [...redo, before] }
      : { undo: [...undo, before], redo: redo.slice(0, -1) };
  state.value = { ...state.peek(), stacks };
}

/** Brings back the history that the tab stored before a reload. */
export function restoreHistory(stored: UndoHistory): void {
  state.value = stored;
}
