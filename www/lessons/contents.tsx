// The first page of Learn: the lessons, and the two ways to practise.
import type { JSX } from "preact";
import { challengeHere, continueChallenge, startChallenge, underWay } from "../challenge/state";
import { Button } from "../controls/button";
import { count } from "../format";
import { adopt } from "../state/detour";
import { openExample } from "../state/open";
import { predicting, togglePredicting } from "../state/predict";
import { network, problem } from "../state/work";
import { LESSONS, PLACES, turnTo } from "./state";

async function predictTheExample(): Promise<void> {
  if (!(await openExample("hist"))) return;
  adopt();
  predicting.value = false;
  togglePredicting();
}

export function Contents(): JSX.Element {
  return (
    <main class="contents">
      <h2>Learn the hose model and HIST</h2>
      <p>Five short lessons, about five minutes each. Every diagram can be changed, and every number follows.</p>
      <ol class="cards">
        {PLACES.filter(({ lesson, page }) => page === lesson.pages[0]).map((first) => (
          <li key={first.name}>
            <button type="button" onClick={() => turnTo(first)}>
              <span class="numeral">{LESSONS.indexOf(first.lesson) + 1}</span>
              <strong>{first.lesson.title}</strong>
              <span>{first.lesson.about}</span>
              <span class="quiet">{count(first.lesson.pages.length, "page")}</span>
            </button>
          </li>
        ))}
      </ol>
      <h2>Practise</h2>
      <div class="cards practice">
        <section aria-label="Predict">
          <strong>Predict</strong>
          <p>The player stops and asks what comes next. It works on any network: look for Predict beside the speed.</p>
          <div class="row">
            <Button class="button primary" onClick={predictTheExample}>
              Predict the example
            </Button>
          </div>
        </section>
        <section aria-label="Challenge">
          <strong>Challenge</strong>
          <p>Build your own tree, link by link. Then see it beside HIST’s and the cheapest there is.</p>
          <div class="row">
            {underWay() && (
              <Button class="button primary" onClick={continueChallenge}>
                Continue my tree
              </Button>
            )}
            <Button class={underWay() ? "button" : "button primary"} onClick={() => startChallenge(1)}>
              Start a challenge
            </Button>
            <Button disabled={problem.value.endpoints.length < 2} onClick={challengeHere} title={network.value.title}>
              On the open network
            </Button>
          </div>
        </section>
      </div>
    </main>
  );
}
