// The Compare view: every algorithm on the problem on screen.
import type { JSX } from "preact";
import { PricingPanel } from "../panels/algorithm-panel";
import { EndpointsPanel } from "../panels/endpoints-panel";
import { NetworkPanel } from "../panels/network-panel";
import { problem } from "../state/work";
import { CompareTable } from "./table";
import { Trees } from "./trees";

export function Compare(): JSX.Element {
  return (
    <main class="workspace wide">
      <div class="column settings">
        <NetworkPanel />
        <EndpointsPanel />
        <PricingPanel />
      </div>
      <div class="centre">
        {problem.value.endpoints.length ? (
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
