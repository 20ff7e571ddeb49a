// What the pictures of the work on screen share.

import { computed, signal } from "@preact/signals";
import type { Frame, Key } from "#core";
import { linkCount } from "../network";
import { asking } from "../state/predict";
import { frame, shown } from "../state/result";
import { cut, selection } from "../state/selection";
import { mode, selectedNode, sendingSide } from "../state/view";
import { layout, network, problem } from "../state/work";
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

function questionFrame(): Frame | undefined {
  const { question, links = [], verdict } = asking.value ?? {};
  if (!question || verdict) return undefined;
  return {
    ...question.frame,
    links: [...question.frame.links, ...links.map((link) => ({ link, role: "enters" as const }))],
  };
}

export const marks = computed<Marks>(() => ({
  endpoints: (shown.value?.run.problem ?? problem.value).endpoints,
  frame: questionFrame() ?? frame.value,
  tree: shown.value?.report.links ?? [],
  selected: selection.value,
  selectedNode: selectedNode.value,
  priced: problem.value.metric === "weight",
  someOff: linkCount(network.value) > network.value.linksOn,
  cut: cut.value,
  traffic: sendingSide.value === undefined ? undefined : cut.value?.sides[sendingSide.value].hops,
}));

export const cameraInUse = computed(() => {
  if (mode.value === "compare") return cameras.compare;
  return marks.value.frame?.virtualInFront && !marks.value.cut ? cameras.virtual : cameras.network;
});

/** What a view has put on the large picture in place of the result. */
export const staged = signal<{ marks: Marks; keys: readonly Key[] } | undefined>(undefined);
export const onStage = computed(() => staged.value ?? { marks: marks.value, keys: shown.value?.outline.legend ?? [] });
