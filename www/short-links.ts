// Links that name a lesson, a figure or a challenge's seed, and carry no scenario: short enough to write on a board.
import { seededProblem } from "./challenge/state";
import { engine } from "./engine/lane";
import { PLACES, turnTo } from "./lessons/state";
import { readFields, whole } from "./state/link-fields";
import { lessonPage, mode } from "./state/view";
import { change, resume, started } from "./state/work";

/** Undefined unless `fields` is such a link. */
export function openShortLink(fields: URLSearchParams): Promise<boolean> | undefined {
  if (fields.has("s") || !["view", "lesson", "seed", "figure"].some((name) => fields.has(name))) return undefined;
  const lesson = fields.get("lesson");
  const place = PLACES.find(({ name }) => name === lesson || name === `${lesson}.1`);
  const seed = whole(fields.get("seed")?.slice(0, 9) ?? "");
  const follow = () => {
    readFields(fields);
    lessonPage.value = undefined;
    if (seed !== undefined) mode.value = "challenge";
    else if (fields.has("figure")) mode.value = "experiments";
  };
  if (place) return turnTo(place, true, follow);
  if (seed !== undefined) return change(() => seededProblem(seed), follow);
  if (!started.peek()) return change(() => engine.call((api) => api.openExample()), follow);
  return resume(fields.get("view") === "challenge" && !fields.has("figure") ? "challenge" : "own", follow);
}
