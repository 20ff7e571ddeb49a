// Which view is open, and how it is shown. All of it is in the address, so opening a link sets it too.
import type { ReadonlySignal } from "@preact/signals";
import { oneOf, urlField, urlFlag } from "./url-fields";

const MODES = ["explore", "compare", "learn", "challenge", "experiments"] as const;
export type Mode = (typeof MODES)[number];

/** A condition for a URL field that only one view uses. */
export const whileIn = (wanted: Mode) => (): boolean => mode.value === wanted;

/** `2.3` is the third page of the second lesson, and `2` is short for `2.1`. */
function parseLessonPage(text: string): string | undefined {
  if (/^\d$/.test(text)) return `${text}.1`;
  return /^\d\.\d$/.test(text) ? text : undefined;
}

const state = {
  mode: urlField<Mode>("view", "explore", oneOf(MODES)),
  lessonPage: urlField<string | undefined>("lesson", undefined, parseLessonPage, whileIn("learn")),
  embedded: urlFlag("embed"),
  asTable: urlFlag("table"),
};

/** The view that is open. */
export const mode: ReadonlySignal<Mode> = state.mode;
/** The lesson page that Learn shows, such as `2.3`. Without one it shows the list of lessons. */
export const lessonPage: ReadonlySignal<string | undefined> = state.lessonPage;
/** Whether the page is a frame in another page, and so shows only the picture and the player. */
export const embedded: ReadonlySignal<boolean> = state.embedded;
/** Whether tables take the place of the picture. */
export const asTable: ReadonlySignal<boolean> = state.asTable;

/** Changes the view and leaves the document as it is. The actions in navigation.ts change both. */
export function setMode(next: Mode): void {
  state.mode.value = next;
}

export function setLessonPage(page: string | undefined): void {
  state.lessonPage.value = page;
}

export function toggleAsTable(): void {
  state.asTable.value = !state.asTable.value;
}
