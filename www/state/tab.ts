// What this browser tab keeps across a reload, besides its address: the undo history.
import { ownWork } from "./detour";
import { future, past } from "./work";

/** Scenarios, as share links write them. */
interface Kept {
  now: string;
  past: string[];
  future: string[];
  /** The user's own, while a lesson is on screen. */
  own?: string | undefined;
}

const KEY = "hoselab";
/** Browsers allow about five million characters. */
const ROOM_FOR_HISTORY = 1_000_000;

function nearest(list: string[]): string[] {
  let room = ROOM_FOR_HISTORY;
  const cut = list.findLastIndex(({ length }) => {
    room -= length;
    return room < 0;
  });
  return list.slice(cut + 1);
}

/** Whether it could be kept. Storage may be full, or switched off. */
export function keepInTab({ now, past, future, own }: Kept): boolean {
  try {
    sessionStorage.setItem(KEY, JSON.stringify({ now, own, past: nearest(past), future: nearest(future) }));
    return true;
  } catch {
    return false;
  }
}

export function keptInTab(): Kept | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? "");
  } catch {
    return undefined;
  }
}

/** If the tab was showing `scenario` before this load, its history comes back. */
export function restoreHistory(scenario: string | null): void {
  const kept = keptInTab();
  if (kept?.now === scenario) [past.value, future.value, ownWork.value] = [kept.past, kept.future, kept.own];
}
