import type { JSX } from "preact";
import { Button } from "../controls/button";
import { NumberField } from "../controls/number-field";
import { network, problem } from "../state/work";
import { edit, editing } from "./edits";

/** Switching a link off is a question about the result, so it is offered outside editing too. */
export function LinkControls({ link }: { link: number }): JSX.Element {
  const { weights, weightIsLatency, linksOn } = network.value;
  const [weight, on] = [weights[link], link < linksOn];
  const price = (weight?: number) => edit({ kind: "setWeight", link, weight });
  return (
    <div class="row limit wraps">
      <Button class="button small" onClick={() => edit({ kind: "switchLink", link, on: !on })}>
        Switch the link {on ? "off" : "on"}
      </Button>
      {editing.value && (
        <>
          <Button class="button small" onClick={() => edit({ kind: "deleteLink", link })}>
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
