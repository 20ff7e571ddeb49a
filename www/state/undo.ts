// Undo and redo, of the document and of the slides. Each has its own history, and the later change is undone first.
import { redo, undo } from "./document";
import { changeCount, type Stacks, undoHistory } from "./history";
import { deckHistory, undoOrRedoSlides } from "./slides";

type Direction = keyof Stacks;

export const canUndoOrRedo = (direction: Direction): boolean =>
  undoHistory.value.stacks[direction].length + deckHistory.value[direction].length > 0;

function isTurnOfSlides(direction: Direction): boolean {
  const next = deckHistory.peek()[direction].at(-1);
  if (!next) return false;
  if (!undoHistory.peek().stacks[direction].length) return true;
  return direction === "undo" ? next.changeCount >= changeCount.peek() : next.changeCount <= changeCount.peek();
}

export function undoOrRedo(direction: Direction): void {
  if (isTurnOfSlides(direction)) undoOrRedoSlides(direction);
  else if (direction === "undo") undo();
  else redo();
}
