// The user's own tree: a list of links that is priced beside the algorithms' trees, as the algorithm `given`.
import { computed } from "@preact/signals";
import type { Algorithm, Document } from "#core";
import { engine } from "../engine/client";
import { ALGORITHM_NAMES } from "../model/catalogue";
import { count } from "../ui/format";
import { changeRequest, DEFAULT_SETTINGS, request } from "./document";

export const givenTree = computed(() => request.value.givenTree);

/** The algorithms, with the user's tree after theirs if there is one. */
export const treeNames = computed((): Algorithm[] =>
  givenTree.value ? ALGORITHM_NAMES.toSpliced(ALGORITHM_NAMES.indexOf("shortest-paths"), 0, "given") : ALGORITHM_NAMES,
);

/**
 * `document` with the tree in a file, which the engine refuses unless it is a tree over the endpoints.
 * Sentences on what was read are added to `summary`.
 */
export async function withTree<T extends Document>(
  document: T,
  name: string,
  bytes: Uint8Array,
  summary: string[],
): Promise<T> {
  const { network, request } = document;
  const { tree, warnings } = await engine.withNetwork(network, (api) => api.readTree(request, name, bytes));
  summary.push(`Read a tree of ${count(tree.links.length, "link")}.`, ...warnings);
  const settings = { ...request.settings, algorithm: "given" };
  return { ...document, request: { ...request, settings, givenTree: tree } };
}

export function removeGivenTree(): Promise<boolean> {
  return changeRequest(({ settings }) => ({
    givenTree: undefined,
    settings: settings.algorithm === "given" ? { ...settings, algorithm: DEFAULT_SETTINGS.algorithm } : settings,
  }));
}
