// Lessons and challenges put their own networks on screen. The user's waits, and comes back afterwards.
import { type Mode, mode, playing } from "./view";
import { change, type Work, work } from "./work";

let waiting: Work | undefined;

export function setOwnWorkAside(): void {
  waiting ??= work.peek();
}

/** What is on screen becomes the user's own, in the main view. */
export function adopt(): void {
  waiting = undefined;
  if (mode.peek() !== "compare") mode.value = "explore";
}

export function switchTo(next: Mode): void {
  const own = next === "learn" ? undefined : waiting;
  playing.value = false;
  if (!own) mode.value = next;
  else
    change(
      () => own,
      () => ([mode.value, waiting] = [next, undefined]),
    );
}
