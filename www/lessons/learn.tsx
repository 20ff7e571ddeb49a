// The Learn view: a page of text beside its live diagram.

import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import type { EndpointRow, Key } from "#core";
import { Button } from "../controls/button";
import { EndpointsTable } from "../panels/endpoints-table";
import { Narration } from "../player/narration";
import { Player } from "../player/player";
import { type Marks, stillFrame, wholeTree } from "../stage/marks";
import { Stage } from "../stage/stage";
import { showAllLessons, takeToExplore } from "../state/detour";
import { problem } from "../state/work";
import { Contents } from "./contents";
import { atCeiling, type Figures, figures } from "./figures";
import type { Page } from "./lesson";
import { keepToThePage, LESSONS, PLACES, type Place, place, turnBy, turnTo } from "./state";

function Reading({ at }: { at: Place }): JSX.Element {
  const { lesson, page } = at;
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus({ preventScroll: true }), []);
  const next = PLACES[PLACES.indexOf(at) + 1];
  return (
    <section class="panel reading" aria-label="Lesson">
      <div class="row spread">
        <Button class="button small plain" icon="back" onClick={showAllLessons}>
          All lessons
        </Button>
        <nav class="dots" aria-label="Pages of this lesson">
          {PLACES.filter((other) => other.lesson === lesson).map((other, i) => (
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
        {figures.value ? (
          <page.Text {...figures.value} />
        ) : (
          !problem.value.endpoints.length && <p>Click a node to make it an endpoint.</p>
        )}
      </div>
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
  now: Figures | undefined,
): Marks {
  if (shows === "bare" || !now) return { ...wholeTree(endpoints, []), pipes: shows === "bare" };
  if (shows !== "ceiling") return { ...wholeTree(endpoints, now[shows].links), pipes: shows === "providerPipes" };
  const { links } = now.hist;
  const roles = links.map(
    (row) => ({ link: row.link, role: atCeiling(now.hist).includes(row) ? "core" : "tree" }) as const,
  );
  return { endpoints, tree: links, frame: stillFrame({ links: roles, reserved: links.length }) };
}

export function Learn(): JSX.Element {
  useEffect(keepToThePage, []);
  const [at, now, { endpoints }] = [place.value, figures.value, problem.value];
  const shows = at?.page.shows;
  const marks = useMemo(() => shows && marksFor(shows, endpoints, now), [shows, now, endpoints]);
  if (!at) return <Contents />;
  return (
    <main class="workspace lesson">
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
