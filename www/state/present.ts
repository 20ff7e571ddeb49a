// Present: the whole screen, large type, and no panels.
import { effect, signal } from "@preact/signals";
import { embedded } from "./view";

export const presenting = signal(false);

export function togglePresenting(): void {
  presenting.value = !presenting.value;
  // Some phones have no full screen, and the larger layout is still worth having there.
  if (presenting.value) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen();
}

export function keepPresenting(): void {
  document.addEventListener("fullscreenchange", () => (presenting.value &&= document.fullscreenElement !== null));
  effect(() => {
    document.documentElement.toggleAttribute("data-presenting", presenting.value);
    document.documentElement.toggleAttribute("data-embedded", embedded.value);
  });
}
