// The Challenge view: build a tree by hand, then see it beside HIST's and the optimum.
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { Attempt, Key, Role } from "#core";
import { labelOf } from "../../model/network";
import { describeOptimality } from "../../model/optimality";
import { Field } from "../../parts/controls/number-field";
import { linkTool } from "../../parts/stage/link-tool";
import { Stage } from "../../parts/stage/stage";
import { StillPicture } from "../../parts/stage/still-picture";
import { type Marks, stillFrame, wholeTree } from "../../stage/marks";
import { network, request } from "../../state/document";
import { jobFor } from "../../state/jobs";
import { showAllLessons } from "../../state/navigation";
import { Button, IconButton } from "../../ui/button";
import { CostBars } from "../../ui/cost-bars";
import { count, number } from "../../ui/format";
import {
  attempt,
  challengeHere,
  chosen,
  complete,
  revealed,
  seed,
  startAssessing,
  startChallenge,
  toggleChosenLink,
  toggleRevealed,
} from "./state";

const KEYS: Key[] = [
  { role: "tree", name: "your tree" },
  { role: "candidate", name: "chosen, but carries nothing yet" },
  { role: "leaves", name: "cycle" },
  { role: "active", name: "not joined yet" },
];

function marksOf({ cycle, missing, links }: Attempt): Marks {
  const role = (link: number): Role =>
    cycle.includes(link) ? "leaves" : cycle.length || links.some((row) => row.link === link) ? "tree" : "candidate";
  const nodes = chosen.value.length ? missing.map((node) => ({ node, role: "active" as const })) : [];
  const frame = stillFrame({
    links: chosen.value.map((link) => ({ link, role: role(link) })),
    nodes,
    reserved: links.length,
  });
  return { endpoints: request.value.endpoints, tree: links, frame, priced: request.value.metric === "weight" };
}

function advice({ cycle, missing, links }: Attempt): string {
  const unused = chosen.value.length - links.length;
  if (cycle.length)
    return `The ${cycle.length} dotted links form a cycle, which a tree cannot have. Take one of them out.`;
  if (!chosen.value.length)
    return `Click links to join the ${count(request.value.endpoints.length, "endpoint")} in one tree, as cheaply as you can.`;
  if (missing.length > 4) return `${missing.length} endpoints are not joined yet.`;
  if (missing.length) return `Not joined yet: ${missing.map((node) => labelOf(network.value, node)).join(", ")}.`;
  return `Every endpoint is joined${unused ? `, and the ${count(unused, "link")} left over cost nothing` : ""}. Can you make it cheaper?`;
}

function Results({ own }: { own: Attempt }): JSX.Element {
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
        <p aria-live="polite" data-testid="narration">
          {verdict}. {beats}
        </p>
        <CostBars rows={trees} />
      </div>
    </>
  );
}

export function Challenge(): JSX.Element {
  useEffect(startAssessing, []);
  const own = attempt.value;
  const marks = useMemo(() => own && marksOf(own), [own]);
  const showing = own && complete.value && revealed.value;
  return (
    <main class="view lesson">
      <div class="column settings">
        <section class="panel reading" aria-label="Challenge">
          <Button class="button small plain" icon="back" onClick={showAllLessons}>
            All lessons
          </Button>
          <h3>Build the cheapest tree</h3>
          <p>Each link you use reserves what could cross it, in both directions. Your cost is the sum.</p>
          <div class="cost">
            <p class="total" data-testid="attempt-cost" data-value={complete.value ? own?.cost : undefined}>
              {own && !own.cycle.length ? number(own.cost) : "–"}{" "}
              <span>
                {own?.unit}
                {!complete.value && " so far"}
              </span>
            </p>
          </div>
          <div class="row">
            <Button class="button primary" disabled={!complete.value} onClick={toggleRevealed}>
              {showing ? "Back to my tree" : "Compare my tree"}
            </Button>
            <Button disabled={!chosen.value.length} onClick={challengeHere}>
              Start again
            </Button>
          </div>
          <div class="fields">
            <Field label="Challenge seed" value={seed.value} whole={[0, 999_999_999]} onCommit={startChallenge} />
            <IconButton icon="shuffle" label="Another problem" onClick={() => startChallenge((seed.value ?? 0) + 1)} />
          </div>
          <p class="quiet">
            One seed gives everyone the same problem. To hand in your tree, use Share: the link carries it.
          </p>
        </section>
      </div>
      <div class="centre">
        {showing && <Results own={own} />}
        {own && marks && !showing && (
          <>
            <Stage marks={marks} keys={KEYS} tool={linkTool(chosen.value, toggleChosenLink)} />
            <div class="narration" data-tone={own.cycle.length ? "wrong" : undefined}>
              <p aria-live="polite" data-testid="narration">
                {advice(own)}
              </p>
            </div>
          </>
        )}
      </div>
    </main>
  );
}
