// The cut of the selected link: the two sides into which the tree falls without that link, and their hoses.
// The engine computes it whenever the selection or the result changes.
import { computed, effect, signal } from "@preact/signals";
import type { Cut, Frame } from "#core";
import { engine } from "../engine/client";
import { linkCount } from "../model/network";
import { network } from "./document";
import { showError } from "./messages";
import { finalResult, frame, type Result, shownResult } from "./result";
import { selectedLink, selectedVirtualLink } from "./selection";

/** The selected link, unless a share link named one that the network does not have. */
export const validSelectedLink = computed(() => {
  const link = selectedLink.value;
  return link !== undefined && link < linkCount(network.value) ? link : undefined;
});

/** The engine's last answer, and the result that it is about. */
const fetched = signal<{ result: Result; cut: Cut | undefined } | undefined>(undefined);

/** Undefined unless the selected link is in the tree on screen. */
export const cut = computed(() => {
  const answer = fetched.value;
  const isCurrent = answer?.result === shownResult.value && answer?.cut?.link === selectedLink.value;
  return isCurrent ? answer?.cut : undefined;
});

const fetchedVirtual = signal<{ frame: Frame; ends: [number, number]; cut: Cut | undefined } | undefined>(undefined);

/** Undefined unless the selected virtual link is in the virtual tree on screen. */
export const virtualCut = computed(() => {
  const answer = fetchedVirtual.value;
  return answer?.frame === frame.value && answer?.ends === selectedVirtualLink.value ? answer?.cut : undefined;
});

export function startFetchingCuts(): void {
  effect(() => {
    const result = finalResult.value;
    const ends = selectedVirtualLink.value;
    const shown = ends && frame.value;
    if (!result || !ends || !shown) return;
    engine
      .withRun(result.run, (api) => api.virtualCut(shown.step, ends))
      .then((cut) => {
        fetchedVirtual.value = { frame: shown, ends, cut };
      }, showError);
  });
  effect(() => {
    const result = finalResult.value;
    const link = validSelectedLink.value;
    if (!result || link === undefined) return;
    engine
      .withRun(result.run, (api) => api.cut(link))
      .then((cut) => {
        fetched.value = { result, cut };
      }, showError);
  });
}
