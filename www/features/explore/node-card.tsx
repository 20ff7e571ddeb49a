// The selected node. With the search, it does by keyboard all that the pointer does on the picture.
import type { JSX } from "preact";
import { labelOf, linksAt } from "../../model/network";
import { NodeSearch } from "../../parts/controls/node-search";
import { network, request } from "../../state/document";
import { editing, editNetwork, toggleEndpoint } from "../../state/editing";
import { selectedNode, selectNode, toggleLink } from "../../state/selection";
import { Button, IconButton } from "../../ui/button";
import { usePage } from "../../ui/pager";

const pointedAt = ({ target }: Event): boolean => target instanceof Element && !target.matches(":focus-visible");

function Card({ node }: { node: number }): JSX.Element {
  const label = labelOf(network.value, node);
  const id = network.value.ids[node];
  const links = linksAt(network.value, node);
  // While editing, a node that stayed selected would be linked to the next one clicked.
  const toggle = (event: Event) =>
    toggleEndpoint(node).then(() => editing.value && pointedAt(event) && selectNode(undefined));
  const { rows, pager } = usePage(links);
  return (
    <section class="panel link-card" aria-label="Selected node">
      <h2>
        <span class="name">{label}</span>
        <IconButton icon="close" label="Deselect" onClick={() => selectNode(undefined)} />
      </h2>
      {id !== label && <p class="quiet">Its id is {id}.</p>}
      {editing.value && (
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
            except={new Set([node, ...links.map(({ other }) => other)])}
            onChoose={(other) => editNetwork({ kind: "addLink", ends: [node, other] })}
          />
        </>
      )}
      <label class="check">
        <input type="checkbox" checked={request.value.endpoints.some((row) => row.node === node)} onChange={toggle} />
        Endpoint
      </label>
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
    </section>
  );
}

export function NodeCard(): JSX.Element | null {
  return selectedNode.value === undefined ? null : <Card node={selectedNode.value} />;
}
