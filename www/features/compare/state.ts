// Which two trees are being compared, and how. All of it is in the address.
import { computed, type ReadonlySignal } from "@preact/signals";
import type { Algorithm } from "#core";
import { ALGORITHM_NAMES } from "../../model/catalogue";
import { givenTree, treeNames } from "../../state/given-tree";
import { oneOf, urlField } from "../../state/url-fields";
import { whileIn } from "../../state/view";

const ARRANGEMENTS = ["beside", "overlay"] as const;
type Arrangement = (typeof ARRANGEMENTS)[number];

const parseTreeName = oneOf<Algorithm>([...ALGORITHM_NAMES, "given"]);

const inCompare = whileIn("compare");
const state = {
  left: urlField<Algorithm | undefined>("left", undefined, parseTreeName, inCompare),
  right: urlField<Algorithm>("right", "optimal", parseTreeName, inCompare),
  arrangement: urlField<Arrangement>("trees", "beside", oneOf(ARRANGEMENTS), inCompare),
};

/** Unless another is chosen, the user's own tree if there is one, and else HIST's. */
export const left = computed(
  () => treeNames.value.find((name) => name === state.left.value) ?? (givenTree.value ? "given" : "hist"),
);
export const right = computed(() => treeNames.value.find((name) => name === state.right.value) ?? "optimal");
export const arrangement: ReadonlySignal<Arrangement> = state.arrangement;

export function chooseTree(side: "left" | "right", algorithm: Algorithm): void {
  state[side].value = algorithm;
}

export function chooseArrangement(next: Arrangement): void {
  state.arrangement.value = next;
}
