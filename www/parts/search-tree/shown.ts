// What the search tree and its table both take from the state.
import type { Frame } from "#core";
import { labelOf } from "../../model/network";
import type { Marks } from "../../stage/marks";
import { network } from "../../state/document";
import { activeQuestion } from "../../state/predict";

/** The frame, if it is one of step one and its endpoints are enough for a search. */
export const frameWithSearch = ({ frame, cut, endpoints }: Marks): Frame | undefined =>
  frame?.virtualInFront && !cut && endpoints.length > 2 ? frame : undefined;

/** Whether Predict is asking about the present tree, whose links and cost must then stay hidden. */
export function isAskedAbout(frame: Frame): boolean {
  const active = activeQuestion.value;
  return active?.question.frame.step === frame.step && !active.verdict;
}

/** Names an endpoint by its place in the given order. */
export const namerOf =
  ({ endpoints }: Pick<Marks, "endpoints">) =>
  (endpoint: number): string =>
    labelOf(network.value, endpoints[endpoint]?.node ?? 0);
