// The light or dark theme. It follows the system, and the user can switch it.
import { effect, type ReadonlySignal, signal } from "@preact/signals";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

const state = signal(systemIsDark.matches);
export const dark: ReadonlySignal<boolean> = state;

export function toggleTheme(): void {
  state.value = !state.value;
}

/** Follows the system's changes, and sets the attribute that the style sheets look for. */
export function startThemeSync(): void {
  systemIsDark.addEventListener("change", () => {
    state.value = systemIsDark.matches;
  });
  effect(() => {
    document.documentElement.dataset.theme = dark.value ? "dark" : "light";
  });
}
