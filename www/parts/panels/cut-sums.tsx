// The sums behind a link's reservation: the hoses on the two sides of its cut.
import type { JSX } from "preact";
import type { Cut, EndpointRow, Side } from "#core";
import { labelOf } from "../../model/network";
import { network } from "../../state/document";
import { shownResult } from "../../state/result";
import { count, number } from "../../ui/format";

const MOST_TERMS = 4;

/** `3 + 5 + 9 = 17`, or with many endpoints on the side `3 + … + 9 = 64`. */
export function sumOnSide(side: Side, hose: "ingress" | "egress", endpoints: readonly EndpointRow[]): string {
  const terms = endpointsOn(side, endpoints).map((row) => number(row[hose]));
  const total = number(side[hose]);
  if (terms.length < 2) return total;
  const written = terms.length > MOST_TERMS ? [terms[0], "…", terms.at(-1)] : terms;
  return `${written.join(" + ")} = ${total}`;
}

function endpointsOn(side: Side, endpoints: readonly EndpointRow[]): EndpointRow[] {
  const nodes = new Set(side.nodes);
  return endpoints.filter(({ node }) => nodes.has(node));
}

export function CutSums({ cut }: { cut: Cut }): JSX.Element {
  const endpoints = shownResult.value?.run.request.endpoints ?? [];
  // A virtual link has no price.
  const reserved = shownResult.value?.report.links.find(({ link }) => link === cut.link);
  const [a, z] = cut.sides;
  const forward = Math.min(a.egress, z.ingress);
  const backward = Math.min(z.egress, a.ingress);
  const sides = cut.sides.map((side, i) => ({
    letter: "XY"[i],
    at: labelOf(network.value, cut.ends[i] ?? 0),
    size: endpointsOn(side, endpoints).length,
    in: sumOnSide(side, "ingress", endpoints),
    out: sumOnSide(side, "egress", endpoints),
  }));
  return (
    <>
      <div class="sides">
        {sides.map((side) => (
          <div key={side.letter} data-side={side.letter}>
            <strong>Side {side.letter}</strong>
            <span class="quiet">
              {count(side.size, "endpoint")}, via {side.at}
            </span>
            <span>in {side.in}</span>
            <span>out {side.out}</span>
          </div>
        ))}
      </div>
      <dl class="sums">
        <dt>X → Y</dt>
        <dd>
          min(out X {number(a.egress)}, in Y {number(z.ingress)}) = <b>{number(forward)}</b>
        </dd>
        <dt>Y → X</dt>
        <dd>
          min(out Y {number(z.egress)}, in X {number(a.ingress)}) = <b>{number(backward)}</b>
        </dd>
        <dt>Cost</dt>
        <dd>
          {reserved && `${number(reserved.price)} × (`}
          {number(forward)} + {number(backward)}
          {reserved && ")"} = <b>{number(reserved?.cost ?? forward + backward)}</b>{" "}
          {reserved ? shownResult.value?.report.unit : "Mbps"}
        </dd>
      </dl>
    </>
  );
}
