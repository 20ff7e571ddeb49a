// The Challenge view: build a tree by hand, with hints, then see it beside HIST's and the optimum.

import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Attempt, Key, Role } from "#core";
import { capacityOf, hasLimits, peakOf } from "../../model/limits";
import { labelOf, linkName } from "../../model/network";
import { Field } from "../../parts/controls/number-field";
import { linkTool } from "../../parts/stage/link-tool";
import { Stage } from "../../parts/stage/stage";
import { capacityMarks } from "../../stage/limits";
import { type Marks, stillFrame, wholeTree } from "../../stage/marks";
import { network, request } from "../../state/document";
import { optimalJob } from "../../state/jobs";
import { showError } from "../../state/messages";
import { showAllLessons } from "../../state/navigation";
import { Button, IconButton } from "../../ui/button";
import { count, number } from "../../ui/format";
import { Terms } from "../../ui/terms";
import { costliestLink, type Hint, wayToSave } from "./hints";
import { LEVELS, numberOf, shortLink, USUAL_LEVEL } from "./levels";
import { Results } from "./results";
import {
  attempt,
  breaksLimits,
  challengeHere,
  chosen,
  complete,
  hintName,
  isSolved,
  level,
  makeExchange,
  nextHint,
  revealed,
  seed,
  solved,
  startAssessing,
  startChallenge,
  toggleChosenLink,
  toggleRevealed,
} from "./state";
import { fitsWorksheet, printWorksheet } from "./worksheet";

const KEYS: Key[] = [
  { role: "tree", name: "your tree" },
  { role: "candidate", name: "chosen, but carries nothing yet" },
  { role: "leaves", name: "cycle" },
  { role: "active", name: "not joined yet" },
];
const HINT_KEYS: Key[] = KEYS.map((key) => (key.role === "leaves" ? { ...key, name: "take out" } : key));

function marksOf({ cycle, missing, links, breaches }: Attempt): Marks {
  const role = (link: number): Role =>
    cycle.includes(link) ? "leaves" : cycle.length || links.some((row) => row.link === link) ? "tree" : "candidate";
  const nodes = chosen.value.length ? missing.map((node) => ({ node, role: "active" as const })) : [];
  const frame = stillFrame({
    links: chosen.value.map((link) => ({ link, role: role(link) })),
    nodes,
    reserved: links.length,
  });
  return {
    endpoints: request.value.endpoints,
    tree: links,
    frame,
    priced: request.value.metric === "weight",
    limits: capacityMarks(network.value, request.value, breaches),
  };
}

function advice({ cycle, missing, links, breaches }: Attempt): string {
  const unused = chosen.value.length - links.length;
  if (cycle.length)
    return `The ${cycle.length} dotted links form a cycle, which a tree cannot have. Take one of them out.`;
  if (!chosen.value.length)
    return `Click links to join the ${count(request.value.endpoints.length, "endpoint")} in one tree, as cheaply as you can.`;
  const overloaded = links.find(({ link }) => link === breaches.overloaded[0]);
  if (overloaded) {
    const capacity = number(capacityOf(network.value, overloaded.link) ?? 0);
    return `${linkName(network.value, overloaded.link)} would have to carry ${number(peakOf(overloaded))} Mbps, and has room for ${capacity}. Send fewer hoses over it, or go round it.`;
  }
  if (breaches.isTooSlow)
    return `A path in your tree takes longer than the limit of ${number(request.value.limits?.maxDelay ?? 0)} ms.`;
  if (missing.length > 4) return `${missing.length} endpoints are not joined yet.`;
  if (missing.length) return `Not joined yet: ${missing.map((node) => labelOf(network.value, node)).join(", ")}.`;
  if (solved.value) return "Solved: no tree is cheaper than yours.";
  return `Every endpoint is joined${unused ? `, and the ${count(unused, "link")} left over cost nothing` : ""}. Can you make it cheaper?`;
}

const ownMarks = computed(() => (attempt.value ? marksOf(attempt.value) : wholeTree(request.value.endpoints, [])));

const hint = computed((): Hint | undefined => {
  const own = attempt.value;
  if (!own || !hintName.value) return undefined;
  return hintName.value === "link"
    ? costliestLink(network.value, own, ownMarks.value)
    : wayToSave(network.value, own, ownMarks.value, optimalJob.value.state.value.value);
});

