// Undo's memory. The user's own work, the challenge and each lesson page are separate desks, each with its
// own history, so that neither undo nor a change of view can put one's network in another's place.
import { signal } from "@preact/signals";
import { chosenLinks, lessonPage, mode } from "./view";
import type { Work } from "./work";

/** Work that can be returned to, with a challenge's tree. After a reload it is text, from `asText`. */
export type Remembered = (Work & { tree?: string }) | string;

export interface Desk {
  work: Remembered;
  past: Remembered[];
  future: Remembered[];
}

/** A lesson page is not among them, since it can start again from its own diagram. */
export type Kept = "own" | "challenge";

const MOST_UNDONE = 100;
const TREE = "&tree=";

export const past = signal<Remembered[]>([]);
export const future = signal<Remembered[]>([]);
/** The desks that wait while another is on screen. */
export const parked = signal<Partial<Record<Kept, Desk>>>({});

let desk: Kept | `lesson ${string}` = "own";

export const isAt = (wanted: Kept): boolean => desk === wanted;

export const remembered = (now: Work): Remembered => (isAt("challenge") ? { ...now, tree: chosenLinks.peek() } : now);

export const asText = (scenario: string, tree: string | undefined): string =>
  tree === undefined ? scenario : scenario + TREE + tree;

export function fromText(text: string): { scenario: string; tree: string | undefined } {
  const [scenario = "", tree] = text.split(TREE);
  return { scenario, tree };
}

export const treeOf = (item: Remembered): string | undefined => (typeof item === "string" ? fromText(item) : item).tree;

/**
 * Takes note of a change that has just appeared, along with its view, in place of `before`. One that is
 * not `undoable` returns to a desk as it was left, or continues the change before it.
 */
export function record(before: Remembered | undefined, undoable: boolean): void {
  const [from, view, page] = [desk, mode.peek(), lessonPage.peek()];
  desk = view === "challenge" ? view : view === "learn" && page ? `lesson ${page}` : "own";
  let earlier = before;
  if (desk !== from) {
    const desks = { ...parked.peek() };
    if (before && (from === "own" || from === "challenge"))
      desks[from] = { work: before, past: past.peek(), future: future.peek() };
    const found = desks[desk as Kept];
    delete desks[desk as Kept];
    [parked.value, past.value, future.value, earlier] = [desks, found?.past ?? [], found?.future ?? [], found?.work];
  }
  if (undoable && earlier) [past.value, future.value] = [[...past.peek(), earlier].slice(-MOST_UNDONE), []];
}
