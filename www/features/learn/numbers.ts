// Every number that a lesson quotes, computed by the engine for the diagram on screen.
import { computed } from "@preact/signals";
import type { EndpointRow, LinkReport, NetworkView, Report, Unshared } from "#core";
import { network, request } from "../../state/document";
import { jobFor, unsharedJob } from "../../state/jobs";

export interface LessonNumbers extends Unshared {
  endpoints: readonly EndpointRow[];
  hist: Report;
  /** Undefined where there are too many trees to list. */
  unpruned: Report | undefined;
  bfs: Report;
  steiner: Report;
  optimal: Report;
}

let last: LessonNumbers | undefined;
let lastNetwork: NetworkView | undefined;

/** While a change is being solved the numbers before it stay, so that the text holds still and agrees with itself. */
export const lessonNumbers = computed(() => {
  const { endpoints } = request.value;
  const hist = jobFor("hist", true).state.value;
  const unpruned = jobFor("hist", false).state.value;
  const bfs = jobFor("bfs").state.value;
  const steiner = jobFor("steiner").state.value;
  const optimal = jobFor("optimal").state.value;

  const unshared = unsharedJob.value.state.value.value;
  if (!endpoints.length || lastNetwork !== network.value) last = undefined;
  lastNetwork = network.value;
  if (
    unshared &&
    hist.value &&
    bfs.value &&
    steiner.value &&
    optimal.value &&
    unpruned.status === "ended" &&
    optimal.status === "ended"
  ) {
    last = {
      endpoints,
      hist: hist.value,
      unpruned: unpruned.value,
      bfs: bfs.value,
      steiner: steiner.value,
      optimal: optimal.value,
      ...unshared,
    };
  }
  return last;
});

/**
 * The links that reserve the most that any can. Bandwidths are whole kbit/s, so half of one absorbs the rounding of a
 * sum.
 */
export const atCeiling = ({ links, cap }: Report): LinkReport[] =>
  links.filter(({ forward, backward }) => forward + backward > cap - 0.0005);
