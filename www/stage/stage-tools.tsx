// The controls in the picture's lower left corner: finding a node, and the choice of layout.

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { IconButton } from "../controls/button";
import { Choice } from "../controls/choice";
import { NodeSearch } from "../controls/node-search";
import { chooseLayout } from "../state/positions";
import { asTable, mode } from "../state/view";
import { layout, work } from "../state/work";
import { toggleTable } from "./table-twin";

export const finding = signal(false);

export function StageTools({ onFind }: { onFind: ((node: number) => void) | undefined }): JSX.Element {
  const { hasPlaces, onMap } = layout.value;
  const { byForce } = work.value.placement;
  const usable = onFind && mode.value === "explore" && !asTable.value;
  const options = [
    { value: "places", text: onMap || byForce ? "Map" : "As given" },
    { value: "force", text: "Force" },
  ];
  const find = (node: number) => {
    finding.value = false;
    onFind?.(node);
  };
  return (
    <div class="stage-tools">
      <IconButton icon="table" label="The picture as a table (T)" aria-pressed={asTable.value} onClick={toggleTable} />
      {usable && (
        <IconButton
          icon="search"
          label="Find a node (/)"
          aria-expanded={finding.value}
          onClick={() => (finding.value = !finding.value)}
        />
      )}
      {usable && finding.value && (
        <NodeSearch label="Find a node" onChoose={find} onLeave={() => (finding.value = false)} />
      )}
      {usable && hasPlaces && !finding.value && (onMap || byForce || work.value.network.ids.length > 8) && (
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
