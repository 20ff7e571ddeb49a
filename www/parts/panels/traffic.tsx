// "Why this much?": the traffic that fills the selected link.
import type { JSX } from "preact";
import type { Cut, Traffic as Flow } from "#core";
import { labelOf } from "../../model/network";
import { percent } from "../../model/optimality";
import { network } from "../../state/document";
import { sendingSide, setSendingSide } from "../../state/selection";
import { Button } from "../../ui/button";
import { Choice } from "../../ui/choice";
import { count, number } from "../../ui/format";

const MOST_FLOWS = 6;

/** The button, and once it is pressed the choice of direction. It starts with the `heavier` one. */
export function WhyThisMuch({ directions, heavier }: { directions: [string, string]; heavier: 0 | 1 }): JSX.Element {
  const side = sendingSide.value;
  return (
    <div class="row">
      <Button
        aria-pressed={side !== undefined}
        onClick={() => setSendingSide(side === undefined ? heavier : undefined)}
      >
        Why this much?
      </Button>
      {side !== undefined && (
        <Choice
          label="Direction"
          options={directions.map((text, i) => ({ value: String(i), text }))}
          value={String(side)}
          onChange={(value) => setSendingSide(value === "1" ? 1 : 0)}
        />
      )}
    </div>
  );
}

/** `share` is the part of a flow that crosses the link. */
export function Flows({ flows }: { flows: readonly (Flow & { share?: number })[] }): JSX.Element {
  return (
    <ul class="flows" aria-label="Worst-case traffic">
      {flows.slice(0, MOST_FLOWS).map(({ from, to, mbps, share = 1 }) => (
        <li key={`${from} ${to}`}>
          {labelOf(network.value, from)} sends <b>{number(mbps)} Mbps</b> to {labelOf(network.value, to)}
          {share < 1 && `, ${percent(share)} of it this way`}
        </li>
      ))}
      {flows.length > MOST_FLOWS && <li>and {count(flows.length - MOST_FLOWS, "more flow")}</li>}
    </ul>
  );
}

export function Traffic({ cut }: { cut: Cut }): JSX.Element {
  const side = sendingSide.value;
  const heavier =
    Math.min(cut.sides[1].egress, cut.sides[0].ingress) > Math.min(cut.sides[0].egress, cut.sides[1].ingress) ? 1 : 0;
  const [from, to] = side ? [cut.sides[1], cut.sides[0]] : cut.sides;
  const [sender, receiver] = side ? "YX" : "XY";
  const limit =
    from.egress <= to.ingress ? `side ${sender} has nothing more to send` : `side ${receiver} can take no more`;
  return (
    <>
      <WhyThisMuch directions={["X → Y", "Y → X"]} heavier={heavier} />
      {side !== undefined && (
        <>
          <Flows flows={from.flows} />
          <p class="quiet">
            The hoses allow this traffic, so the link needs {number(Math.min(from.egress, to.ingress))} Mbps. It never
            needs more, since {limit}.
          </p>
        </>
      )}
    </>
  );
}
