// The Compare view: every algorithm on the problem on screen.
import type { ComponentChildren, JSX } from "preact";
import { PricingPanel } from "../../parts/panels/algorithm-settings";
import { EndpointsPanel } from "../../parts/panels/endpoints-panel";
import { FoldingPanel } from "../../parts/panels/folding-panel";
import { PlanningControls, PlanningGist } from "../../parts/planning/planning-controls";
import { request } from "../../state/document";
import { CompareTable } from "./table";
import { TreePanel } from "./tree-panel";
import { Trees } from "./trees";

export function Compare({ networkPanel }: { networkPanel: ComponentChildren }): JSX.Element {
  return (
    <main class="view wide">
      <div class="column settings">
        {networkPanel}
        <EndpointsPanel />
        <PricingPanel />
        <FoldingPanel name="limits" title="Limits" gist={<PlanningGist />}>
          <PlanningControls />
        </FoldingPanel>
        {request.value.endpoints.length > 0 && <TreePanel />}
      </div>
      <div class="centre">
        {request.value.endpoints.length ? (
          <>
            <CompareTable />
            <Trees />
          </>
        ) : (
          <p class="narration">There is nothing to compare without endpoints. Draw some, or add them by name.</p>
        )}
      </div>
    </main>
  );
}
