// An experiment's plot on screen. A click on a point opens one of its instances.
import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Estimate, Row } from "#core";
import { ALGORITHMS } from "../../model/catalogue";
import { display } from "../../parts/stage/display";
import { circle, distance } from "../../stage/shapes";
import { SvgShapes } from "../../stage/svg-painter";
import { Tooltip } from "../../stage/tooltip";
import { duration, number } from "../../ui/format";
import { useSize } from "../../ui/use-size";
import { type Chart, chart, type Plotted } from "./chart";
import type { Measure } from "./figures";
import { openInstance } from "./state";

const REACH = 18;

export const WRITE: Record<Measure, (value: number) => string> = {
  cost: (cost) => number(cost >= 100 ? Math.round(cost) : cost),
  overOptimum: (ratio) => ratio.toFixed(3),
  seconds: duration,
};

export const estimateText = ({ mean, ci95 }: Estimate, measure: Measure): string =>
  WRITE[measure](mean) + (ci95 === undefined ? "" : ` ± ${WRITE[measure](ci95)}`);

export const pointName = ({ points }: Plotted, { point }: Row): string =>
  points[point]?.label ?? number(points[point]?.x ?? 0);

/** A mean is no one instance, so a click opens the round that lies nearest to it. */
function typicalRound({ mean, samples }: Estimate): number {
  const gaps = samples.map((sample) => Math.abs(sample - mean));
  return Math.max(0, gaps.indexOf(Math.min(...gaps)));
}

export function Plot({ plotted }: { plotted: Plotted }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  const palette = display.value.palette;
  const { shapes, marks } = useMemo(() => chart(plotted, size, palette), [plotted, size, palette]);
  const [hovered, setHovered] = useState<Chart["marks"][number] | undefined>(undefined);
  const nearest = ({ offsetX, offsetY }: PointerEvent) =>
    marks
      .filter(({ at }) => distance(at, [offsetX, offsetY]) < REACH)
      .sort((a, b) => distance(a.at, [offsetX, offsetY]) - distance(b.at, [offsetX, offsetY]))[0];
  const open = (event: PointerEvent) => {
    const row = event.button ? undefined : nearest(event)?.row;
    if (row) openInstance(row, typicalRound(row[plotted.measure]));
  };
  const estimate = hovered?.row[plotted.measure];
  return (
    <div
      ref={element}
      class="plot"
      role="img"
      aria-label="The plot. The table below has its figures."
      data-pointing={hovered && ""}
      onPointerMove={(event) => setHovered(nearest(event))}
      onPointerLeave={() => setHovered(undefined)}
      onPointerUp={open}
    >
      {size[0] > 0 && (
        <svg class="layers" aria-hidden="true">
          <SvgShapes
            shapes={hovered ? [...shapes, { d: circle(hovered.at, 10), stroke: palette.ink, width: 1.5 }] : shapes}
          />
        </svg>
      )}
      {hovered && estimate && (
        <Tooltip
          at={hovered.at}
          within={size}
          title={`${ALGORITHMS[hovered.row.algorithm].title} at ${pointName(plotted, hovered.row)}: ${estimateText(estimate, plotted.measure)}`}
        >
          Click to open round {typicalRound(estimate) + 1}, the nearest to the mean.
        </Tooltip>
      )}
    </div>
  );
}
