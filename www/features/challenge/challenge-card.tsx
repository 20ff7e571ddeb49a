// The card, under the list of lessons, that leads into the challenge.
import type { JSX } from "preact";
import { network, request } from "../../state/document";
import { suspendedChallengeTree } from "../../state/history";
import { Button } from "../../ui/button";
import { LEVELS, USUAL_LEVEL } from "./levels";
import { challengeHere, continueChallenge, isSolved, startChallenge } from "./state";

export function ChallengeCard(): JSX.Element {
  const canContinue = Boolean(suspendedChallengeTree());
  const next = LEVELS.find((level) => !isSolved(level));
  const solved = LEVELS.filter(isSolved).length;
  return (
    <section aria-label="Challenge">
      <strong>Challenge</strong>
      <p>
        Build the cheapest tree yourself, link by link, from four endpoints up to a real map and thin links. There are
        hints, and worksheets to print.
      </p>
      <span class="quiet progress-dots" data-done={!next || undefined}>
        {LEVELS.map((level) => (
          <i key={level.title} data-done={isSolved(level) || undefined} />
        ))}
        {!next ? "✓ Done" : solved ? `${solved} of ${LEVELS.length} levels solved` : `${LEVELS.length} levels`}
      </span>
      <div class="row">
        {canContinue && (
          <Button class="button primary" onClick={continueChallenge}>
            Continue my tree
          </Button>
        )}
        <Button class={canContinue ? "button" : "button primary"} onClick={() => startChallenge(next ?? USUAL_LEVEL)}>
          Start a challenge
        </Button>
        <Button disabled={request.value.endpoints.length < 2} onClick={challengeHere} title={network.value.title}>
          On the open network
        </Button>
      </div>
    </section>
  );
}
