// The panel that describes the open network, and offers the ways to get another.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Waxman } from "#core";
import { linkCount } from "../../model/network";
import { Field, SEEDS } from "../../parts/controls/number-field";
import { FoldingPanel } from "../../parts/panels/folding-panel";
import { currentDocument, network } from "../../state/document";
import { editing, editNetwork, setEditing, startBlank } from "../../state/editing";
import { openExample, openGenerated } from "../../state/open";
import { archive, setChoosingFromArchive } from "../../state/open-files";
import { reviewTable, tablesOnScreen } from "../../state/reading";
import { shownResult } from "../../state/result";
import { mode, setMode } from "../../state/view";
import { Button, IconButton } from "../../ui/button";
import { count, number } from "../../ui/format";
import { GalleryButton } from "./gallery/gallery";
import { PasteDialog } from "./paste-dialog";

const FIRST_RECIPE: Waxman = { nodes: 60, seed: 1, meanDegree: 3.5 };

function Generator({ recipe }: { recipe: Waxman }): JSX.Element {
  const set = (part: Partial<Waxman>) => openGenerated({ ...recipe, ...part });
  return (
    <div class="fields">
      <Field label="Nodes" value={recipe.nodes} whole={[2, 200_000]} onCommit={(nodes) => set({ nodes })} />
      <Field
        label="Mean degree"
        caption="Degree"
        value={recipe.meanDegree}
        onCommit={(meanDegree) => set({ meanDegree })}
        empty={{ text: "paper’s", onCommit: () => set({ meanDegree: undefined }) }}
      />
      <Field label="Network seed" caption="Seed" value={recipe.seed} whole={SEEDS} onCommit={(seed) => set({ seed })} />
      <IconButton icon="shuffle" label="Another network" onClick={() => set({ seed: (recipe.seed + 1) >>> 0 })} />
    </div>
  );
}

function Summary(): JSX.Element {
  const { title, ids, linksOn } = network.value;
  const off = linkCount(network.value) - linksOn;
  return (
    <span class="gist" data-testid="network-summary" data-nodes={ids.length} data-links={linksOn}>
      <strong>{title}</strong>{" "}
      <span>
        {count(ids.length, "node")} · {count(linksOn, "link")}
        {off > 0 && ` · ${number(off)} off`}
      </span>
    </span>
  );
}

function Origin(): JSX.Element {
  const { origin, componentSizes, notes, recipe } = network.value;
  const pieces = componentSizes.length;
  return (
    <div class="origin quiet">
      <p>{origin}</p>
      {pieces > 1 && (
        <p>
          {count(pieces, "component")}, the largest of {number(componentSizes[0] ?? 0)}
        </p>
      )}
      {notes.length > 0 && (
        <details open={notes.join("").length < 120}>
          <summary>{recipe ? "How it was made" : "What was read"}</summary>
          {notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
        </details>
      )}
    </div>
  );
}

/** On a map whose places come from the nodes' names, and so are no part of the network yet. */
function LookedUpPlaces(): JSX.Element | null {
  if (!currentDocument.value.layout.onMap || network.value.onGlobe) return null;
  return (
    <div class="looked-up">
      <p class="quiet">The places on the map were looked up by name.</p>
      <Button class="button small" onClick={() => editNetwork({ kind: "placeNodes" }, { select: false })}>
        Use these places for distance
      </Button>
    </div>
  );
}

export function NetworkPanel(): JSX.Element {
  const [pasting, setPasting] = useState(false);
  const { recipe } = network.value;
  const ofFile = network.value.warnings;
  // A file's warning about missing weights ends with the one that solving gives.
  const isNew = (warning: string) => !ofFile.some((known) => known.endsWith(warning));
  const warnings = [...ofFile, ...(shownResult.value?.report.warnings.filter(isNew) ?? [])];
  return (
    <FoldingPanel name="network" title="Network" gist={<Summary />} warnings={warnings}>
      <Origin />
      {tablesOnScreen.value.network && (
        <Button class="button small plain" icon="table" onClick={() => reviewTable("network")}>
          How the table was read
        </Button>
      )}
      <LookedUpPlaces />
      <div class="sources">
        <GalleryButton />
        <Button onClick={() => setPasting(true)}>Paste</Button>
        <Button onClick={() => openGenerated(recipe ? { ...recipe, seed: (recipe.seed + 1) >>> 0 } : FIRST_RECIPE)}>
          Generate
        </Button>
        <Button onClick={() => openExample()}>Example</Button>
        <Button
          onClick={() => {
            setMode("explore");
            startBlank();
          }}
        >
          Blank
        </Button>
        {mode.value === "explore" && (
          <Button icon="edit" aria-pressed={editing.value} onClick={() => setEditing(!editing.value)}>
            Edit
          </Button>
        )}
      </div>
      {archive.value && (
        <Button class="button small plain archive" onClick={() => setChoosingFromArchive(true)}>
          Another from {archive.value.name}
        </Button>
      )}
      {recipe && <Generator recipe={recipe} />}
      {pasting && <PasteDialog onClose={() => setPasting(false)} />}
    </FoldingPanel>
  );
}
