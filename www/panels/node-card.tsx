// The selected node. With the search, it does by keyboard all that the pointer does on the picture.
import type { JSX } from "preact";
import { Button, IconButton } from "../controls/button";
import { NodeSearch } from "../controls/node-search";
import { usePage } from "../controls/pager";
import { edit, editing } from "../edit/edits";
import { labelOf, linksAt } from "../network";
import { toggleEndpoint } from "../state/endpoints";
import { selectNode, toggleLink } from "../state/selection";
import { selectedNode } from "../state/view";
import { network, problem } from "../state/work";

const pointedAt = ({ target }: Event): boolean => target instanceof Element && !target.matches(":focus-visible");

function Card({ node }: { node: number }): JSX.Element {
  const [label, id] = [labelOf(network.value, node), network.value.ids[node]];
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
              onChange={(event) => edit({ kind: "renameNode", node, label: event.currentTarget.value })}
            />
            <Button onClick={() => edit({ kind: "deleteNode", node })}>Delete</Button>
          </div>
          <NodeSearch
            label="Link to"
            except={new Set([node, ...links.map(({ other }) => other)])}
            onChoose={(other) => edit({ kind: "addLink", ends: [node, other] })}
          />
        </>
      )}
      <label class="check">
        <input type="checkbox" checked={problem.value.endpoints.some((row) => row.node === node)} onChange={toggle} />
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
