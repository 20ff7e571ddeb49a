// The Learn view: a page of text beside its live diagram.

import { computed } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { SelectionCard } from "../../parts/cards/selection-card";
import { EndpointsTable } from "../../parts/panels/endpoints-table";
import { Narration } from "../../parts/player/narration";
import { Player } from "../../parts/player/player";
import { Stage } from "../../parts/stage/stage";
import { resultMarks } from "../../parts/stage/state";
import { type Marks, wholeTree } from "../../stage/marks";
import { validSelectedLink } from "../../state/cut";
import { request } from "../../state/document";
import { showAllLessons, takeToExplore } from "../../state/navigation";
import { activeQuestion } from "../../state/predict";
import { done } from "../../state/progress";
import { shownResult } from "../../state/result";
import { Button } from "../../ui/button";
import { Terms } from "../../ui/terms";
import { Contents } from "./contents";
import { lessonNumbers } from "./numbers";
import { LESSON_PAGES, LESSONS, type LessonPage, openPage, startFollowingPage, turnBy, turnTo } from "./state";

function Reading({ at }: { at: LessonPage }): JSX.Element {
  const { lesson, page } = at;
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus({ preventScroll: true }), []);
  const next = LESSON_PAGES[LESSON_PAGES.indexOf(at) + 1];
  return (
    <section class="panel reading" aria-label="Lesson">
      <div class="row spread">
        <Button class="button small plain" icon="back" onClick={showAllLessons}>
          All lessons
        </Button>
        <nav class="dots" aria-label="Pages of this lesson">
          {LESSON_PAGES.filter((other) => other.lesson === lesson).map((other, i) => (
            <button
              key={other.name}
              type="button"
              title={other.page.title}
              data-done={done.value.has(`page ${other.name}`) || undefined}
              aria-current={other === at ? "step" : undefined}
              onClick={() => turnTo(other)}
            >
              {i + 1}
            </button>
          ))}
        </nav>
      </div>
      <div aria-live="polite">
        <p class="quiet">
          Lesson {LESSONS.indexOf(lesson) + 1} · {lesson.title}
        </p>
        <h2 ref={heading} tabIndex={-1}>
          {page.title}
        </h2>
      </div>
      <div class="text">
        {lessonNumbers.value ? (
          <Terms key={at.name} isTaught>
            {page.Text(lessonNumbers.value)}
          </Terms>
        ) : (
          !request.value.endpoints.length && <p>There are no endpoints. Select a node, and its card can make it one.</p>
        )}
      </div>
      {/* A real link is explained above the picture, and by the text of the pages that are about one. */}
      {validSelectedLink.value === undefined && <SelectionCard />}
      <details>
        <summary>Change the diagram</summary>
        <EndpointsTable />
        <div class="row">
          <Button class="button small" onClick={() => turnTo(at, true)}>
            Reset
          </Button>
          <Button class="button small" onClick={takeToExplore}>
            Take it to Explore
          </Button>
        </div>
      </details>
      <div class="row spread turn">
        <Button onClick={() => turnBy(-1)}>Back</Button>
        <Button class="button primary" onClick={() => turnBy(1)}>
          {next ? (next.lesson === lesson ? "Next" : "Next lesson") : "Finish"}
        </Button>
      </div>
    </section>
  );
}

/** The open page's own picture, if it has one. A question is asked over the algorithm's. */
const pagePicture = computed((): Marks | undefined => {
  const page = openPage.value?.page;
  const numbers = lessonNumbers.value;
  if (!page?.picture || activeQuestion.value) return undefined;
  if (numbers) return page.picture(numbers, resultMarks.value);
  return page.steps ? undefined : wholeTree(request.value.endpoints, []);
});

export function Learn({ otherCards }: { otherCards: ComponentChildren }): JSX.Element {
  useLayoutEffect(startFollowingPage, []);
  const at = openPage.value;
  if (!at) return <Contents otherCards={otherCards} />;
  const { steps, keys = steps && shownResult.value?.outline.legend, tool } = at.page;
  return (
    <main class="view lesson">
      <div class="column settings">
        <Reading at={at} />
      </div>
      <div class="centre">
        <Stage marks={pagePicture.value} keys={keys} tool={tool} />
        {steps && <Narration />}
      </div>
      {steps && <Player />}
    </main>
  );
}
