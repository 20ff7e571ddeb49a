// The first page of Learn: the lessons, and the two ways to practise.
import type { ComponentChildren, JSX } from "preact";
import { showAsOwnWork } from "../../state/navigation";
import { openExample } from "../../state/open";
import { setPredicting } from "../../state/predict";
import { Button } from "../../ui/button";
import { count } from "../../ui/format";
import { LESSON_PAGES, LESSONS, turnTo } from "./state";

async function predictTheExample(): Promise<void> {
  if (!(await openExample("hist"))) return;
  showAsOwnWork();
  setPredicting(true);
}

export function Contents({ challengeCard }: { challengeCard: ComponentChildren }): JSX.Element {
  return (
    <main class="contents">
      <h2>Learn the hose model and HIST</h2>
      <p>Five short lessons, about five minutes each. Every diagram can be changed, and every number follows.</p>
      <ol class="cards">
        {LESSON_PAGES.filter(({ lesson, page }) => page === lesson.pages[0]).map((first) => (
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
          <p>The player stops and asks what comes next. It works on any network: find it under the player’s Options.</p>
          <div class="row">
            <Button class="button primary" onClick={predictTheExample}>
              Predict the example
            </Button>
          </div>
        </section>
        {challengeCard}
      </div>
    </main>
  );
}
