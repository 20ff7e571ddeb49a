// What a run shows besides its plot: whether it bears out the paper's claim, and the points that an algorithm declined.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Claim, ClaimVerdict, PaperFigure } from "#core";
import { engine } from "../../engine/client";
import { ALGORITHMS } from "../../model/catalogue";
import { showError } from "../../state/messages";
import { number } from "../../ui/format";
import { Terms } from "../../ui/terms";
import type { Runner } from "./runner";

const VERDICTS: Record<ClaimVerdict, string> = {
  confirmed: "✓ Confirmed",
  "not-confirmed": "✗ Not confirmed",
  "not-tested": "Not tested",
};

export function ClaimCard({ runner, figure }: { runner: Runner; figure: PaperFigure }): JSX.Element {
  const [judged, setJudged] = useState<{ runner: Runner; claim: Claim } | undefined>(undefined);
  useEffect(() => {
    engine
      .call((api) => api.claim(...runner.request, [...runner.trials.peek()], figure))
      .then((claim) => setJudged({ runner, claim }), showError);
  }, [runner, runner.rows.value, figure]);
  const claim = judged?.runner === runner ? judged.claim : undefined;
  return (
    <section class="claim" aria-label="Claim and verdict">
      <h3>The paper says</h3>
      <Terms>
        <p>{claim?.says}</p>
      </Terms>
      <h3>{runner.status.value === "finished" ? "In this run" : "In this run, so far"}</h3>
      <p class="verdict" data-testid="verdict" data-verdict={claim?.verdict}>
        {claim && VERDICTS[claim.verdict]}
      </p>
      <p class="quiet">{claim?.evidence}</p>
    </section>
  );
}

/** A sentence for each algorithm that has gaps in its line. */
export function Gaps({ runner: { sweep, points, gaps } }: { runner: Runner }): JSX.Element {
  const sentences = sweep.algorithms.flatMap((name) => {
    const own = gaps.value.filter(({ algorithm }) => algorithm === name);
    const places = own.map(({ point }) => points[point]?.label ?? number(points[point]?.x ?? 0));
    if (!own[0]) return [];
    return `${ALGORITHMS[name].title} has a gap at ${places.join(", ")}. At ${places[0]} it said: ${own[0].reason}`;
  });
  return (
    <>
      {sentences.map((sentence) => (
        <p key={sentence} class="warning" data-testid="gap">
          {sentence}
        </p>
      ))}
    </>
  );
}
