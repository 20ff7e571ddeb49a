// The selected link, and the two sides of its cut.

import { computed, effect, signal } from "@preact/signals";
import type { Cut } from "#core";
import { engine } from "../engine/lane";
import { linkCount } from "../network";
import { refuse } from "./messages";
import { type Result, result, shown } from "./result";
import { selectedLink, selectedNode } from "./view";
import { network } from "./work";

/** The selected link, unless a share link named one that the network does not have. */
export const selection = computed(() =>
  (selectedLink.value ?? 0) < linkCount(network.value) ? selectedLink.value : undefined,
);

const fetched = signal<{ of: Result; cut: Cut | undefined } | undefined>(undefined);

/** Undefined unless the selected link is in the tree. */
export const cut = computed(() => {
  const { of, cut } = fetched.value ?? {};
  return of === shown.value && cut?.link === selectedLink.value ? cut : undefined;
});

export function selectNode(node: number | undefined): void {
  [selectedNode.value, selectedLink.value] = [node, undefined];
}

export function toggleLink(link: number): void {
  selectedNode.value = undefined;
  selectedLink.value = selectedLink.value === link ? undefined : link;
}

export function keepCut(): void {
  effect(() => {
    const [of, link] = [result.value, selection.value];
    if (!of || link === undefined) return;
    engine.playing(of.run, (api) => api.cut(link)).then((cut) => (fetched.value = { of, cut }), refuse);
  });
}
