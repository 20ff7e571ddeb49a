// What the pictures of the work on screen share.

import { computed, signal } from "@preact/signals";
import { frame, shown } from "../state/result";
import { cut, selection } from "../state/selection";
import { selectedNode, sendingSide } from "../state/view";
import { layout, problem } from "../state/work";
import { Camera } from "./camera";
import type { Marks } from "./marks";
import type { Point } from "./shapes";

export const cameras = { network: new Camera(), virtual: new Camera(), compare: new Camera() };
/** The size of the large picture. */
export const sceneSize = signal<Point>([0, 0]);
const bounds = computed(() => layout.value.bounds);
bounds.subscribe(() => {
  for (const camera of Object.values(cameras)) camera.reset();
});

export const marks = computed<Marks>(() => ({
  endpoints: (shown.value?.run.problem ?? problem.value).endpoints,
  frame: frame.value,
  tree: shown.value?.report.links ?? [],
  selected: selection.value,
  selectedNode: selectedNode.value,
  priced: problem.value.metric === "weight",
  cut: cut.value,
  traffic: sendingSide.value === undefined ? undefined : cut.value?.sides[sendingSide.value].hops,
}));
