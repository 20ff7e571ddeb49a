// The Learn view: a page of text beside its live diagram.
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { Button } from "../controls/button";
import { EndpointsTable } from "../panels/endpoints-table";
import { Narration } from "../player/narration";
import { Player } from "../player/player";
import { wholeTree } from "../stage/marks";
import { Stage } from "../stage/stage";
import { adopt } from "../state/detour";
import { problem } from "../state/work";
import { Contents } from "./contents";
import { figures } from "./figures";
import { keepToThePage, LESSONS, PLACES, type Place, place, placeName, turnBy, turnTo } from "./state";

function Reading({ at }: { at: Place }): JSX.Element {
  const { lesson, page } = at;
  const next = PLACES[PLACES.indexOf(at) + 1];
  return (
    <section class="panel reading" aria-label="Lesson">
      <div class="row spread">
        <Button class="button small plain" icon="back" onClick={() => (placeName.value = undefined)}>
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
        <h2>{page.title}</h2>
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
          <Button class="button small" onClick={adopt}>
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

export function Learn(): JSX.Element {
  useEffect(keepToThePage, []);
  const [at, now, { endpoints }] = [place.value, figures.value, problem.value];
  const shows = at?.page.shows;
  const marks = useMemo(
    () => shows && wholeTree(endpoints, shows === "bare" ? [] : (now?.[shows].links ?? [])),
    [shows, now, endpoints],
  );
  if (!at) return <Contents />;
  return (
    <main class="workspace lesson">
      <div class="column settings">
        <Reading at={at} />
      </div>
      <div class="centre">
        <Stage marks={marks} />
        {at.page.steps && <Narration />}
      </div>
      {at.page.steps && <Player />}
    </main>
  );
}
