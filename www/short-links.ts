// Links that name a lesson, a figure or a challenge's seed, and carry no scenario: short enough to write on a board.
import { linkedSeed, seededProblem } from "./challenge/state";
import { engine } from "./engine/lane";
import { PLACES, placeName, turnTo } from "./lessons/state";
import { readFields } from "./state/link-fields";
import { mode } from "./state/view";
import { change, started } from "./state/work";

/** Undefined unless `fields` is such a link. */
export function openShortLink(fields: URLSearchParams): Promise<boolean> | undefined {
  if (fields.has("s") || !["view", "lesson", "seed", "figure"].some((name) => fields.has(name))) return undefined;
  const follow = () => {
    readFields(fields);
    if (fields.has("figure")) mode.value = "experiments";
  };
  follow();
  const [place, seed] = [PLACES.find(({ name }) => name === placeName.value), linkedSeed.value];
  linkedSeed.value = undefined;
  if (place) return turnTo(place, true);
  if (seed !== undefined)
    return change(
      () => seededProblem(seed),
      () => (mode.value = "challenge"),
    );
  return started.peek() ? Promise.resolve(true) : change(() => engine.call((api) => api.openExample()), follow);
}
