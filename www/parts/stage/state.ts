// What the pictures share: their cameras and size, and the marks that the state puts on them.
import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Frame, Key } from "#core";
import type { Point } from "../../model/layout";
import { linkCount } from "../../model/network";
import type { Annotation } from "../../stage/annotation";
import { trafficDraft, verdictAnnotation } from "../../stage/annotations/answers";
import { Camera } from "../../stage/camera";
import { limitMarks } from "../../stage/limits";
import type { Marks } from "../../stage/marks";
import { cut, validSelectedLink, virtualCut } from "../../state/cut";
import { changedLinks } from "../../state/difference";
import { layout, network, request } from "../../state/document";
import { worstTraffic } from "../../state/failures";
import { activeQuestion } from "../../state/predict";
import { frame, shownResult } from "../../state/result";
import { selectedNode, sendingSide } from "../../state/selection";
import { mode } from "../../state/view";

export const cameras = { network: new Camera(), virtual: new Camera(), compare: new Camera() };

/** The marks on a picture, and the entries of its legend. */
interface PictureContent {
  marks: Marks;
  keys: readonly Key[];
}

const state = {
  sceneSize: signal<Point>([0, 0]),
  customPicture: signal<PictureContent | undefined>(undefined),
};

/** The size of the large picture. */
export const sceneSize: ReadonlySignal<Point> = state.sceneSize;
/** What a view shows in place of the result, if anything. Export saves this. */
export const customPicture: ReadonlySignal<PictureContent | undefined> = state.customPicture;

export function setSceneSize(size: Point): void {
  state.sceneSize.value = size;
}

/** Returns the function that takes it away again, so that it can be the body of an effect. */
export function setCustomPicture(content: PictureContent | undefined): () => void {
  state.customPicture.value = content;
  return () => {
    state.customPicture.value = undefined;
  };
}

// A new layout starts unzoomed.
const bounds = computed(() => layout.value.bounds);
bounds.subscribe(() => {
  for (const camera of Object.values(cameras)) camera.reset();
});

const questionFrame = computed((): Frame | undefined => {
  const { question, links = [], verdict } = activeQuestion.value ?? {};
  // The search that finds a path would crowd the wrong path that is drawn beside it.
  if (verdict && !verdict.right && frame.value?.spread.length) return { ...frame.value, spread: [] };
  if (!question || verdict) return undefined;
  return {
    ...question.frame,
    links: [...question.frame.links, ...links.map((link) => ({ link, role: "enters" as const }))],
  };
});

const answerAnnotation = computed((): Annotation | undefined => {
  const active = activeQuestion.value;
  if (!active || cut.value || active.question.wanted.kind === "bandwidth") return undefined;
  const { network, request } = active.result.run;
  if (!active.verdict)
    return active.question.wanted.kind === "traffic" ? trafficDraft(network, active.flows, active.sender) : undefined;
  // The step's own frame comes a moment after the verdict.
  const isShown = frame.value?.step === active.waitingAt;
  return isShown ? verdictAnnotation(network, request.endpoints, active.verdict) : undefined;
});

const resultLimits = computed(() => {
  const result = shownResult.value;
  return result && limitMarks(result.run.network, result.run.request, result.report);
});

/** The result at the current step, with the selection. */
export const resultMarks = computed<Marks>(() => ({
  endpoints: (shownResult.value?.run.request ?? request.value).endpoints,
  frame: questionFrame.value ?? worstTraffic.value?.frame ?? frame.value,
  tree: shownResult.value?.report.links ?? [],
  selected: validSelectedLink.value,
  selectedNode: selectedNode.value,
  changed: cut.value ? undefined : changedLinks.value,
  priced: request.value.metric === "weight",
  someOff: linkCount(network.value) > network.value.linksOn,
  limits: resultLimits.value,
  annotation: answerAnnotation.value,
  cut: cut.value,
  virtualCut: virtualCut.value,
  traffic: sendingSide.value === undefined ? undefined : cut.value?.sides[sendingSide.value].hops,
}));

export const cameraInUse = computed(() => {
  if (mode.value === "compare") return cameras.compare;
  return resultMarks.value.frame?.virtualInFront && !resultMarks.value.cut ? cameras.virtual : cameras.network;
});

/** What the large picture shows, without the marks that pass by themselves. */
export const shownPicture = computed(
  () =>
    customPicture.value ?? {
      marks: { ...resultMarks.value, changed: undefined },
      keys: shownResult.value?.outline.legend ?? [],
    },
);
