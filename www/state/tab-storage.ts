// What the browser tab keeps across a reload, in sessionStorage: the document on screen, and the undo history of
// each workspace (see history.ts). Every document is stored as text, in the form that a share link carries.
import { encodeSnapshot, type Snapshot, type Stacks, type UndoHistory, undoHistory } from "./history";
import { scenarioText } from "./scenario-text";

interface StoredTab {
  /** The document on screen. */
  scenario: string;
  history: UndoHistory;
}

const STORAGE_KEY = "hoselab-tab";
/** Up to three workspaces have an undo and a redo stack each, and browsers allow about five million characters in all. */
const MOST_CHARACTERS_PER_STACK = 600_000;

async function snapshotText(snapshot: Snapshot): Promise<string> {
  return typeof snapshot === "string" ? snapshot : encodeSnapshot(await scenarioText(snapshot), snapshot.tree);
}

/** As many of the most recent snapshots as there is room for. */
async function stackTexts(stack: Snapshot[]): Promise<string[]> {
  const texts = await Promise.all(stack.map(snapshotText));
  const kept = [];
  let room = MOST_CHARACTERS_PER_STACK;
  for (const text of texts.toReversed()) {
    room -= text.length;
    if (room < 0) break;
    kept.unshift(text);
  }
  return kept;
}

async function encodeStacks({ undo, redo }: Stacks): Promise<Stacks> {
  return { undo: await stackTexts(undo), redo: await stackTexts(redo) };
}

async function encodeHistory({ stacks, suspended }: UndoHistory): Promise<UndoHistory> {
  const workspaces = Object.entries(suspended).map(async ([name, workspace]) => [
    name,
    { current: await snapshotText(workspace.current), stacks: await encodeStacks(workspace.stacks) },
  ]);
  return { stacks: await encodeStacks(stacks), suspended: Object.fromEntries(await Promise.all(workspaces)) };
}

/** Stores `scenario` with the present history. Resolves to false if the storage is full or switched off. */
export async function storeTab(scenario: string): Promise<boolean> {
  const history = undoHistory.peek();
  const stored: StoredTab = { scenario, history: await encodeHistory(history) };
  try {
    // If a newer change came during the encoding, that one is stored by its own call.
    if (undoHistory.peek() === history) sessionStorage.setItem(STORAGE_KEY, JSON.stringify(stored));
    return true;
  } catch {
    return false;
  }
}

export function readStoredTab(): StoredTab | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "");
  } catch {
    return undefined;
  }
}
