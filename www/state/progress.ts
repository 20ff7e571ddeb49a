// Which lesson pages have been read and which levels of the challenge solved. The browser keeps the list between visits.
// A sandboxed frame or a private window may refuse to, and it then lasts as long as the page.
import { type ReadonlySignal, signal } from "@preact/signals";

const STORAGE_KEY = "hoselab-progress";

export type Achievement = `page ${string}` | `level ${number}`;

function stored(): Achievement[] {
  try {
    return (localStorage.getItem(STORAGE_KEY)?.split(",").filter(Boolean) as Achievement[]) ?? [];
  } catch {
    return [];
  }
}

const state = signal<ReadonlySet<Achievement>>(new Set(stored()));
export const done: ReadonlySignal<ReadonlySet<Achievement>> = state;

function keep(all: Achievement[]): void {
  state.value = new Set(all);
  try {
    localStorage.setItem(STORAGE_KEY, [...state.peek()].join());
  } catch {
    // It stays in the signal.
  }
}

/** What another tab has stored in the meantime is kept too. */
export const markDone = (achievement: Achievement): void => keep([...stored(), ...state.peek(), achievement]);

export const forgetProgress = (): void => keep([]);
