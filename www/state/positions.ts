// Where the nodes are: the layout, the nodes that were moved, and the one being dragged.
import { computed, signal } from "@preact/signals";
import type { Moved } from "#core";
import { withMoves } from "../stage/layout";
import { announce } from "./messages";
import { change, layout, movedIn, withMoved, work } from "./work";

export const moved = computed(() => movedIn(work.value));
const dragged = signal<Moved | undefined>(undefined);

export const points = computed(() =>
  withMoves(layout.value.points, dragged.value ? [...moved.value, dragged.value] : moved.value),
);

/** Two decimals are finer than the deepest zoom shows, and keep the link short. */
export const placed = (node: number, x: number, y: number): Moved => ({
  node,
  x: Math.round(x * 100) / 100,
  y: Math.round(y * 100) / 100,
});

export function drag(node: number, x: number, y: number): void {
  dragged.value = placed(node, x, y);
}

export function drop(): void {
  const last = dragged.peek();
  if (!last) return;
  if (work.peek().problem.metric === "distance")
    announce("Only the picture has changed. Distances come from the network’s own coordinates.");
  change(
    (now) => withMoved(now, [...movedIn(now).filter(({ node }) => node !== last.node), last]),
    () => (dragged.value = undefined),
  );
}

export const putNodesBack = (): Promise<boolean> => change((now) => ({ ...withMoved(now, []), layout: undefined }));

export const chooseLayout = (byForce: boolean): Promise<boolean> =>
  change((now) => ({ ...now, placement: { ...now.placement, byForce }, layout: undefined }));
