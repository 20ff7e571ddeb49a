// The student's tree beside HIST's and the optimum.

import type { JSX } from "preact";
import type { Attempt, Status } from "#core";
import { describeOptimality } from "../../model/optimality";
import { StillPicture } from "../../parts/stage/still-picture";
import { capacityMarks } from "../../stage/limits";
import { wholeTree } from "../../stage/marks";
import { network, request } from "../../state/document";
import { jobFor } from "../../state/jobs";
import { CostBars } from "../../ui/cost-bars";
import { number } from "../../ui/format";
import { Terms } from "../../ui/terms";
import { breaksLimits } from "./state";

const BEST_NAMES: Record<Status, string> = {
  optimal: "The optimum",
  feasible: "The best found",
  violated: "The nearest found",
  infeasible: "The nearest to fitting",
  unknown: "The nearest found",
};

export function Results({ own }: { own: Attempt }): JSX.Element {
  const hist = jobFor("hist").state.value.value;
  const optimal = jobFor("optimal").state.value.value;
  const trees = [
    { name: "Your tree", cost: own.cost, links: own.links, breaches: own.breaches },
    { name: "HIST", cost: hist?.measures.cost, links: hist?.links, breaches: hist?.measures.breaches },
    {
      name: BEST_NAMES[optimal?.measures.status ?? "feasible"],
      cost: optimal?.measures.cost,
      links: optimal?.links,
      breaches: optimal?.measures.breaches,
    },
  ];
  const status = breaksLimits.value ? "violated" : "feasible";
  const verdict = describeOptimality({ cost: own.cost, status }, optimal?.measures)?.text ?? "Looking for the optimum";
  const beats =
    hist &&
    !breaksLimits.value &&
    (hist.measures.status === "violated"
      ? "HIST’s tree breaks a limit."
      : own.cost < hist.measures.cost
        ? "You beat HIST."
        : own.cost === hist.measures.cost
          ? "You match HIST."
          : "HIST is cheaper.");
  return (
    <>
      <div class="pair triple">
        {trees.map(({ name, cost, links, breaches }) => (
          <StillPicture
            key={name}
            marks={{
              ...wholeTree(request.value.endpoints, links ?? []),
              limits: breaches && capacityMarks(network.value, request.value, breaches),
            }}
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
