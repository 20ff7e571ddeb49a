// Which two trees are being compared, and how. All of it is in the address.
import type { ReadonlySignal } from "@preact/signals";
import type { Algorithm } from "#core";
import { ALGORITHM_NAMES } from "../../model/catalogue";
import { oneOf, urlField } from "../../state/url-fields";
import { whileIn } from "../../state/view";

const ARRANGEMENTS = ["beside", "overlay"] as const;
type Arrangement = (typeof ARRANGEMENTS)[number];

const inCompare = whileIn("compare");
const state = {
  left: urlField<Algorithm>("left", "hist", oneOf(ALGORITHM_NAMES), inCompare),
  right: urlField<Algorithm>("right", "optimal", oneOf(ALGORITHM_NAMES), inCompare),
  arrangement: urlField<Arrangement>("trees", "beside", oneOf(ARRANGEMENTS), inCompare),
};

export const left: ReadonlySignal<Algorithm> = state.left;
export const right: ReadonlySignal<Algorithm> = state.right;
export const arrangement: ReadonlySignal<Arrangement> = state.arrangement;

export function chooseTree(side: "left" | "right", algorithm: Algorithm): void {
  state[side].value = algorithm;
}

export function chooseArrangement(next: Arrangement): void {
  state.arrangement.value = next;
}
