// The controls in the picture's lower left corner: finding a node, and the choice of layout.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { isBareTree } from "../../model/plan";
import { currentDocument, layout } from "../../state/document";
import { setEditing } from "../../state/editing";
import { chooseLayout, chooseTreeLayout, isTreeChosen } from "../../state/positions";
import { shownResult } from "../../state/result";
import { asTable, mode, toggleAsTable } from "../../state/view";
import { IconButton } from "../../ui/button";
import { Choice } from "../../ui/choice";
import { NodeSearch } from "../controls/node-search";
import { showsTreeAlone } from "./tree-layout";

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

/** A network this small that is drawn as its file says has nothing to gain from the force layout. */
const MOST_WITHOUT_FORCE = 8;

function LayoutChoice(): JSX.Element | null {
  const { hasPlaces, onMap } = layout.value;
  const { network, placement, request } = currentDocument.value;
  const offersForce = !hasPlaces || onMap || placement.byForce || network.ids.length > MOST_WITHOUT_FORCE;
  const placesName = onMap || placement.byForce ? "Map" : offersForce ? "As given" : "Network";
  const offersTree = isBareTree(request);
  const tree = {
    value: "tree",
    text: isTreeChosen.value && !showsTreeAlone.value && shownResult.value ? "Tree, once built" : "Tree",
    hint: "The tree alone, with every hose and reservation",
    testId: "layout-tree",
  };
  const options = [
    ...(hasPlaces ? [{ value: "places", text: placesName }] : []),
    ...(offersForce ? [{ value: "force", text: "Force" }] : []),
    ...(offersTree ? [tree] : []),
  ];
  const ofNetwork = placement.byForce || !hasPlaces ? "force" : "places";
  const choose = (value: string) => {
    chooseTreeLayout(value === "tree");
    if (value === "tree") setEditing(false);
    else if (value !== ofNetwork) chooseLayout(value === "force");
  };
  if (options.length < 2) return null;
  return (
    <Choice
      label="Layout"
      options={options}
      value={offersTree && isTreeChosen.value ? "tree" : ofNetwork}
      onChange={choose}
    />
  );
}

export function StageTools({ onFind }: { onFind: ((node: number) => void) | undefined }): JSX.Element {
  const usable = onFind && mode.value === "explore" && !asTable.value;
  const find = (node: number) => {
    searchOpen.value = false;
    onFind?.(node);
  };
  return (
    <div class="stage-tools">
      <IconButton icon="table" label="The picture as a table (T)" aria-pressed={asTable.value} onClick={toggleTable} />
      {usable && !searchOpen.value && <LayoutChoice />}
      {usable && (
        <IconButton
          icon="search"
          label="Find a node (/)"
          aria-expanded={searchOpen.value}
          data-on-demand={searchOpen.value ? undefined : ""}
          onClick={() => (searchOpen.value = !searchOpen.value)}
        />
      )}
      {usable && searchOpen.value && (
        <NodeSearch label="Find a node" onChoose={find} onLeave={() => (searchOpen.value = false)} />
      )}
    </div>
  );
}
