// The sums behind a link's reservation: the hoses on the two sides of its cut.
import type { JSX } from "preact";
import type { Cut } from "#core";
import { endsOf, labelOf } from "../../model/network";
import { network } from "../../state/document";
import { shownResult } from "../../state/result";
import { count, number } from "../../ui/format";

const MOST_TERMS = 4;

export function CutSums({ cut }: { cut: Cut }): JSX.Element | null {
  const reserved = shownResult.value?.report.links.find(({ link }) => link === cut.link);
  if (!reserved) return null;
  const [a, z] = cut.sides;
  const ends = endsOf(network.value, cut.link);
  const sides = cut.sides.map((side, i) => {
    const nodes = new Set(side.nodes);
    const rows = shownResult.value?.run.request.endpoints.filter(({ node }) => nodes.has(node)) ?? [];
    const sum = (hose: "ingress" | "egress") =>
      (rows.length > 1 && rows.length <= MOST_TERMS ? `${rows.map((row) => number(row[hose])).join(" + ")} = ` : "") +
      number(side[hose]);
    return {
      letter: "XY"[i],
      at: labelOf(network.value, ends[i] ?? 0),
      size: rows.length,
      in: sum("ingress"),
      out: sum("egress"),
    };
  });
  return (
    <>
      <div class="sides">
        {sides.map((side) => (
          <div key={side.letter} data-side={side.letter}>
            <strong>Side {side.letter}</strong>
            <span class="quiet">
              {count(side.size, "endpoint")}, through node {side.at}
            </span>
            <span>in {side.in}</span>
            <span>out {side.out}</span>
          </div>
        ))}
      </div>
      <dl class="sums">
        <dt>X → Y</dt>
        <dd>
          min(out X {number(a.egress)}, in Y {number(z.ingress)}) = <b>{number(reserved.forward)}</b>
        </dd>
        <dt>Y → X</dt>
        <dd>
          min(out Y {number(z.egress)}, in X {number(a.ingress)}) = <b>{number(reserved.backward)}</b>
        </dd>
        <dt>Cost</dt>
        <dd>
          {number(reserved.price)} × ({number(reserved.forward)} + {number(reserved.backward)}) ={" "}
          <b>{number(reserved.cost)}</b> {shownResult.value?.report.unit}
        </dd>
      </dl>
    </>
  );
}
