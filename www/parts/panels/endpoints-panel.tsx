// The panel in which endpoints are listed, added, drawn at random or loaded.
import type { JSX } from "preact";
import { request } from "../../state/document";
import { clearEndpoints, toggleEndpoint } from "../../state/editing";
import { openEndpoints } from "../../state/open-files";
import { reviewTable, tablesOnScreen } from "../../state/reading";
import { Button } from "../../ui/button";
import { FileButton } from "../../ui/file-button";
import { count } from "../../ui/format";
import { NodeSearch } from "../controls/node-search";
import { DrawSettings } from "./draw-settings";
import { EndpointsTable } from "./endpoints-table";
import { FoldingPanel } from "./folding-panel";

export function EndpointsPanel(): JSX.Element {
  const { endpoints } = request.value;
  const gist = (
    <span class="gist">
      <strong>{count(endpoints.length, "site")}</strong>
    </span>
  );
  return (
    <FoldingPanel name="endpoints" title="Endpoints" gist={gist}>
      {endpoints.length > 0 && <EndpointsTable />}
      <NodeSearch
        label="Add an endpoint"
        except={new Set(endpoints.map(({ node }) => node))}
        onChoose={toggleEndpoint}
      />
      <div class="sources">
        <FileButton
          title="A table with the columns node, ingress and egress, a list of demands, or a traffic matrix"
          onFiles={([file]) => file && openEndpoints(file)}
        >
          Load CSV
        </FileButton>
        <Button onClick={clearEndpoints}>Remove all</Button>
      </div>
      {tablesOnScreen.value.endpoints && (
        <Button class="button small plain" icon="table" onClick={() => reviewTable("endpoints")}>
          How the endpoints were read
        </Button>
      )}
      <DrawSettings />
    </FoldingPanel>
  );
}
