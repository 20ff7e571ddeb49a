// The card of the selected node: its hose if it is an endpoint, and its links.
// With the search, it does by keyboard all that the pointer does on the picture.

import type { JSX } from "preact";
import type { EndpointRow } from "#core";
import { labelOf, linksAt } from "../../model/network";
import { network, request } from "../../state/document";
import { editing, editNetwork, setHose, toggleEndpoint } from "../../state/editing";
import { selectNode, toggleLink } from "../../state/selection";
import { mode } from "../../state/view";
import { Button } from "../../ui/button";
import { usePage } from "../../ui/pager";
import { Terms } from "../../ui/terms";
import { NodeSearch } from "../controls/node-search";
import { Field } from "../controls/number-field";
import { Card } from "./card";

function Hose({ endpoint: { node, ingress, egress } }: { endpoint: EndpointRow }): JSX.Element {
  return (
    <div class="fields">
      <Field label="In, Mbps" value={ingress} bandwidth onCommit={(mbps) => setHose(node, "ingress", mbps)} />
      <Field label="Out, Mbps" value={egress} bandwidth onCommit={(mbps) => setHose(node, "egress", mbps)} />
      <Button title="Make it a router again" onClick={() => toggleEndpoint(node)}>
        Remove
      </Button>
    </div>
  );
}

function MakeEndpoint({ node }: { node: number }): JSX.Element {
  const make = async ({ detail: clicks }: MouseEvent) => {
    await toggleEndpoint(node);
    // While editing, a node that stayed selected would be linked to the next one clicked.
    if (editing.value && clicks > 0) selectNode(undefined);
  };
  return (
    <div class="row">
      <Button onClick={make}>Make it an endpoint</Button>
    </div>
  );
}

function NodeEditor({ node }: { node: number }): JSX.Element {
  const label = labelOf(network.value, node);
  const neighbours = linksAt(network.value, node).map(({ other }) => other);
  return (
    <>
      <div class="row">
        <input
          aria-label="Name of the node"
          defaultValue={label}
          key={label}
          onChange={(event) => editNetwork({ kind: "renameNode", node, label: event.currentTarget.value })}
        />
        <Button onClick={() => editNetwork({ kind: "deleteNode", node })}>Delete</Button>
      </div>
      <NodeSearch
        label="Link to"
        except={new Set([node, ...neighbours])}
        onChoose={(other) => editNetwork({ kind: "addLink", ends: [node, other] })}
      />
    </>
  );
}

function Neighbours({ node }: { node: number }): JSX.Element {
  const { rows, pager } = usePage(linksAt(network.value, node));
  return (
    <>
      <ul class="neighbours" aria-label="Its links">
        {rows.map(({ link, other }) => (
          <li key={link}>
            <Button class="button small" onClick={() => toggleLink(link)}>
              to {labelOf(network.value, other)}
              {link >= network.value.linksOn && " (off)"}
            </Button>
          </li>
        ))}
      </ul>
      {pager}
    </>
  );
}

export function NodeCard({ node }: { node: number }): JSX.Element {
  const label = labelOf(network.value, node);
  const id = network.value.ids[node];
  const endpoint = request.value.endpoints.find((row) => row.node === node);
  const isExploring = mode.value === "explore";
  return (
    <Card kind="node" name={`${endpoint ? "Endpoint" : "Router"} ${label}`}>
      <Terms>
        <p class="quiet">
          {endpoint ? "Its hose: the most it may receive (in) and send (out)." : "It only passes traffic on."}
          {id !== label && ` Its id is ${id}.`}
        </p>
      </Terms>
      {endpoint ? <Hose key={node} endpoint={endpoint} /> : <MakeEndpoint node={node} />}
      {isExploring && editing.value && <NodeEditor node={node} />}
      {isExploring && <Neighbours node={node} />}
    </Card>
  );
}
