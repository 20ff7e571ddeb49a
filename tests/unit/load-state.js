// Loads the page's state afresh, as a page load does, with a fake engine and a fake clock.
import { vi } from "vitest";

const FILES = [
  "address",
  "challenge-tree",
  "cut",
  "document",
  "editing",
  "history",
  "jobs",
  "messages",
  "motion",
  "navigation",
  "open",
  "playback",
  "playhead",
  "predict",
  "result",
  "selection",
  "slides",
  "undo",
  "view",
];

/** One object with the exports of the fake engine and of the state's files. */
export async function loadState() {
  vi.resetModules();
  vi.useFakeTimers();
  vi.clearAllTimers();
  const fake = await import("./fake-engine.js");
  vi.doMock("../../www/engine/client.ts", () => fake);
  const state = { ...fake };
  for (const file of FILES) Object.assign(state, await import(`../../www/state/${file}.ts`));
  return state;
}

/** Moves the fake clock on, and lets every promise that can settle do so. */
export const wait = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

/** Gives the global scope the parts of a browser tab that the state uses. */
export function openTab(fragment = "", storage = new Map()) {
  const location = new URL(`https://example.org/${fragment}`);
  const entries = [{ state: null, href: location.href }];
  const listeners = new Map();
  const history = {
    get state() {
      return entries.at(-1).state;
    },
    pushState(state, _, href) {
      entries.push({ state, href });
      location.href = href;
    },
    replaceState(state, _, href) {
      entries.pop();
      history.pushState(state, _, href);
    },
  };
  vi.stubGlobal("location", location);
  vi.stubGlobal("history", history);
  vi.stubGlobal("document", { querySelector: () => null });
  vi.stubGlobal("addEventListener", (type, listener) => listeners.set(type, listener));
  vi.stubGlobal("sessionStorage", {
    getItem: (key) => storage.get(key),
    setItem: (key, text) => storage.set(key, text),
  });
  const arrive = () => {
    location.href = entries.at(-1).href;
    listeners.get("hashchange")();
    return wait();
  };
  return {
    entries,
    storage,
    back() {
      entries.pop();
      return arrive();
    },
    /** The user enters another address. */
    enter(fragment) {
      entries.push({ state: null, href: new URL(fragment, location).href });
      return arrive();
    },
  };
}
