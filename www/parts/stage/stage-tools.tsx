// The controls in the picture's lower left corner: finding a node, and the choice of layout.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { currentDocument, layout } from "../../state/document";
import { chooseLayout } from "../../state/positions";
import { asTable, mode, toggleAsTable } from "../../state/view";
import { IconButton } from "../../ui/button";
import { Choice } from "../../ui/choice";
import { NodeSearch } from "../controls/node-search";

const searchOpen = signal(false);

export function openNodeSearch(): void {
  searchOpen.value = true;
}

/** Switches between the picture and its tables, and moves the focus into the tables. */
export function toggleTable(): void {
  toggleAsTable();
  requestAnimationFrame(() =>
    document.querySelector<HTMLElement>(".picture-table input")?.focus({ preventScroll: true }),
  );
}

export function StageTools({ onFind }: { onFind: ((node: number) => void) | undefined }): JSX.Element {
  const { hasPlaces, onMap } = layout.value;
  const { byForce } = currentDocument.value.placement;
  const usable = onFind && mode.value === "explore" && !asTable.value;
  const options = [
    { value: "places", text: onMap || byForce ? "Map" : "As given" },
    { value: "force", text: "Force" },
  ];
  const find = (node: number) => {
    searchOpen.value = false;
    onFind?.(node);
  };
  return (
    <div class="stage-tools">
      <IconButton icon="table" label="The picture as a table (T)" aria-pressed={asTable.value} onClick={toggleTable} />
      {usable && (
        <IconButton
          icon="search"
          label="Find a node (/)"
          aria-expanded={searchOpen.value}
          onClick={() => (searchOpen.value = !searchOpen.value)}
        />
      )}
      {usable && searchOpen.value && (
        <NodeSearch label="Find a node" onChoose={find} onLeave={() => (searchOpen.value = false)} />
      )}
      {usable &&
        hasPlaces &&
        !searchOpen.value &&
        (onMap || byForce || currentDocument.value.network.ids.length > 8) && (
          <Choice
            label="Layout"
            options={options}
            value={byForce ? "force" : "places"}
            onChange={(value) => chooseLayout(value === "force")}
          />
        )}
    </div>
  );
}
