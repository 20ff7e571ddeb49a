// The panel in which endpoints are listed, added, drawn at random or loaded.
import type { JSX } from "preact";
import type { EndpointDraw } from "#core";
import { currentDocument, request } from "../../state/document";
import { clearEndpoints, drawEndpoints, toggleEndpoint } from "../../state/editing";
import { openEndpoints } from "../../state/open-files";
import { Button, IconButton } from "../../ui/button";
import { FileButton } from "../../ui/file-button";
import { number } from "../../ui/format";
import { NodeSearch } from "../controls/node-search";
import { Field, SEEDS } from "../controls/number-field";
import { EndpointsTable } from "./endpoints-table";

export function EndpointsPanel(): JSX.Element {
  const { endpoints } = request.value;
  const { share, ratio, seed } = currentDocument.value.draw;
  const set = (part: Partial<EndpointDraw>) => drawEndpoints(() => part);
  return (
    <section class="panel" aria-label="Endpoints">
      <h2>
        Endpoints <span class="quiet">{number(endpoints.length)}</span>
        <IconButton
          icon="shuffle"
          label="Draw other endpoints"
          onClick={() => drawEndpoints(({ seed }) => ({ seed: (seed + 1) >>> 0 }))}
        />
      </h2>
      {endpoints.length <= 5 && (
        <p class="quiet">Each VPN site has a hose: the most it may receive (in) and send (out).</p>
      )}
      {endpoints.length > 0 && <EndpointsTable />}
      <details>
        <summary>Add, draw or load</summary>
        <NodeSearch
          label="Add an endpoint"
          except={new Set(endpoints.map(({ node }) => node))}
          onChoose={toggleEndpoint}
        />
        <div class="fields">
          <Field
            label="Share of the nodes, in percent"
            caption="Share, %"
            value={Number((share * 100).toPrecision(10))}
            onCommit={(percent) => set({ share: percent / 100 })}
          />
          <Field
            label="Ratio of ingress to egress"
            caption="In ÷ out"
            value={ratio}
            onCommit={(ratio) => set({ ratio })}
            empty={{ text: "1–256", onCommit: () => set({ ratio: undefined }) }}
          />
          <Field label="Endpoint seed" caption="Seed" value={seed} whole={SEEDS} onCommit={(seed) => set({ seed })} />
        </div>
        <div class="sources">
          <FileButton
            title="A table with the columns node, ingress and egress"
            onFiles={([file]) => file && openEndpoints(file)}
          >
            Load CSV
          </FileButton>
          <Button onClick={clearEndpoints}>Remove all</Button>
        </div>
      </details>
    </section>
  );
}
