import type { JSX } from "preact";
import { editing } from "../edit/edits";
import { declined, frame, shown } from "../state/result";
import { playing, speed } from "../state/view";
import { problem } from "../state/work";

export function Narration(): JSX.Element {
  const how = editing.value ? "Select a node, and tick Endpoint." : "Click a node to make it one.";
  const waiting = problem.value.endpoints.length ? "Solving…" : `There are no endpoints. ${how}`;
  // A screen reader could not keep up with quick playback.
  const live = playing.value && speed.value > 1 ? "off" : "polite";
  return (
    <p class="narration" data-testid="narration" aria-live={live}>
      {shown.value?.run.goingOn
        ? "The search goes on. This is its best tree so far."
        : (frame.value?.narration ?? (declined.value ? "This algorithm gives no tree here." : waiting))}
    </p>
  );
}
