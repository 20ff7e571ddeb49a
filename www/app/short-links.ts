// Links that name a lesson, a figure, a challenge's level and seed or the class's slides, and carry no scenario: short
// enough to write down by hand.

import { engine } from "../engine/client";
import { levelNumbered, USUAL_LEVEL } from "../features/challenge/levels";
import { LESSON_PAGES, turnTo } from "../features/learn/state";
import { changeDocument, hasDocument, resumeWorkspace } from "../state/document";
import { parseWholeNumber, readFields } from "../state/url-fields";
import { setLessonPage, setMode } from "../state/view";
import { openClass } from "./class-slides";

/** Undefined unless `fields` is such a link. */
export function openShortLink(fields: URLSearchParams): Promise<boolean> | undefined {
  if (!fields.has("s") && fields.get("slides") === "class") return openClass();
  if (fields.has("s") || !["view", "lesson", "level", "seed", "figure"].some((name) => fields.has(name)))
    return undefined;
  const lesson = fields.get("lesson");
  const page = LESSON_PAGES.find(({ name }) => name === lesson || name === `${lesson}.1`);
  const level = fields.get("level");
  const seed = parseWholeNumber(fields.get("seed")?.slice(0, 9) ?? (level === null ? "" : "1"));
  const follow = () => {
    readFields(fields);
    setLessonPage(undefined);
    if (seed !== undefined) setMode("challenge");
    else if (fields.has("figure")) setMode("experiments");
  };
  if (page) return turnTo(page, true, follow);
  if (seed !== undefined)
    return changeDocument(() => (level === null ? USUAL_LEVEL : levelNumbered(level)).problem(seed), follow);
  if (!hasDocument.peek()) return changeDocument(() => engine.call((api) => api.openExample()), follow);
  return resumeWorkspace(fields.get("view") === "challenge" && !fields.has("figure") ? "challenge" : "own", follow);
}
