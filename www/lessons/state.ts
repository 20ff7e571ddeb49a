// Which page of which lesson is open, and what turning to one puts on screen.
import { computed, effect, signal } from "@preact/signals";
import { linkBetween } from "../network";
import { showAllLessons } from "../state/detour";
import { position, stepBy } from "../state/player";
import { result } from "../state/result";
import { chosenDetail, END, lessonPage, mode, playing, selectedLink, sendingSide, step } from "../state/view";
import { change, network, problem } from "../state/work";
import { openDiagram } from "./diagrams";
import { EXTENSION } from "./extension";
import type { Lesson, Page } from "./lesson";
import { withRatio } from "./parts";
import { PIPES } from "./pipes";
import { QUALITY } from "./quality";
import { RESERVING } from "./reserving";
import { VIRTUAL_TREE } from "./virtual-tree";

export const LESSONS = [PIPES, RESERVING, VIRTUAL_TREE, EXTENSION, QUALITY];

export interface Place {
  /** As links write it: `2.3` is the third page of the second lesson. */
  name: string;
  lesson: Lesson;
  page: Page;
}

export const PLACES: Place[] = LESSONS.flatMap((lesson, i) =>
  lesson.pages.map((page, j) => ({ name: `${i + 1}.${j + 1}`, lesson, page })),
);

export const place = computed(() =>
  mode.value === "learn" ? PLACES.find(({ name }) => name === lessonPage.value) : undefined,
);

/** The steps that the open page is about. */
const steps = computed(
  () => result.value && place.value?.page.steps?.(result.value.outline, problem.value.endpoints.length),
);
/** Whether the player is yet to be moved to the page's first step. */
const arriving = signal(false);

/** With `afresh`, the reader's changes to the diagram are dropped. `first` runs just before the page appears. */
export function turnTo({ name, page }: Place, afresh = false, first?: () => void): Promise<boolean> {
  return change(
    async (now) => {
      const keep = !afresh && place.peek() !== undefined && place.peek()?.page.diagram === page.diagram;
      const opened = keep ? now : await openDiagram(page.diagram, now);
      const endpoints = page.ratio ? withRatio(opened.problem.endpoints, page.ratio) : opened.problem.endpoints;
      const settings = { ...opened.problem.settings, algorithm: page.algorithm ?? "hist", pruning: true };
      return { ...opened, problem: { ...opened.problem, endpoints, settings } };
    },
    () => {
      first?.();
      const [a = -1, b = -1] = page.link?.map((id) => network.value.ids.indexOf(id)) ?? [];
      [mode.value, lessonPage.value, chosenDetail.value, step.value, arriving.value] = [
        "learn",
        name,
        "fine",
        END,
        true,
      ];
      [selectedLink.value, sendingSide.value] = [linkBetween(network.value, a, b), page.traffic];
    },
  );
}

/** The page that was open last, or else the contents. */
export function openLearn(): Promise<boolean> {
  const last = PLACES.find(({ name }) => name === lessonPage.peek());
  return last && mode.peek() !== "learn" && mode.peek() !== "challenge" ? turnTo(last) : showAllLessons();
}

export function turnBy(by: number): void {
  const now = place.peek();
  const next = now && PLACES[PLACES.indexOf(now) + by];
  if (next) turnTo(next);
  else showAllLessons();
}

/** A clicker goes through the page's steps, and then turns the page. */
export function clickOn(by: 1 | -1): void {
  const [first = 0, last = 0] = steps.peek() ?? [];
  const within = steps.peek() && (by > 0 ? position.peek() < last : position.peek() > first);
  if (within) stepBy(by);
  else turnBy(by);
}

/** Opens a page at its first step, stops playback at its last, and shows the outcome of a change to its diagram. */
export function keepToThePage(): () => void {
  return effect(() => {
    const [first, last] = steps.value ?? [];
    if (first === undefined || last === undefined) return;
    if (arriving.value) [arriving.value, step.value] = [false, first];
    else if (step.value === END) step.value = last;
    else if (step.value === last) playing.value = false;
  });
}
