// The card, under the list of lessons, that leads into the challenge.
import type { JSX } from "preact";
import { network, request } from "../../state/document";
import { suspendedChallengeTree } from "../../state/history";
import { Button } from "../../ui/button";
import { challengeHere, continueChallenge, startChallenge } from "./state";

export function ChallengeCard(): JSX.Element {
  const canContinue = Boolean(suspendedChallengeTree());
  return (
    <section aria-label="Challenge">
      <strong>Challenge</strong>
      <p>Build your own tree, link by link. Then see it beside HIST’s and the cheapest there is.</p>
      <div class="row">
        {canContinue && (
          <Button class="button primary" onClick={continueChallenge}>
            Continue my tree
          </Button>
        )}
        <Button class={canContinue ? "button" : "button primary"} onClick={() => startChallenge(1)}>
          Start a challenge
        </Button>
        <Button disabled={request.value.endpoints.length < 2} onClick={challengeHere} title={network.value.title}>
          On the open network
        </Button>
      </div>
    </section>
  );
}
