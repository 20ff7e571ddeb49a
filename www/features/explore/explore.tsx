// The main view: settings, the picture with its player, and the result.
import { computed } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { hasSelectionCard, SelectionCard } from "../../parts/cards/selection-card";
import { AlgorithmPanel } from "../../parts/panels/algorithm-settings";
import { CostCard } from "../../parts/panels/cost-card";
import { EndpointsPanel } from "../../parts/panels/endpoints-panel";
import { FoldingPanel } from "../../parts/panels/folding-panel";
import { Pseudocode } from "../../parts/panels/pseudocode";
import { CurveSwitch, PlanningControls, PlanningGist } from "../../parts/planning/planning-controls";
import { Narration } from "../../parts/player/narration";
import { Player } from "../../parts/player/player";
import { Stage } from "../../parts/stage/stage";
import { network, request } from "../../state/document";
import { END, requestedStep } from "../../state/playhead";
import { activeQuestion } from "../../state/predict";
import { CostPlot } from "./cost-plot";
import { LinksTable } from "./links-table";
import { Problem } from "./problem";

function Steps(): JSX.Element {
  // HIST's search tree shows its costs.
  const hasPlot = request.value.settings.algorithm !== "hist";
  return (
    <section class="panel" aria-label="Steps">
      <Pseudocode />
      {hasPlot && <CostPlot />}
    </section>
  );
}

/** On the finished tree the limits matter more than the pseudocode, which comes first while steps are shown. */
const stepsComeLast = computed(() => !hasSelectionCard.value && requestedStep.value === END);

function Reservations(): JSX.Element {
  const isAsking = activeQuestion.value && !activeQuestion.value.verdict;
  return (
    <FoldingPanel name="reservations" title="Reservations and limits" gist={<PlanningGist />}>
      <PlanningControls />
      <CurveSwitch />
      {isAsking ? <p class="quiet">The table would give the answer away.</p> : <LinksTable />}
    </FoldingPanel>
  );
}

interface Props {
  networkPanel: ComponentChildren;
  onLearn(): void;
}

export function Explore({ networkPanel, onLearn }: Props): JSX.Element {
  // On a phone the settings are below the picture, which a new network should bring back into view.
  useEffect(() => void scrollTo(0, 0), [network.value.title]);
  return (
    <main class="view">
      <div class="screen">
        <div class="centre">
          <Stage atEnd={<Problem onLearn={onLearn} />} />
          <Narration />
        </div>
        <Player />
      </div>
      <aside class="column results" aria-label="Result">
        <CostCard />
        <SelectionCard otherwise={!stepsComeLast.value && <Steps />} />
        <Reservations />
        {stepsComeLast.value && <Steps />}
      </aside>
      <div class="column settings">
        {networkPanel}
        <EndpointsPanel />
        <AlgorithmPanel />
      </div>
    </main>
  );
}
