// The tree that a student is building in the challenge. It is below the feature because undo and redo restore it.
import type { ReadonlySignal } from "@preact/signals";
import { urlField } from "./url-fields";
import { whileIn } from "./view";

const state = urlField("tree", "", (text) => text, whileIn("challenge"));

/** The numbers of the chosen links, joined by commas. Opening a share link sets it. */
export const challengeTree: ReadonlySignal<string> = state;

/** For document.ts. To make a change that can be undone, pass `tree` to `changeDocument`. */
export function setChallengeTree(tree: string): void {
  state.value = tree;
}
