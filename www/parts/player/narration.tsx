// The sentence under the picture: what the step does, or the question about it.
import type { JSX } from "preact";
import { request } from "../../state/document";
import { editing } from "../../state/editing";
import { currentStep, lastStep } from "../../state/playback";
import { playing, speed } from "../../state/playhead";
import { activeQuestion, predicting, score } from "../../state/predict";
import { frame, shownResult, solveError } from "../../state/result";
import { Answers } from "./question";

function sentence(): string {
  const { verdict, question } = activeQuestion.value ?? {};
  if (verdict) return `${verdict.right ? "Right." : "Not quite."} ${verdict.explanation}`;
  if (question) return question.frame.narration;
  if (shownResult.value?.run.inProgress) return "The search goes on. This is its best tree so far.";
  const { right, asked } = score.value;
  const tally =
    predicting.value && asked && currentStep.value === lastStep.value
      ? ` You predicted ${right} of ${asked} rightly.`
      : "";
  if (frame.value) return frame.value.narration + tally;
  if (solveError.value) return "This algorithm gives no tree here.";
  if (request.value.endpoints.length) return "Solving…";
  return `There are no endpoints. ${editing.value ? "Select a node, and tick Endpoint." : "Click a node to make it one."}`;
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
      <p data-testid="narration" aria-live={live}>
        {sentence()}
      </p>
      {current && <Answers active={current} />}
    </div>
  );
}
