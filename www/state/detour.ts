// Lessons and challenges put their own networks on screen. The user's waits, and comes back afterwards.
import { signal } from "@preact/signals";
import { type Mode, mode, playing } from "./view";
import { change, type Remembered, recall, work } from "./work";

export const ownWork = signal<Remembered | undefined>(undefined);

export function setOwnWorkAside(): void {
  ownWork.value ??= work.peek();
}

/** What is on screen becomes the user's own, in the main view. */
export function adopt(): void {
  ownWork.value = undefined;
  if (mode.peek() !== "compare") mode.value = "explore";
}

export function switchTo(next: Mode): void {
  const own = next === "learn" ? undefined : ownWork.peek();
  playing.value = false;
  if (!own) mode.value = next;
  else
    change(
      () => recall(own),
      () => ([mode.value, ownWork.value] = [next, undefined]),
    );
}
