import type { JSX } from "preact";
import { clamp, number } from "../format";
import { jump, lastStep, position } from "../state/player";
import { shown } from "../state/result";
import { placeOf, spansOf, stepAt } from "./scale";

export function Scrubber(): JSX.Element {
  const spans = spansOf(shown.value?.outline ?? { phases: [], steps: 1 });
  const place = placeOf(spans, position.value);
  const current = spans.findLast(({ steps }) => steps[0] <= position.value);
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
      aria-valuemin={0}
      aria-valuemax={lastStep.value}
      aria-valuenow={position.value}
      aria-valuetext={`${current?.title ?? "No result"}: step ${number(position.value)} of ${number(lastStep.value)}`}
      onPointerDown={scrub}
      onPointerMove={scrub}
    >
      {spans.map((span, i) => (
        <div
          key={span.title}
          class="span"
          data-current={span === current ? "" : undefined}
          style={{ width: `${span.width * 100}%` }}
        >
          <span>
            <b>{i + 1}</b> {span.title}
          </span>
          <i style={{ "--filled": `${clamp((place - span.left) / span.width, 0, 1) * 100}%` }} />
        </div>
      ))}
      {current && <div class="thumb" style={{ left: `${place * 100}%` }} />}
    </div>
  );
}
