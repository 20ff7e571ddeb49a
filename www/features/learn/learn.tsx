// The Learn view: a page of text beside its live diagram.
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import type { EndpointRow, Key } from "#core";
import { SelectionCard } from "../../parts/cards/selection-card";
import { EndpointsTable } from "../../parts/panels/endpoints-table";
import { Narration } from "../../parts/player/narration";
import { Player } from "../../parts/player/player";
import { Stage } from "../../parts/stage/stage";
import { type Marks, stillFrame, wholeTree } from "../../stage/marks";
import { validSelectedLink } from "../../state/cut";
import { request } from "../../state/document";
import { showAllLessons, takeToExplore } from "../../state/navigation";
import { Button } from "../../ui/button";
import { Contents } from "./contents";
import type { Page } from "./lesson";
import { atCeiling, type LessonNumbers, lessonNumbers } from "./numbers";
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
          <page.Text {...lessonNumbers.value} />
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

const CEILING: Key[] = [{ role: "core", name: "at the ceiling" }];

function marksFor(
  shows: NonNullable<Page["shows"]>,
  endpoints: readonly EndpointRow[],
  numbers: LessonNumbers | undefined,
): Marks {
  if (shows === "bare" || !numbers) return { ...wholeTree(endpoints, []), pipes: shows === "bare" };
  if (shows !== "ceiling") return { ...wholeTree(endpoints, numbers[shows].links), pipes: shows === "providerPipes" };
  const { links } = numbers.hist;
  const roles = links.map(
    (row) => ({ link: row.link, role: atCeiling(numbers.hist).includes(row) ? "core" : "tree" }) as const,
  );
  return { endpoints, tree: links, frame: stillFrame({ links: roles, reserved: links.length }) };
}

export function Learn({ challengeCard }: { challengeCard: ComponentChildren }): JSX.Element {
  useEffect(startFollowingPage, []);
  const at = openPage.value;
  const numbers = lessonNumbers.value;
  const { endpoints } = request.value;
  const shows = at?.page.shows;
  const marks = useMemo(() => shows && marksFor(shows, endpoints, numbers), [shows, numbers, endpoints]);
  if (!at) return <Contents challengeCard={challengeCard} />;
  return (
    <main class="view lesson">
      <div class="column settings">
        <Reading at={at} />
      </div>
      <div class="centre">
        <Stage marks={marks} keys={shows === "ceiling" ? CEILING : undefined} />
        {at.page.steps && <Narration />}
      </div>
      {at.page.steps && <Player />}
    </main>
  );
}
