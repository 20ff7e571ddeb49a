// The first page of Learn: the lessons with what has been read of them, ways to practise and teach, and the glossary.
import type { ComponentChildren, JSX } from "preact";
import { showAsOwnWork } from "../../state/navigation";
import { openExample } from "../../state/open";
import { setPredicting } from "../../state/predict";
import { done, forgetProgress } from "../../state/progress";
import { Button } from "../../ui/button";
import { count } from "../../ui/format";
import { GLOSSARY } from "../../ui/glossary";
import type { Lesson } from "./lesson";
import { LESSON_PAGES, LESSONS, turnTo } from "./state";

async function predictTheExample(): Promise<void> {
  if (!(await openExample("hist"))) return;
  showAsOwnWork();
  setPredicting(true);
}

/** It leads to the first page that has not been read. */
function LessonCard({ lesson }: { lesson: Lesson }): JSX.Element {
  const pages = LESSON_PAGES.filter((page) => page.lesson === lesson);
  const unread = pages.filter(({ name }) => !done.value.has(`page ${name}`));
  const read = pages.length - unread.length;
  const next = unread[0] ?? pages[0];
  const status = !unread.length
    ? "✓ Done"
    : read
      ? `${read} of ${pages.length} pages read`
      : count(pages.length, "page");
  return (
    <li>
      <button type="button" onClick={() => next && turnTo(next)}>
        <strong>
          <span class="numeral">{LESSONS.indexOf(lesson) + 1}</span> {lesson.title}
        </strong>
        <span>{lesson.about}</span>
        <span class="quiet progress-dots" data-done={!unread.length || undefined}>
          {pages.map((page) => (
            <i key={page.name} data-done={!unread.includes(page) || undefined} />
          ))}
          {status}
        </span>
      </button>
    </li>
  );
}

function Glossary(): JSX.Element {
  return (
    <details>
      <summary>Glossary</summary>
      <dl class="glossary">
        {GLOSSARY.map(({ term, definition }) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{definition}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}

export function Contents({ otherCards }: { otherCards: ComponentChildren }): JSX.Element {
  return (
    <main class="contents">
      <h2>Learn the hose model and HIST</h2>
      <p>Short lessons of about five minutes each. Every diagram can be changed, and every number follows.</p>
      <ol class="cards">
        {LESSONS.map((lesson) => (
          <LessonCard key={lesson.title} lesson={lesson} />
        ))}
      </ol>
      <h2>Practise and teach</h2>
      <div class="cards practice">
        <section aria-label="Predict">
          <strong>Predict</strong>
          <p>
            The player stops, and you show on the picture what comes next: the link that enters, the tree that is kept,
            the path, or the traffic that fills a link. It is also under the player’s Options.
          </p>
          <div class="row">
            <Button class="button primary" onClick={predictTheExample}>
              Predict the example
            </Button>
          </div>
        </section>
        {otherCards}
      </div>
      <Glossary />
      {done.value.size > 0 && (
        <p class="row wraps quiet">
          What you have done is kept in this browser, and sent nowhere.
          <Button class="button small" onClick={forgetProgress}>
            Forget it
          </Button>
        </p>
      )}
    </main>
  );
}
