// The page for a projector: the picture, and beside it the cost and the pseudocode or the selection's card.
import type { JSX } from "preact";
import { SelectionCard } from "../../parts/cards/selection-card";
import { CostCard } from "../../parts/panels/cost-card";
import { Pseudocode } from "../../parts/panels/pseudocode";
import { Narration } from "../../parts/player/narration";
import { Player } from "../../parts/player/player";
import { Stage } from "../../parts/stage/stage";
import { network } from "../../state/document";
import { BackToPlot } from "./back-to-plot";

/** With `hasExperiment`, there is a button that leads back to its plot. */
export function Presentation({ hasExperiment }: { hasExperiment: boolean }): JSX.Element {
  const steps = (
    <div class="panel">
      <Pseudocode />
    </div>
  );
  return (
    <main class="presentation lecture">
      <Stage />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, so the keyboard must reach it */}
      <aside class="column" aria-label="Result" tabIndex={0}>
        <div class="caption">
          <h1>{network.value.title}</h1>
          {hasExperiment && <BackToPlot />}
        </div>
        <CostCard />
        <SelectionCard otherwise={steps} />
      </aside>
      <Narration />
      <Player />
    </main>
  );
}
