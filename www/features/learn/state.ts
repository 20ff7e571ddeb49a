// Which page of which lesson is open, and what turning to one puts on screen.
import { computed, effect } from "@preact/signals";
import { linkBetween } from "../../model/network";
import { changeDocument, network, request } from "../../state/document";
import { showAllLessons } from "../../state/navigation";
import { currentStep, stepBy, stepRange } from "../../state/playback";
import { chooseDetail, END, limitSteps, pause, requestedStep, requestStep, START } from "../../state/playhead";
import { markDone } from "../../state/progress";
import { finalResult } from "../../state/result";
import { selectedNode, setSelection, setSendingSide } from "../../state/selection";
import { lessonPage, mode, setLessonPage, setMode } from "../../state/view";
import { openDiagram } from "./diagrams";
import type { Lesson, Page } from "./lesson";
import { BOUND } from "./lessons/bound";
import { BUILDABLE } from "./lessons/buildable";
import { EXTENSION } from "./lessons/extension";
import { PIPES } from "./lessons/pipes";
import { PRIMAL_DUAL } from "./lessons/primal-dual";
import { QUALITY } from "./lessons/quality";
import { RESERVING } from "./lessons/reserving";
import { VIRTUAL_TREE } from "./lessons/virtual-tree";
import { withRatio } from "./widgets";

/** Links name a page by its place here, so a lesson or a page may only be added at the end of its list. */
export const LESSONS = [PIPES, RESERVING, VIRTUAL_TREE, EXTENSION, QUALITY, PRIMAL_DUAL, BOUND, BUILDABLE];

/** A page, with the lesson that it is in. */
export interface LessonPage {
  /** As links write it: `2.3` is the third page of the second lesson. */
  name: string;
  lesson: Lesson;
  page: Page;
}

export const LESSON_PAGES: LessonPage[] = LESSONS.flatMap((lesson, i) =>
  lesson.pages.map((page, j) => ({ name: `${i + 1}.${j + 1}`, lesson, page })),
);

export const openPage = computed(() =>
  mode.value === "learn" ? LESSON_PAGES.find(({ name }) => name === lessonPage.value) : undefined,
);

/** With `afresh`, the reader's changes to the diagram are dropped. `first` runs just before the page appears. */
export function turnTo({ name, page }: LessonPage, afresh = false, first?: () => void): Promise<boolean> {
  return changeDocument(
    async (current) => {
      const keep = !afresh && openPage.peek() !== undefined && openPage.peek()?.page.diagram === page.diagram;
      const opened = keep ? current : await openDiagram(page.diagram, current);
      const endpoints = page.ratio ? withRatio(opened.request.endpoints, page.ratio) : opened.request.endpoints;
      const settings = { ...opened.request.settings, algorithm: page.algorithm ?? "hist", pruning: !page.unpruned };
      return { ...opened, request: { ...opened.request, endpoints, settings, limits: page.limits ?? {} } };
    },
    () => {
      first?.();
      const [a = -1, b = -1] = page.link?.map((id) => network.value.ids.indexOf(id)) ?? [];
      setMode("learn");
      setLessonPage(name);
      chooseDetail("fine");
      pause();
      requestStep(page.steps && !page.opensAtEnd ? START : END);
      setSelection({ node: selectedNode.value, link: linkBetween(network.value, a, b) });
      setSendingSide(page.traffic);
    },
  );
}

export function startLessons(): void {
  if (LESSON_PAGES[0]) turnTo(LESSON_PAGES[0]);
}

/** The page that was open last, or else the contents. */
export function openLearn(): Promise<boolean> {
  const last = LESSON_PAGES.find(({ name }) => name === lessonPage.peek());
  return last && mode.peek() !== "learn" && mode.peek() !== "challenge" ? turnTo(last) : showAllLessons();
}

export function turnBy(by: number): void {
  const current = openPage.peek();
  const next = current && LESSON_PAGES[LESSON_PAGES.indexOf(current) + by];
  if (next) turnTo(next);
  else showAllLessons();
}

/** A clicker goes through the page's steps, and then turns the page. */
export function stepOrTurnPage(by: 1 | -1): void {
  const [first, last] = stepRange.peek();
  const within = openPage.peek()?.page.steps && (by > 0 ? currentStep.peek() < last : currentStep.peek() > first);
  if (within) stepBy(by);
  else turnBy(by);
}

/** Keeps the player to the open page's steps, and notes that the page has been read. */
export function startFollowingPage(): () => void {
  const stops = [
    effect(() => {
      const steps = openPage.value?.page.steps;
      const endpoints = request.value.endpoints.length;
      if (!steps) return;
      limitSteps((outline) => steps(outline, endpoints), "lesson");
      if (finalResult.value && requestedStep.value === START) requestStep(stepRange.peek()[0]);
      return () => limitSteps(undefined, "lesson");
    }),
    effect(() => {
      const at = openPage.value;
      if (at) markDone(`page ${at.name}`);
    }),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}
