// What the pictures of the work on screen share.
import { computed } from "@preact/signals";
import { frame, shown } from "../state/result";
import { cut, selection } from "../state/selection";
import { sendingSide } from "../state/view";
import { layout, problem } from "../state/work";
import { Camera } from "./camera";
import { boundsOf } from "./geometry";
import type { Marks } from "./marks";

export const cameras = { network: new Camera(), virtual: new Camera(), compare: new Camera() };
export const bounds = computed(() => boundsOf(layout.value));
bounds.subscribe(() => {
  for (const camera of Object.values(cameras)) camera.reset();
});

export const marks = computed<Marks>(() => ({
  endpoints: (shown.value?.run.problem ?? problem.value).endpoints,
  frame: frame.value,
  tree: shown.value?.report.links ?? [],
  selected: selection.value,
  cut: cut.value,
  traffic: sendingSide.value === undefined ? undefined : cut.value?.sides[sendingSide.value].hops,
}));
