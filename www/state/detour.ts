// Going back to the user's own work, which waits while a lesson or a challenge is on screen.
import { lessonPage, mode, playing } from "./view";
import { change, resume } from "./work";

/** Beside a change: it is the user's own, in the main view. */
export function adopt(): void {
  if (mode.peek() !== "compare") mode.value = "explore";
}

export const takeToExplore = (): Promise<boolean> => change((now) => now, adopt);

export function switchTo(next: "explore" | "compare" | "experiments"): Promise<boolean> {
  playing.value = false;
  return resume("own", () => (mode.value = next));
}

export function showAllLessons(): Promise<boolean> {
  playing.value = false;
  return resume("own", () => ([mode.value, lessonPage.value] = ["learn", undefined]));
}
