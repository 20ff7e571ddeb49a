// The keyboard. One table serves the listener and the list that `?` shows.
import { type ReadonlySignal, signal } from "@preact/signals";
import { openPage, stepOrTurnPage } from "../features/learn/state";
import { printHandout } from "../features/slides/handout";
import { clickBack, clickForward, keepSlide, togglePresentingSlides } from "../features/slides/state";
import type { Point } from "../model/layout";
import { openNodeSearch, toggleTable } from "../parts/stage/stage-tools";
import { cameraInUse, sceneSize } from "../parts/stage/state";
import { deleteSelected, editing } from "../state/editing";
import { currentStep, jump, lastStep, stepBy, stepRange, togglePlay } from "../state/playback";
import { changeSpeed, END } from "../state/playhead";
import { activeQuestion } from "../state/predict";
import { presenting, togglePresenting } from "../state/presenting";
import { clearSelection } from "../state/selection";
import { hasSlides } from "../state/slides";
import { undoOrRedo } from "../state/undo";
import { embedded } from "../state/view";

const listOpen = signal(false);
/** Whether the list of keys is on screen. */
export const showingKeys: ReadonlySignal<boolean> = listOpen;

export function setShowingKeys(showing: boolean): void {
  listOpen.value = showing;
}

interface Binding {
  keys: string[];
  /** As they are written in the list. */
  shown: string[];
  does: string;
  /** Where this is false, the key is left to the browser. */
  applies?(): boolean;
  run(key: string): void;
}

const PANS: Record<string, Point> = {
  "Shift+ArrowLeft": [80, 0],
  "Shift+ArrowRight": [-80, 0],
  "Shift+ArrowUp": [0, 80],
  "Shift+ArrowDown": [0, -80],
};
/** In a frame these stay with the page around it. */
const SCROLLING = ["PageDown", "PageUp", "Home", "End"];

/** Page Up and Page Down, which a presentation clicker sends. */
function onClicker(by: 1 | -1): void {
  if (hasSlides.value && (presenting.value || embedded.value || !openPage.value)) (by > 0 ? clickForward : clickBack)();
  else if (openPage.value) stepOrTurnPage(by);
  // A result opens at its end, and a clicker has no key for the start.
  else if (by > 0 && currentStep.value === lastStep.value) jump(0);
  else stepBy(by);
}

/** Some clickers send ← and →, so in a presented deck these go on where the player has no further step. */
function onArrow(by: 1 | -1): void {
  const [first, last] = stepRange.value;
  const hasStep = by > 0 ? currentStep.value < last || activeQuestion.value : currentStep.value > first;
  const staysOnSlide = hasStep && document.querySelector(".player");
  if (presenting.value && hasSlides.value && !staysOnSlide) onClicker(by);
  else stepBy(by);
}

const zoomBy = (factor: number) => cameraInUse.value.zoomBy(factor, [sceneSize.value[0] / 2, sceneSize.value[1] / 2]);

function chordOf({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  if (ctrlKey || metaKey) return `Ctrl+${shiftKey ? key.toUpperCase() : key.toLowerCase()}`;
  return shiftKey && key.startsWith("Arrow") ? `Shift+${key}` : key;
}

export const BINDINGS: Binding[] = [
  { keys: [" "], shown: ["Space"], does: "Play or pause", run: togglePlay },
  { keys: ["ArrowRight"], shown: ["→"], does: "Step forward", run: () => onArrow(1) },
  { keys: ["ArrowLeft"], shown: ["←"], does: "Step back", run: () => onArrow(-1) },
  {
    keys: ["PageDown"],
    shown: ["Page Down"],
    does: "Forward, through slides and a lesson’s pages too",
    run: () => onClicker(1),
  },
  { keys: ["PageUp"], shown: ["Page Up"], does: "Back, likewise", run: () => onClicker(-1) },
  {
    keys: ["ArrowDown", "ArrowUp"],
    shown: ["↓", "↑"],
    does: "The same, while presenting slides",
    applies: () => presenting.value && hasSlides.value,
    run: (key) => onClicker(key === "ArrowDown" ? 1 : -1),
  },
  { keys: ["Home"], shown: ["Home"], does: "To the start", run: () => jump(0) },
  { keys: ["End"], shown: ["End"], does: "To the end", run: () => jump(END) },
  { keys: ["]"], shown: ["]"], does: "Faster", run: () => changeSpeed(1) },
  { keys: ["["], shown: ["["], does: "Slower", run: () => changeSpeed(-1) },
  {
    keys: ["Escape"],
    shown: ["Esc"],
    does: "Deselect, or stop presenting",
    run: () => (presenting.value ? togglePresenting() : clearSelection()),
  },
  { keys: ["f"], shown: ["F"], does: "Present", run: togglePresentingSlides },
  { keys: ["s", "S"], shown: ["S"], does: "Keep what is on screen as a slide", run: keepSlide },
  {
    keys: ["Ctrl+p"],
    shown: ["Ctrl", "P"],
    does: "Print the slides as a handout",
    applies: () => hasSlides.value,
    run: printHandout,
  },
  { keys: ["t"], shown: ["T"], does: "The picture as a table", run: toggleTable },
  { keys: ["+", "=", "-"], shown: ["+", "−"], does: "Zoom", run: (key) => zoomBy(key === "-" ? 1 / 1.6 : 1.6) },
  {
    keys: Object.keys(PANS),
    shown: ["Shift", "arrows"],
    does: "Pan",
    run: (key) => cameraInUse.value.panBy(PANS[key] ?? [0, 0]),
  },
  { keys: ["0"], shown: ["0"], does: "Fit the picture", run: () => cameraInUse.value.reset() },
  { keys: ["/"], shown: ["/"], does: "Find a node", run: openNodeSearch },
  {
    keys: ["Delete", "Backspace"],
    shown: ["Delete"],
    does: "While editing, delete what is selected",
    run: () => editing.value && deleteSelected(),
  },
  { keys: ["Ctrl+z"], shown: ["Ctrl", "Z"], does: "Undo", run: () => undoOrRedo("undo") },
  { keys: ["Ctrl+Z", "Ctrl+y"], shown: ["Ctrl", "Shift", "Z"], does: "Redo", run: () => undoOrRedo("redo") },
  { keys: ["?"], shown: ["?"], does: "This list", run: () => setShowingKeys(true) },
];

/** Whether the focused control has its own use for this key. */
function belongsToControl({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  const onScrubber = target.matches("[role=slider]");
  if (embedded.value && SCROLLING.includes(key)) return !onScrubber;
  if (key.startsWith("Page") && presenting.value && hasSlides.value) return target.closest("dialog") !== null;
  // Without a player on screen, the keys that scroll are needed for that.
  if (!document.querySelector(".player, .lesson") && [...SCROLLING, " "].includes(key)) return true;
  // A clicker must work wherever the focus was left.
  if (key.startsWith("Page")) return target.closest("dialog") !== null;
  if (target.closest("dialog, textarea, input:not([type=radio], [type=checkbox])")) return true;
  if (key.startsWith("Arrow") && target.matches("select, [type=radio]")) return true;
  return key === " " && target.matches("button, summary, select, input");
}

export function listenToKeys(): void {
  addEventListener("keydown", (event) => {
    if (event.defaultPrevented || event.altKey || belongsToControl(event)) return;
    const chord = chordOf(event);
    const binding = BINDINGS.find(({ keys }) => keys.includes(chord));
    if (!binding || binding.applies?.() === false) return;
    event.preventDefault();
    binding.run(chord);
  });
}
