// The document: a network, the problem posed on it, and where its nodes are drawn.
import type { Document, Moved } from "#core";
import type { Layout } from "./layout";

/** A document of the core, with the layout that the page draws it in. */
export interface LaidOutDocument extends Document {
  layout: Layout;
}

/** The nodes that the user has moved in the layout in use. Each of the two layouts has a list of its own. */
export const movedIn = ({ placement }: Document): Moved[] => placement.moved[placement.byForce ? 1 : 0];

/** A copy of `document` with another list of moved nodes for the layout in use. */
export function withMoved<T extends Document>(document: T, moved: Moved[]): T {
  const { byForce, moved: both } = document.placement;
  return { ...document, placement: { byForce, moved: byForce ? [both[0], moved] : [moved, both[1]] } };
}

/** A node's new position. Two decimals are finer than the deepest zoom shows, and keep a share link short. */
export const movedTo = (node: number, x: number, y: number): Moved => ({
  node,
  x: Math.round(x * 100) / 100,
  y: Math.round(y * 100) / 100,
});
