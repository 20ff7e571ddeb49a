// The controls on the link card that edit the link.
import type { JSX } from "preact";
import { NumberField } from "../../parts/controls/number-field";
import { network, problem } from "../../state/document";
import { editing, editNetwork } from "../../state/editing";
import { Button } from "../../ui/button";

/** Switching a link off is a question about the result, so it is offered outside editing too. */
export function LinkControls({ link }: { link: number }): JSX.Element {
  const { weights, weightIsLatency, linksOn } = network.value;
  const weight = weights[link];
  const on = link < linksOn;
  const price = (weight?: number) => editNetwork({ kind: "setWeight", link, weight });
  return (
    <div class="row limit wraps">
      <Button class="button small" onClick={() => editNetwork({ kind: "switchLink", link, on: !on })}>
        Switch the link {on ? "off" : "on"}
      </Button>
      {editing.value && (
        <>
          <Button class="button small" onClick={() => editNetwork({ kind: "deleteLink", link })}>
            Delete
          </Button>
          <span class="row">
            <span class="quiet">
              {problem.value.metric === "distance" ? "Weight" : "Price"}
              {weightIsLatency && ", ms"}
            </span>
            <NumberField
              label="Price of the link"
              value={Number.isNaN(weight) ? undefined : weight}
              onCommit={price}
              empty={{ text: "none", onCommit: price }}
            />
          </span>
        </>
      )}
    </div>
  );
}
