// The costs met so far, over the same axis as the scrubber.
import type { JSX } from "preact";
import type { Series } from "#core";
import type { Point } from "../../model/layout";
import { placeOf, spansOf } from "../../parts/player/scale";
import { display } from "../../parts/stage/display";
import { circle, polyline } from "../../stage/shapes";
import { currentStep } from "../../state/playback";
import { shownResult } from "../../state/result";
import { brief, compact } from "../../ui/format";

const WIDTH = 300;
const HEIGHT = 76;
const LEFT = 46;
const TOP = 7;
const MOST_POINTS = 300;

export function CostPlot(): JSX.Element | null {
  const outline = shownResult.value?.outline;
  if (!outline) return null;
  const palette = display.value.palette;
  const colours = { tried: palette.router, best: palette.side, bound: palette.enters, reserved: palette.tree };
  const all = outline.series.filter(({ points }) => points.length);
  // Costs in different units cannot share an axis, so the latest to begin decides.
  const unit = (all.findLast(({ points }) => (points[0]?.[0] ?? 0) <= currentStep.value) ?? all[0])?.unit;
  const series = all.filter((one) => one.unit === unit);
  if (!series.length) return null;
  const most =
    Math.max(...series.map(({ points }) => points.reduce((most, point) => Math.max(most, point[1]), 0))) || 1;
  const now = currentStep.value;
  const spans = spansOf(outline);
  const x = (step: number) => LEFT + (WIDTH - LEFT - 4) * placeOf(spans, step);
  const y = (value: number) => TOP + (HEIGHT - 2 * TOP) * (1 - value / most);
  const outlineOf = ({ points, kind }: Series): string => {
    const past = points.slice(0, points.findLastIndex((point) => point[0] <= now) + 1);
    const stride = Math.ceil(past.length / MOST_POINTS);
    const drawn = past
      .filter((_, i) => (past.length - 1 - i) % stride === 0)
      .map(([step, value]): Point => [x(step), y(value)]);
    if (kind === "tried") return drawn.map((point) => circle(point, 0.6)).join("");
    const stairs = drawn.flatMap((point, i): Point[] => [[point[0], (drawn[i - 1] ?? point)[1]], point]);
    return stairs.length ? polyline(stairs) : "";
  };
  return (
    <figure class="cost-plot">
      <figcaption>
        <span>Cost so far ({unit})</span>
        {series.map(({ name, kind }) => (
          <span key={name} class="key" data-kind={kind} style={{ "--colour": colours[kind] }}>
            {name}
          </span>
        ))}
      </figcaption>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
        {[0, most].map((value) => (
          <g key={value}>
            <path class="rule" d={`M${LEFT} ${y(value)}H${WIDTH}`} />
            <text x={LEFT - 5} y={y(value) + 3.5}>
              {value < 1e5 ? brief(value) : compact(value)}
            </text>
          </g>
        ))}
        <path class="cursor" d={`M${x(currentStep.value)} 0V${HEIGHT}`} />
        {series.map((one) => (
          <path key={one.name} class="series" data-kind={one.kind} d={outlineOf(one)} stroke={colours[one.kind]} />
        ))}
      </svg>
    </figure>
  );
}
