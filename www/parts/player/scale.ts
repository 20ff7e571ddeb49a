// Steps along the scrubber. One phase may have a million steps and the next a dozen, so each gets a fair width.
import type { Outline } from "#core";
import { clamp } from "../../ui/format";

export interface Span {
  title: string;
  /** Its first step, and the first of the next phase or the last of all. */
  steps: [number, number];
  /** Where it starts and how wide it is, as parts of the whole. */
  left: number;
  width: number;
}

export function spansOf({ phases, steps }: Pick<Outline, "phases" | "steps">): Span[] {
  let left = 0;
  return phases.map(({ title, start }, i) => {
    const end = phases[i + 1]?.start ?? steps - 1;
    const width = 0.65 / phases.length + (0.35 * (end - start)) / Math.max(1, steps - 1);
    left += width;
    return { title, steps: [start, end], left: left - width, width };
  });
}

export function placeOf(spans: readonly Span[], step: number): number {
  const span = spans.findLast(({ steps }) => steps[0] <= step);
  if (!span) return 0;
  const [start, end] = span.steps;
  return span.left + span.width * (end > start ? (step - start) / (end - start) : 1);
}

export function stepAt(spans: readonly Span[], place: number): number {
  const span = spans.findLast(({ left }) => left <= place);
  if (!span) return 0;
  const [start, end] = span.steps;
  return Math.round(start + (end - start) * clamp((place - span.left) / span.width, 0, 1));
}
