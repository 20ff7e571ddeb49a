// The student's tree beside HIST's and the optimum.

import type { JSX } from "preact";
import type { Attempt } from "#core";
import { describeOptimality } from "../../model/optimality";
import { StillPicture } from "../../parts/stage/still-picture";
import { wholeTree } from "../../stage/marks";
import { request } from "../../state/document";
import { jobFor } from "../../state/jobs";
import { CostBars } from "../../ui/cost-bars";
import { number } from "../../ui/format";
import { Terms } from "../../ui/terms";

export function Results({ own }: { own: Attempt }): JSX.Element {
  const hist = jobFor("hist").state.value.value;
  const optimal = jobFor("optimal").state.value.value;
  const trees = [
    { name: "Your tree", cost: own.cost, links: own.links },
    { name: "HIST", cost: hist?.measures.cost, links: hist?.links },
    {
      name: optimal?.measures.status === "optimal" ? "The optimum" : "The best found",
      cost: optimal?.measures.cost,
      links: optimal?.links,
    },
  ];
  const verdict = describeOptimality({ cost: own.cost }, optimal?.measures)?.text ?? "Looking for the optimum";
  const beats =
    hist &&
    (own.cost < hist.measures.cost
      ? "You beat HIST."
      : own.cost === hist.measures.cost
        ? "You match HIST."
        : "HIST is cheaper.");
  return (
    <>
      <div class="pair triple">
        {trees.map(({ name, cost, links }) => (
          <StillPicture
            key={name}
            marks={wholeTree(request.value.endpoints, links ?? [])}
            caption={`${name}: ${cost === undefined ? "…" : number(cost)} ${own.unit}`}
          />
        ))}
      </div>
      <div class="narration">
        <Terms>
          <p aria-live="polite" aria-atomic="true" data-testid="narration">
            {verdict}. {beats}
          </p>
        </Terms>
        <CostBars rows={trees} />
      </div>
    </>
  );
}
