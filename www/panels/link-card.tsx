// The sums behind the selected link's reservation.

import type { JSX } from "preact";
import type { Cut } from "#core";
import { IconButton } from "../controls/button";
import { LinkControls } from "../edit/link-controls";
import { count, number } from "../format";
import { endsOf, labelOf, linkName } from "../network";
import { shown } from "../state/result";
import { cut, selection } from "../state/selection";
import { selectedLink } from "../state/view";
import { network } from "../state/work";
import { Traffic } from "./traffic";

const MOST_TERMS = 4;

export function Sums({ cut }: { cut: Cut }): JSX.Element | null {
  const reserved = shown.value?.report.links.find(({ link }) => link === cut.link);
  if (!reserved) return null;
  const [a, z] = cut.sides;
  const ends = endsOf(network.value, cut.link);
  const sides = cut.sides.map((side, i) => {
    const nodes = new Set(side.nodes);
    const rows = shown.value?.run.problem.endpoints.filter(({ node }) => nodes.has(node)) ?? [];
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
          <b>{number(reserved.cost)}</b> {shown.value?.report.unit}
        </dd>
      </dl>
    </>
  );
}

export function LinkCard(): JSX.Element | null {
  const link = selection.value;
  if (link === undefined) return null;
  const reserved = shown.value?.report.links.find((row) => row.link === link);
  return (
    <section class="panel link-card" aria-label="Selected link">
      <h2>
        <span class="name">{linkName(network.value, link)}</span>
        <IconButton icon="close" label="Deselect" onClick={() => (selectedLink.value = undefined)} />
      </h2>
      {cut.value && <Sums cut={cut.value} />}
      {cut.value && <Traffic cut={cut.value} />}
      {!reserved && (
        <p class="quiet">
          {link < network.value.linksOn
            ? "The tree does not use this link, so it reserves nothing."
            : "This link is switched off."}
        </p>
      )}
      <LinkControls link={link} />
    </section>
  );
}
