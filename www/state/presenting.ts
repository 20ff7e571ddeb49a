// Whether the page is being presented: on the full screen, in large type, and without its panels.
import { effect, type ReadonlySignal, signal } from "@preact/signals";
import { embedded } from "./view";

const state = signal(false);
export const presenting: ReadonlySignal<boolean> = state;

export function togglePresenting(): void {
  state.value = !state.value;
  // Some phones have no full screen, and the larger layout is still worth having there.
  if (state.value) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen();
}

/** Stops presenting when the browser leaves the full screen, and sets the attributes that the style sheets look for. */
export function startPresentingSync(): void {
  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement) state.value = false;
  });
  effect(() => {
    document.documentElement.toggleAttribute("data-presenting", presenting.value);
    document.documentElement.toggleAttribute("data-embedded", embedded.value);
  });
}
