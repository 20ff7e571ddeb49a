// The slider that shows the phases of a result, and goes to any step.
import type { JSX } from "preact";
import { currentStep, jump, stepRange } from "../../state/playback";
import { shownResult } from "../../state/result";
import { clamp, number } from "../../ui/format";
import { placeOf, spansOf, stepAt } from "./scale";

export function Scrubber(): JSX.Element {
  const [first, last] = stepRange.value;
  const spans = spansOf(shownResult.value?.outline ?? { phases: [], steps: 1 }, [first, last]);
  const place = placeOf(spans, currentStep.value);
  const current = spans.findLast(({ steps }) => steps[0] <= currentStep.value);
  const scrub = (event: PointerEvent & { currentTarget: HTMLElement }) => {
    const track = event.currentTarget;
    if (event.type === "pointerdown") track.setPointerCapture(event.pointerId);
    if (!track.hasPointerCapture(event.pointerId)) return;
    const { left, width } = track.getBoundingClientRect();
    jump(stepAt(spans, (event.clientX - left) / width));
  };
  // Its keys are the player's own, which work wherever the focus is.
  return (
    <div
      class="scrubber"
      role="slider"
      tabIndex={0}
      aria-label="Step"
      aria-valuemin={first}
      aria-valuemax={last}
      aria-valuenow={currentStep.value}
      aria-valuetext={`${current?.title ?? "No result"}: step ${number(currentStep.value)} of ${number(last)}`}
      onPointerDown={scrub}
      onPointerMove={scrub}
    >
      {spans.map((span) => (
        <div
          key={span.title}
          class="span"
          data-current={span === current ? "" : undefined}
          style={{ width: `${span.width * 100}%` }}
        >
          <span>
            <b>{span.number}</b> {span.title}
          </span>
          <i style={{ "--filled": `${clamp((place - span.left) / span.width, 0, 1) * 100}%` }} />
        </div>
      ))}
      {current && <div class="thumb" style={{ left: `${place * 100}%` }} />}
    </div>
  );
}
