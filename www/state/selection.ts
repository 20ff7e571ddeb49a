// The selected node, link or virtual link. It changes only through the actions below, or when a share link is opened.
import { batch, type ReadonlySignal, signal } from "@preact/signals";
import { oneOf, parseWholeNumber, urlField } from "./url-fields";

/** Removing a link of the tree leaves two sides: 0 is called X, and 1 is called Y. */
type Side = 0 | 1;

const state = {
  node: signal<number | undefined>(undefined),
  link: urlField<number | undefined>("link", undefined, parseWholeNumber),
  virtualLink: signal<[number, number] | undefined>(undefined),
  sendingSide: urlField<Side | undefined>("traffic", undefined, oneOf([0, 1] as const)),
};

export const selectedNode: ReadonlySignal<number | undefined> = state.node;
/** A share link may name a link that the network does not have. `validSelectedLink` in cut.ts rules that out. */
export const selectedLink: ReadonlySignal<number | undefined> = state.link;
/** By the places of its two endpoints in the given order. It belongs to one step, and goes with it. */
export const selectedVirtualLink: ReadonlySignal<[number, number] | undefined> = state.virtualLink;
/** The side of the selected link whose worst-case traffic is shown, if any is. */
export const sendingSide: ReadonlySignal<Side | undefined> = state.sendingSide;

/** Replaces the whole selection. */
export function setSelection({
  node,
  link,
  virtualLink,
}: {
  node?: number;
  link?: number;
  virtualLink?: [number, number];
}): void {
  batch(() => {
    state.node.value = node;
    state.link.value = link;
    state.virtualLink.value = virtualLink;
  });
}

export const clearSelection = (): void => setSelection({});

export const selectNode = (node: number | undefined): void => setSelection({ node });

/** Selects a node, or deselects it if it is selected. */
export const toggleNode = (node: number): void => selectNode(state.node.peek() === node ? undefined : node);

/** Selects a link, or deselects it if it is selected. */
export const toggleLink = (link: number): void => setSelection({ link: state.link.peek() === link ? undefined : link });

/** Selects a virtual link, or deselects it if it is selected. */
export function toggleVirtualLink(ends: [number, number]): void {
  setSelection({ virtualLink: String(state.virtualLink.peek()) === String(ends) ? undefined : ends });
}

/** Deselects a link or a virtual link. A selected node stays selected. */
export const deselectLink = (): void => setSelection({ node: state.node.peek() });

export function setSendingSide(side: Side | undefined): void {
  state.sendingSide.value = side;
}
