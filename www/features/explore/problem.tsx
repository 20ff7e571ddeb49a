// The question that the page answers, with the two things to do next. It stands above the finished tree.
import type { JSX } from "preact";
import type { Algorithm } from "#core";
import { ALGORITHMS } from "../../model/catalogue";
import { hasLimits, hasPlan } from "../../model/limits";
import { togglePlay } from "../../state/playback";
import { finalResult, shownResult } from "../../state/result";
import { clearSelection } from "../../state/selection";
import { Button } from "../../ui/button";
import { number } from "../../ui/format";

const SUBJECTS: Partial<Record<Algorithm, string>> = { given: "it being priced", "shortest-paths": "the routing" };

function watch(): void {
  clearSelection();
  togglePlay();
}

export function Problem({ onLearn }: { onLearn(): void }): JSX.Element | null {
  const request = shownResult.value?.run.request;
  if (!request) return null;
  const { algorithm } = request.settings;
  const measures = shownResult.value?.report.measures;
  const protect = measures?.protection && hasPlan(measures);
  const sites = request.endpoints.length;
  const question = hasLimits(request)
    ? "Which tree that fits carries any traffic most cheaply?"
    : "Which tree carries any traffic between them most cheaply?";
  return (
    <div class="problem" data-testid="problem">
      {sites === 1 ? (
        <p>
          One site has nobody to send to. <strong>Click a router to add a second.</strong>
        </p>
      ) : protect ? (
        <p>
          The plan holds spare bandwidth for the failure of any one link. <strong>Click a link to break it.</strong>
        </p>
      ) : (
        <p>
          {number(sites)} sites, each with a limit on what it sends (out) and receives (in).{" "}
          <strong>
            {algorithm === "shortest-paths" ? "What must shortest paths reserve for any traffic?" : question}
          </strong>
        </p>
      )}
      <div>
        <Button class="button primary" icon="play" disabled={!finalResult.value} onClick={watch}>
          Watch {protect ? "each failure" : (SUBJECTS[algorithm] ?? ALGORITHMS[algorithm].title)}
        </Button>
        <Button onClick={onLearn}>Learn it</Button>
      </div>
    </div>
  );
}
