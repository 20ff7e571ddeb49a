// The trees of a search as things to point at. They lie unseen over the drawing, and together are one tab stop.
import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import type { SearchNode } from "#core";
import type { Spot } from "../../stage/search-tree/dots";
import { numberOf, type Progress } from "../../stage/search-tree/progress";
import { originText, outcomeText } from "../../stage/search-tree/words";
import { jump } from "../../state/playback";
import { number } from "../../ui/format";

const MOVES: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

interface Props {
  progress: Progress | undefined;
  spots: ReadonlyMap<number, Spot> | undefined;
  name(endpoint: number): string;
  /** Whether the present tree is the answer to a question. */
  isAsked: boolean;
}

export function SearchNodes({ progress, spots, name, isAsked }: Props): JSX.Element {
  const id = useId();
  const shown = progress?.shown ?? [];
  const present = progress?.present;
  // The arrows move a cursor, which returns to the present tree when that changes.
  const [moved, setMoved] = useState<{ step: number; from: SearchNode | undefined } | undefined>(undefined);
  const cursor = (moved?.from === present && shown.find(({ step }) => step === moved?.step)) || present;

  const onKeyDown = (event: KeyboardEvent) => {
    if (!cursor || event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return;
    const move = MOVES[event.key];
    const next = move && shown[shown.indexOf(cursor) + move];
    // Past either end, the arrow is the player's.
    if (next) setMoved({ step: next.step, from: present });
    else if (event.key === "Enter") jump(cursor.step);
    else return;
    event.preventDefault();
  };

  // Keyed by their place in the list, so that scrubbing reuses the elements.
  const option = (node: SearchNode, index: number) => {
    const target = spots?.get(node.step)?.target;
    if (!progress || !target) return null;
    const isSecret = isAsked && node === present;
    const origin = `Tree ${number(numberOf(progress.search, node.step))}, ${originText(progress, node, name)}.`;
    const facts = `Cost ${number(node.cost)}, diameter ${node.diameter}; ${outcomeText(progress, node)}.`;
    const { left, top, right, bottom } = target;
    return (
      // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the list has the focus and the keys
      <div
        key={index}
        id={`${id}-${node.step}`}
        role="option"
        aria-selected={node === present}
        title={isSecret ? "The next tree" : `${origin} ${facts}`}
        data-testid="search-node"
        data-cost={isSecret ? undefined : node.cost}
        data-cursor={node === cursor || undefined}
        style={{ left: `${left}px`, top: `${top}px`, width: `${right - left}px`, height: `${bottom - top}px` }}
        onClick={() => jump(node.step)}
      />
    );
  };

  return (
    <div
      class="search-nodes"
      role="listbox"
      aria-label="Trees tried. Enter goes to a tree’s step."
      aria-activedescendant={cursor && `${id}-${cursor.step}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
      // A click leaves the focus where it is, so that the arrows go on stepping the player.
      onMouseDown={(event) => event.preventDefault()}
    >
      {shown.map(option)}
    </div>
  );
}
