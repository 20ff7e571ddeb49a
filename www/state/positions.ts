// Where the nodes are: the layout, the nodes that were moved, and the one being dragged.
import { computed, signal } from "@preact/signals";
import type { Moved } from "#core";
import { change, layout, work } from "./work";

const moved = computed(() => work.value.moved);
const dragged = signal<Moved | undefined>(undefined);

export const points = computed(() => {
  const points = layout.value.slice();
  for (const { node, x, y } of dragged.value ? [...moved.value, dragged.value] : moved.value)
    points.set([x, y], 2 * node);
  return points;
});

export function drag(node: number, x: number, y: number): void {
  // Two decimals are finer than the deepest zoom shows, and keep the link short.
  dragged.value = { node, x: Math.round(x * 100) / 100, y: Math.round(y * 100) / 100 };
}

export function drop(): void {
  const last = dragged.peek();
  if (!last) return;
  change(
    (now) => ({ ...now, moved: [...now.moved.filter(({ node }) => node !== last.node), last] }),
    () => (dragged.value = undefined),
  );
}

export const putNodesBack = (): Promise<boolean> => change((now) => ({ ...now, moved: [] }));
