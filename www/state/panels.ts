// Which of the folding panels are open. One that the user opens stays open, in every view and across a reload.
import { signal } from "@preact/signals";

export type PanelName = "network" | "endpoints" | "reservations" | "limits" | "pace";

const STORAGE_KEY = "hoselab-panels";

function storedPanels(): string[] {
  try {
    return sessionStorage.getItem(STORAGE_KEY)?.split(",") ?? [];
  } catch {
    return [];
  }
}

const openPanels = signal(storedPanels());

export const isPanelOpen = (name: PanelName): boolean => openPanels.value.includes(name);

export function togglePanel(name: PanelName): void {
  const others = openPanels.value.filter((other) => other !== name);
  openPanels.value = isPanelOpen(name) ? others : [...others, name];
  try {
    sessionStorage.setItem(STORAGE_KEY, openPanels.value.join());
  } catch {
    // Without storage, a panel stays open until the page is reloaded.
  }
}
