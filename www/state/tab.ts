// What this browser tab keeps across a reload, besides its address: the undo history, and the work that waits.
import { asText, type Desk, future, parked, past, type Remembered } from "./history";
import type { Work } from "./work";

interface Stored {
  /** The scenario on screen, as share links write it. */
  now: string;
  past: string[];
  future: string[];
  parked: typeof parked.value;
}

const KEY = "hoselab";
/** For each of up to six lists. Browsers allow about five million characters. */
const ROOM_FOR_HISTORY = 600_000;

function nearest(list: string[]): string[] {
  let room = ROOM_FOR_HISTORY;
  const cut = list.findLastIndex(({ length }) => {
    room -= length;
    return room < 0;
  });
  return list.slice(cut + 1);
}

/** Resolves to whether it could be kept. Storage may be full, or switched off. */
export async function keepInTab(now: string, scenarioOf: (work: Work) => Promise<string>): Promise<boolean> {
  const text = async (item: Remembered) =>
    typeof item === "string" ? item : asText(await scenarioOf(item), item.tree);
  const texts = async (list: Remembered[]) => nearest(await Promise.all(list.map(text)));
  const histories = async (desk: Omit<Desk, "work">) => ({
    past: await texts(desk.past),
    future: await texts(desk.future),
  });
  const [onScreen, waiting] = [{ past: past.peek(), future: future.peek() }, Object.entries(parked.peek())];
  const desks = waiting.map(async ([name, desk]) => [
    name,
    { work: await text(desk.work), ...(await histories(desk)) },
  ]);
  const stored: Stored = { now, ...(await histories(onScreen)), parked: Object.fromEntries(await Promise.all(desks)) };
  try {
    // Later work may have overtaken this, and is stored in its turn.
    if (past.peek() === onScreen.past) sessionStorage.setItem(KEY, JSON.stringify(stored));
    return true;
  } catch {
    return false;
  }
}

export function keptInTab(): Stored | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? "");
  } catch {
    return undefined;
  }
}

/** If the tab was showing `scenario` before this load, its history comes back. */
export function restoreHistory(scenario: string | null): void {
  const kept = keptInTab();
  if (kept?.now === scenario) [past.value, future.value, parked.value] = [kept.past, kept.future, kept.parked];
}
