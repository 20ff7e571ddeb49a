// Opening the views that show the user's own work. A lesson or the challenge puts another document on screen,
// so these actions also bring the user's own document back.

import { changeDocument, resumeWorkspace } from "./document";
import { pause } from "./playhead";
import { type Mode, mode, setLessonPage, setMode } from "./view";

/** Call this as a change appears, to make the change the user's own work. It opens Explore, unless Compare is open. */
export function showAsOwnWork(): void {
  if (mode.peek() !== "compare") setMode("explore");
}

/** Makes the document on screen, such as a lesson's diagram, the user's own. Undo brings back the one it replaces. */
export const takeToExplore = (): Promise<boolean> => changeDocument((current) => current, showAsOwnWork);

export function switchTo(view: Exclude<Mode, "learn" | "challenge">): Promise<boolean> {
  pause();
  return resumeWorkspace("own", () => setMode(view));
}

/** Opens Learn at its list of lessons. */
export function showAllLessons(): Promise<boolean> {
  pause();
  return resumeWorkspace("own", () => {
    setMode("learn");
    setLessonPage(undefined);
  });
}
