// "Why this much?": the traffic that fills the selected link.

import type { JSX } from "preact";
import type { Cut } from "#core";
import { labelOf } from "../../model/network";
import { network } from "../../state/document";
import { sendingSide, setSendingSide } from "../../state/selection";
import { Button } from "../../ui/button";
import { Choice } from "../../ui/choice";
import { count, number } from "../../ui/format";
import { Terms } from "../../ui/terms";

const MOST_FLOWS = 6;
const DIRECTIONS = [
  { value: "0", text: "X → Y" },
  { value: "1", text: "Y → X" },
] as const;

export function Traffic({ cut }: { cut: Cut }): JSX.Element {
  const side = sendingSide.value;
  const heavier =
    Math.min(cut.sides[1].egress, cut.sides[0].ingress) > Math.min(cut.sides[0].egress, cut.sides[1].ingress) ? 1 : 0;
  const toggle = (
    <Button aria-pressed={side !== undefined} onClick={() => setSendingSide(side === undefined ? heavier : undefined)}>
      Why this much?
    </Button>
  );
  if (side === undefined) return <div class="row">{toggle}</div>;
  const [from, to] = side ? [cut.sides[1], cut.sides[0]] : cut.sides;
  const [sender, receiver] = side ? "YX" : "XY";
  const limit =
    from.egress <= to.ingress ? `side ${sender} has nothing more to send` : `side ${receiver} can take no more`;
  return (
    <>
      <div class="row">
        {toggle}
        <Choice
          label="Direction"
          options={DIRECTIONS}
          value={side ? "1" : "0"}
          onChange={(value) => setSendingSide(value === "1" ? 1 : 0)}
        />
      </div>
      <ul class="flows" aria-label="Worst-case traffic">
        {from.flows.slice(0, MOST_FLOWS).map((flow) => (
          <li key={`${flow.from} ${flow.to}`}>
            {labelOf(network.value, flow.from)} sends <b>{number(flow.mbps)} Mbps</b> to{" "}
            {labelOf(network.value, flow.to)}
          </li>
        ))}
        {from.flows.length > MOST_FLOWS && <li>and {count(from.flows.length - MOST_FLOWS, "more flow")}</li>}
      </ul>
      <Terms>
        <p class="quiet">
          The hoses allow this traffic, so the link needs {number(Math.min(from.egress, to.ingress))} Mbps. It never
          needs more, since {limit}.
        </p>
      </Terms>
    </>
  );
}
