// The keyboard. One table serves the listener and the list that `?` shows.

import { signal } from "@preact/signals";
import { deleteSelected, editing } from "../edit/edits";
import { finding } from "../stage/stage-tools";
import { changeSpeed, jump, stepBy, togglePlay } from "../state/player";
import { selectNode } from "../state/selection";
import { END } from "../state/view";
import { redo, undo } from "../state/work";

export const showingKeys = signal(false);

interface Binding {
  keys: string[];
  /** As they are written in the list. */
  shown: string[];
  does: string;
  run(): void;
}

export const BINDINGS: Binding[] = [
  { keys: [" "], shown: ["Space"], does: "Play or pause", run: togglePlay },
  { keys: ["ArrowRight", "PageDown"], shown: ["→", "Page Down"], does: "Step forward", run: () => stepBy(1) },
  { keys: ["ArrowLeft", "PageUp"], shown: ["←", "Page Up"], does: "Step back", run: () => stepBy(-1) },
  { keys: ["Home"], shown: ["Home"], does: "To the start", run: () => jump(0) },
  { keys: ["End"], shown: ["End"], does: "To the end", run: () => jump(END) },
  { keys: ["]"], shown: ["]"], does: "Faster", run: () => changeSpeed(1) },
  { keys: ["["], shown: ["["], does: "Slower", run: () => changeSpeed(-1) },
  { keys: ["Escape"], shown: ["Esc"], does: "Deselect", run: () => selectNode(undefined) },
  { keys: ["/"], shown: ["/"], does: "Find a node", run: () => (finding.value = true) },
  {
    keys: ["Delete", "Backspace"],
    shown: ["Delete"],
    does: "While editing, delete what is selected",
    run: () => editing.value && deleteSelected(),
  },
  { keys: ["Ctrl+z"], shown: ["Ctrl Z"], does: "Undo", run: undo },
  { keys: ["Ctrl+Z", "Ctrl+y"], shown: ["Ctrl Shift Z"], does: "Redo", run: redo },
  { keys: ["?"], shown: ["?"], does: "This list", run: () => (showingKeys.value = true) },
];

/** Whether the focused control has its own use for this key. */
function belongsToControl({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest("dialog, textarea, input:not([type=radio], [type=checkbox])")) return true;
  if (key.startsWith("Arrow") && target.matches("select, [type=radio]")) return true;
  return key === " " && target.matches("button, summary, select, input");
}

export function listenToKeys(): void {
  addEventListener("keydown", (event) => {
    if (event.defaultPrevented || event.altKey || belongsToControl(event)) return;
    const chord =
      event.ctrlKey || event.metaKey
        ? `Ctrl+${event.shiftKey ? event.key.toUpperCase() : event.key.toLowerCase()}`
        : event.key;
    const binding = BINDINGS.find(({ keys }) => keys.includes(chord));
    if (!binding) return;
    event.preventDefault();
    binding.run();
  });
}
