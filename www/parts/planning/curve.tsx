// The cost-delay curve. Choosing a point, on the plot or with the slider, puts its tree on the map.
import type { JSX, TargetedPointerEvent } from "preact";
import { useEffect } from "preact/hooks";
import type { Curve, CurvePoint } from "#core";
import { ALGORITHMS } from "../../model/catalogue";
import type { Point } from "../../model/layout";
import { hasPlan, milliseconds } from "../../model/limits";
import { cross, polyline } from "../../stage/shapes";
import { request } from "../../state/document";
import { chooseCurvePoint, curveJob, limits } from "../../state/limits";
import { shownResult } from "../../state/result";
import { brief, compact, count, number } from "../../ui/format";
import { JobProgress } from "../controls/job-progress";

const WIDTH = 280;
const HEIGHT = 132;
const BOX = { left: 56, right: WIDTH - 28, top: 12, bottom: HEIGHT - 26 };

/** Maps the range of `values` onto that from `start` to `end`. A single value goes in the middle. */
function scale(values: number[], start: number, end: number): (value: number) => number {
  const least = Math.min(...values);
  const span = Math.max(...values) - least;
  return (value) => start + (end - start) * (span ? (value - least) / span : 0.5);
}

/** The place of the cheapest point within the delay limit, or -1. */
const placeOnCurve = ({ points }: Curve): number =>
  points.findLastIndex(({ delay }) => delay <= (limits.value.maxDelay ?? Infinity));

/** The tree on screen, if an algorithm other than `optimal` chose it. */
function otherTree(): (CurvePoint & { title: string }) | undefined {
  const { run, report } = shownResult.value ?? {};
  const algorithm = run?.request.settings.algorithm ?? "optimal";
  const delay = report?.measures.longestLatency;
  if (algorithm === "optimal" || !report || delay === undefined || !hasPlan(report.measures)) return undefined;
  return { delay, cost: report.measures.cost, limit: undefined, title: ALGORITHMS[algorithm].title };
}

function Plot({ curve, choose }: { curve: Curve; choose(place: number): void }): JSX.Element {
  const { points } = curve;
  const other = otherTree();
  const all = other ? [...points, other] : points;
  const x = scale(
    all.map(({ delay }) => delay),
    BOX.left,
    BOX.right,
  );
  const y = scale(
    all.map(({ cost }) => cost),
    BOX.bottom,
    BOX.top,
  );
  const at = ({ delay, cost }: CurvePoint): Point => [x(delay), y(cost)];
  const stairs = points.flatMap((point, i): Point[] => [[x(point.delay), y((points[i - 1] ?? point).cost)], at(point)]);
  const ends = [...new Set([points[0], points.at(-1)])].filter((point) => point !== undefined);
  const { maxDelay } = limits.value;
  const limitAt = maxDelay === undefined || all.length < 2 ? undefined : x(maxDelay);
  const chosen = other ? undefined : points[placeOnCurve(curve)];

  const follow = (event: TargetedPointerEvent<SVGSVGElement>) => {
    const toPlot = event.currentTarget.getScreenCTM()?.inverse();
    if (!event.buttons || !toPlot) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const pointer = new DOMPoint(event.clientX, event.clientY).matrixTransform(toPlot);
    const distances = points.map(at).map(([px, py]) => Math.hypot(px - pointer.x, 0.15 * (py - pointer.y)));
    const nearest = distances.indexOf(Math.min(...distances));
    if (points[nearest] !== chosen) choose(nearest);
  };
  return (
    <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true" onPointerDown={follow} onPointerMove={follow}>
      {limitAt !== undefined && limitAt < WIDTH && (
        <rect class="too-slow" x={Math.max(BOX.left - 10, limitAt)} width={WIDTH} height={BOX.bottom + 9} />
      )}
      <path class="rule" d={`M${BOX.left - 10} 0V${BOX.bottom + 9}H${2 * WIDTH}`} />
      {ends.map((point, i) => (
        <g key={point.delay}>
          {(i === 0 || y(point.cost) - y(ends[0]?.cost ?? 0) > 12) && (
            <text x={BOX.left - 14} y={y(point.cost) + 4} text-anchor="end">
              {point.cost < 1e5 ? brief(point.cost) : compact(point.cost)}
            </text>
          )}
          {(i === 0 || x(point.delay) - x(ends[0]?.delay ?? 0) > 50) && (
            <text x={x(point.delay)} y={HEIGHT - 4} text-anchor="middle">
              {number(Number(point.delay.toPrecision(3)))} ms
            </text>
          )}
        </g>
      ))}
      <path class="stairs" d={polyline([...stairs, [2 * WIDTH, stairs.at(-1)?.[1] ?? 0]])} />
      {points.map((point) => (
        <circle
          key={point.delay}
          cx={x(point.delay)}
          cy={y(point.cost)}
          r={point === chosen ? 6 : 3.2}
          data-chosen={point === chosen || undefined}
        />
      ))}
      {other && (
        <g class="other">
          <path d={cross(at(other), 4)} />
          <text
            x={x(other.delay) + (x(other.delay) > WIDTH / 2 ? -9 : 9)}
            y={y(other.cost) + (y(other.cost) > HEIGHT / 2 ? -7 : 4)}
            text-anchor={x(other.delay) > WIDTH / 2 ? "end" : "start"}
          >
            {other.title}
          </text>
        </g>
      )}
    </svg>
  );
}

/** What the curve does not show by itself. */
function remark({ points, isComplete, isProved }: Curve): string {
  if (!points.length) {
    if (!isComplete) return "The search ended before it found a tree.";
    return isProved ? "No tree fits the capacities, at any delay." : "No tree that fits the capacities was found.";
  }
  if (!isComplete) return `${count(points.length, "tree")} so far. The search ended early, so there may be more.`;
  if (!isProved) return "These are the best trees found, without a proof.";
  return points.length === 1 ? "The cheapest tree is also the fastest." : "";
}

export function CostDelayCurve(): JSX.Element {
  const job = curveJob.value;
  const hasEndpoints = request.value.endpoints.length > 0;
  useEffect(() => {
    if (hasEndpoints) job.start();
    return () => job.state.peek().status === "running" && job.cancel();
  }, [job]);
  const { value: curve, status, error } = job.state.value;
  const points = curve?.points ?? [];
  const place = curve ? Math.max(0, placeOnCurve(curve)) : 0;
  const point = points[place];
  const choose = (to: number) => curve && points[to] && chooseCurvePoint(curve, points[to]);
  const unit = shownResult.value?.report.unit;
  return (
    <figure class="curve" data-testid="curve" data-points={status === "ended" ? points.length : undefined}>
      <figcaption>
        Least cost{unit && ` (${unit})`}, by delay{request.value.settings.protect && ", without backups"}
      </figcaption>
      {curve && point && <Plot curve={curve} choose={choose} />}
      {point && points.length > 1 && (
        <div class="row">
          <span aria-hidden="true">fastest</span>
          <input
            type="range"
            aria-label="From the fastest tree to the cheapest"
            aria-valuetext={`${number(point.cost)} within ${milliseconds(point.delay)}`}
            max={points.length - 1}
            value={place}
            onInput={(event) => choose(event.currentTarget.valueAsNumber)}
          />
          <span aria-hidden="true">cheapest</span>
        </div>
      )}
      <JobProgress job={job} />
      {error && <p class="fault">{error}</p>}
      {status === "ended" && curve && <p>{remark(curve)}</p>}
    </figure>
  );
}
