// Where the nodes are drawn: the layout, the nodes that the user has moved, and the one being dragged.
import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Moved } from "#core";
import { movedIn, movedTo, withMoved } from "../model/document";
import { withMoves } from "../model/layout";
import { changeDocument, currentDocument, layout, request } from "./document";
import { showNotice } from "./messages";
import { oneOf, urlField } from "./url-fields";

const layoutField = urlField<"tree" | undefined>("layout", undefined, oneOf(["tree"] as const));
/** Whether the Tree layout is chosen. It is a way of viewing, and leaves the network's own layout as it is. */
export const isTreeChosen: ReadonlySignal<boolean> = computed(() => layoutField.value === "tree");

export function chooseTreeLayout(chosen: boolean): void {
  layoutField.value = chosen ? "tree" : undefined;
}

export const movedNodes = computed(() => movedIn(currentDocument.value));
/** A drag enters the document only when it ends, so that it is one step to undo. */
const dragged = signal<Moved | undefined>(undefined);

/** The x and y of each node in turn, with all moves applied. */
export const points = computed(() =>
  withMoves(layout.value.points, dragged.value ? [...movedNodes.value, dragged.value] : movedNodes.value),
);

export function drag(node: number, x: number, y: number): void {
  dragged.value = movedTo(node, x, y);
}

/** Ends the drag, and leaves the node where it is. */
export function drop(): void {
  const dropped = dragged.peek();
  if (!dropped) return;
  if (request.peek().metric === "distance")
    showNotice("Only the picture has changed. Distances come from the network’s own coordinates.");
  changeDocument(
    (current) => withMoved(current, [...movedIn(current).filter(({ node }) => node !== dropped.node), dropped]),
    () => {
      dragged.value = undefined;
    },
  );
}

/** Forgets the moves. Leaving `layout` out makes the engine compute it again. */
export const putNodesBack = (): Promise<boolean> =>
  changeDocument((current) => ({ ...withMoved(current, []), layout: undefined }));

/** Chooses between the force-directed layout and the network's own coordinates. */
export const chooseLayout = (byForce: boolean): Promise<boolean> =>
  changeDocument((current) => ({ ...current, placement: { ...current.placement, byForce }, layout: undefined }));
