// Steps along the scrubber. One phase may have a million steps and the next a dozen, so each gets a fair width.
import type { Outline } from "#core";
import { clamp } from "../../ui/format";

export interface Span {
  title: string;
  /** Its place among all the phases, from 1. */
  number: number;
  /** Its first step, and the first of the next phase or the last of all. */
  steps: [number, number];
  /** Where it starts and how wide it is, as parts of the whole. */
  left: number;
  width: number;
}

/** The phases that have steps from `first` to `last`, cut to those. */
export function spansOf(
  outline: Pick<Outline, "phases" | "steps">,
  [first, last]: readonly [number, number] = [0, outline.steps - 1],
): Span[] {
  const phases = outline.phases
    .map(({ title, start }, i) => ({ title, number: i + 1, start: Math.max(start, first) }))
    .filter(
      ({ start, number }) => start <= last && (first === 0 || (outline.phases[number]?.start ?? Infinity) > first),
    );
  let left = 0;
  return phases.map(({ title, number, start }, i) => {
    const end = phases[i + 1]?.start ?? last;
    const width = 0.65 / phases.length + 0.35 * (last > first ? (end - start) / (last - first) : 1 / phases.length);
    left += width;
    return { title, number, steps: [start, end], left: left - width, width };
  });
}

export function placeOf(spans: readonly Span[], step: number): number {
  const span = spans.findLast(({ steps }) => steps[0] <= step);
  if (!span) return 0;
  const [start, end] = span.steps;
  return span.left + span.width * (end > start ? Math.min(1, (step - start) / (end - start)) : 1);
}

export function stepAt(spans: readonly Span[], place: number): number {
  const span = spans.findLast(({ left }) => left <= place);
  if (!span) return 0;
  const [start, end] = span.steps;
  return Math.round(start + (end - start) * clamp((place - span.left) / span.width, 0, 1));
}
