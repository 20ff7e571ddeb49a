import type { JSX } from "preact";
import { Button } from "../controls/button";
import { labelOf } from "../network";
import type { Point } from "../stage/shapes";
import { selectedNode } from "../state/view";
import { layout, network } from "../state/work";
import { addNode, editing } from "./edits";

/** Along a sunflower's spiral, so that nodes added from the keyboard do not land on each other. */
function freePlace(): Point {
  const [{ left, top, right, bottom }, n] = [layout.value.bounds, network.value.ids.length];
  const [angle, reach] = [n * 2.4, Math.sqrt(((n % 16) + 1) / 16) / 2];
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
      <Button class="button small primary" onClick={() => (editing.value = false)}>
        Done
      </Button>
    </div>
  );
}
