// The strip above the picture while the network is being edited.
import type { JSX } from "preact";
import type { Point } from "../../model/layout";
import { labelOf } from "../../model/network";
import { layout, network } from "../../state/document";
import { addNode, setEditing } from "../../state/editing";
import { selectedNode } from "../../state/selection";
import { Button } from "../../ui/button";

/** Along a sunflower's spiral, so that nodes added from the keyboard do not land on each other. */
function freePlace(): Point {
  const { left, top, right, bottom } = layout.value.bounds;
  const n = network.value.ids.length;
  const angle = n * 2.4;
  const reach = Math.sqrt(((n % 16) + 1) / 16) / 2;
  return [
    (left + right) / 2 + reach * (right - left) * Math.cos(angle),
    (top + bottom) / 2 + reach * (bottom - top) * Math.sin(angle),
  ];
}

export function EditBar(): JSX.Element {
  const node = selectedNode.value;
  return (
    <div class="bar">
      <p aria-live="polite">
        {node === undefined
          ? "Click an empty place to add a node, or two nodes to link them."
          : `Click another node to link it to ${labelOf(network.value, node)}.`}
      </p>
      <Button class="button small" onClick={() => addNode(freePlace(), true)}>
        Add a node
      </Button>
      <Button class="button small primary" onClick={() => setEditing(false)}>
        Done
      </Button>
    </div>
  );
}