function Levels(): JSX.Element {
  return (
    <nav class="dots" aria-label="Levels">
      {LEVELS.map((other) => (
        <button
          key={other.title}
          type="button"
          title={other.title}
          aria-label={`Level ${numberOf(other)}: ${other.title}${isSolved(other) ? ", solved" : ""}`}
          data-done={isSolved(other) || undefined}
          aria-current={other === level.value ? "step" : undefined}
          onClick={() => startChallenge(other, seed.value)}
        >
          {numberOf(other)}
        </button>
      ))}
    </nav>
  );
}

function ForAClass(): JSX.Element {
  const shown = level.value;
  const start = (next: number) => startChallenge(shown ?? USUAL_LEVEL, next);
  return (
    <div class="for-a-class">
      <div class="fields">
        <Field label="Challenge seed" value={seed.value} whole={[0, 999_999_999]} onCommit={start} />
        <IconButton icon="shuffle" label="Another problem" onClick={() => start((seed.value ?? 0) + 1)} />
        {fitsWorksheet.value && <Button onClick={() => printWorksheet().catch(showError)}>Print a worksheet</Button>}
      </div>
      <p class="quiet">
        {shown && (
          <>
            Everyone who adds <code>{shortLink(shown, seed.value ?? 0)}</code> to the address gets this problem.{" "}
          </>
        )}
        To hand in your tree, use Share: the link carries it.
      </p>
    </div>
  );
}

function Task({ isComparing }: { isComparing: boolean }): JSX.Element {
  const own = attempt.value;
  const shown = level.value;
  return (
    <section class="panel reading" aria-label="Challenge">
      <div class="row spread">
        <Button class="button small plain" icon="back" onClick={showAllLessons}>
          All lessons
        </Button>
        <Levels />
      </div>
      <div>
        <p class="quiet">{shown ? `Level ${numberOf(shown)} · ${shown.title}` : network.value.title}</p>
        <h2>Build the cheapest tree{hasLimits(request.value) && " that fits"}</h2>
      </div>
      <Terms isTaught>
        <p>Each link you use reserves what could cross it, in both directions. Your cost is the sum.</p>
        {shown && <p>{shown.advice}</p>}
      </Terms>
      <div class="cost">
        <p class="total" data-testid="attempt-cost" data-value={complete.value ? own?.cost : undefined}>
          {own && !own.cycle.length ? number(own.cost) : "–"}{" "}
          <span>
            {own?.unit}
            {!complete.value && " so far"}
          </span>
        </p>
      </div>
      <div class="row wraps">
        <Button disabled={!complete.value} onClick={toggleRevealed}>
          {isComparing ? "Back to my tree" : "Compare my tree"}
        </Button>
        <Button disabled={!chosen.value.length} onClick={challengeHere}>
          Start again
        </Button>
      </div>
      <ForAClass />
    </section>
  );
}

/** What there is to do with a whole tree: ask for a hint, follow it, or go on to the next level. */
function NextMove(): JSX.Element | null {
  const shown = level.value;
  if (solved.value) {
    const next = shown && LEVELS[numberOf(shown)];
    if (!shown) return null;
    return (
      <div class="row answers">
        <Button
          class="button primary"
          onClick={() => (next ? startChallenge(next, seed.value) : startChallenge(shown, (seed.value ?? 0) + 1))}
        >
          {next ? "Next level" : "Once more"}
        </Button>
      </div>
    );
  }
  const own = attempt.value;
  return (
    <div class="row answers">
      <Button onClick={nextHint}>
        {hintName.value === "link" ? "Another hint" : hintName.value ? "Hide the hint" : "Hint"}
      </Button>
      {own?.exchange && hintName.value === "exchange" && (
        <Button class="button primary" onClick={() => makeExchange(own)}>
          Make this change
        </Button>
      )}
    </div>
  );
}

export function Challenge(): JSX.Element {
  useEffect(startAssessing, []);
  const own = attempt.value;
  const isComparing = complete.value && revealed.value;
  return (
    <main class="view lesson">
      <div class="column settings">
        <Task isComparing={isComparing} />
      </div>
      <div class="centre">
        {own && isComparing ? (
          <Results own={own} />
        ) : (
          <>
            <Stage
              marks={hint.value?.marks ?? ownMarks.value}
              keys={hint.value ? HINT_KEYS : KEYS}
              tool={linkTool(chosen.value, toggleChosenLink)}
            />
            <div
              class="narration advice"
              data-tone={own?.cycle.length || breaksLimits.value ? "wrong" : solved.value ? "right" : undefined}
            >
              <Terms>
                <p aria-live="polite" aria-atomic="true" data-testid="narration">
                  {hint.value?.sentence ?? (own && advice(own))}
                </p>
              </Terms>
              {complete.value && !breaksLimits.value && <NextMove />}
            </div>
          </>
        )}
      </div>
    </main>
  );
}
