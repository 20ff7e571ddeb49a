// The sentence under the picture: what the step does, or the question about it.

import type { JSX } from "preact";
import { ALGORITHMS } from "../../model/catalogue";
import { isBareTree } from "../../model/plan";
import { changeSettings, request } from "../../state/document";
import { worstTraffic } from "../../state/failures";
import { currentStep, stepRange } from "../../state/playback";
import { playing, speed } from "../../state/playhead";
import { activeQuestion, predicting, score } from "../../state/predict";
import { frame, shownResult, solveError } from "../../state/result";
import { Button } from "../../ui/button";
import { Terms } from "../../ui/terms";
import { Answers } from "./question";

function sentence(): string {
  const { verdict, question } = activeQuestion.value ?? {};
  if (verdict) return `${verdict.right ? "Right." : "Not quite."} ${verdict.explanation}`;
  if (question) return question.frame.narration;
  if (worstTraffic.value) return worstTraffic.value.frame.narration;
  const run = shownResult.value?.run;
  if (run?.inProgress)
    return `The search goes on. This is its ${isBareTree(run.request) ? "best tree" : "plan"} so far.`;
  const { right, asked } = score.value;
  const tally =
    predicting.value && asked && currentStep.value === stepRange.value[1]
      ? ` You predicted ${right} of ${asked} rightly.`
      : "";
  if (frame.value) return frame.value.narration + tally;
  if (solveError.value) return "This algorithm gives no tree here.";
  if (request.value.endpoints.length) return "Solving…";
  return "There are no endpoints. Select a node, and its card can make it one.";
}

/** The switch is beside the search tree, which a refused run does not have. */
function PruningRemedy(): JSX.Element | null {
  const { algorithm, pruning } = request.value.settings;
  if (!solveError.value || pruning || !ALGORITHMS[algorithm].hasPruning) return null;
  return (
    <div class="row answers">
      <Button class="button primary" onClick={() => changeSettings({ pruning: true })}>
        Turn pruning on
      </Button>
    </div>
  );
}

export function Narration(): JSX.Element {
  // A screen reader could not keep up with quick playback.
  const live = playing.value && speed.value > 1 ? "off" : "polite";
  const current = activeQuestion.value;
  return (
    <div
      class="narration"
      data-tone={current && (current.verdict ? (current.verdict.right ? "right" : "wrong") : "asking")}
    >
      <Terms>
        <p data-testid="narration" aria-live={live} aria-atomic="true">
          {sentence()}
        </p>
      </Terms>
      {current && <Answers active={current} />}
      <PruningRemedy />
    </div>
  );
}
