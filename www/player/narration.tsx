import type { JSX } from "preact";
import { editing } from "../edit/edits";
import { lastStep, position } from "../state/player";
import { asking, predicting, score } from "../state/predict";
import { declined, frame, shown } from "../state/result";
import { playing, speed } from "../state/view";
import { problem } from "../state/work";
import { Answers } from "./question";

function sentence(): string {
  const { verdict, question } = asking.value ?? {};
  if (verdict) return `${verdict.right ? "Right." : "Not quite."} ${verdict.explanation}`;
  if (question) return question.frame.narration;
  if (shown.value?.run.goingOn) return "The search goes on. This is its best tree so far.";
  const { right, asked } = score.value;
  const tally =
    predicting.value && asked && position.value === lastStep.value
      ? ` You predicted ${right} of ${asked} rightly.`
      : "";
  if (frame.value) return frame.value.narration + tally;
  if (declined.value) return "This algorithm gives no tree here.";
  if (problem.value.endpoints.length) return "Solving…";
  return `There are no endpoints. ${editing.value ? "Select a node, and tick Endpoint." : "Click a node to make it one."}`;
}

export function Narration(): JSX.Element {
  // A screen reader could not keep up with quick playback.
  const live = playing.value && speed.value > 1 ? "off" : "polite";
  const now = asking.value;
  return (
    <div class="narration" data-tone={now && (now.verdict ? (now.verdict.right ? "right" : "wrong") : "asking")}>
      <p data-testid="narration" aria-live={live}>
        {sentence()}
      </p>
      {now && <Answers asking={now} />}
    </div>
  );
}
