// How far each algorithm is above the optimum at every position of the ratio slider.
import { proxy } from "comlink";
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { Algorithm, NetworkView, SolveRequest } from "#core";
import type { EngineClient } from "../../engine/client";
import { Job } from "../../engine/job";
import { ALGORITHMS } from "../../model/catalogue";
import type { Point } from "../../model/layout";
import { percent, relativeGap } from "../../model/optimality";
import { display } from "../../parts/stage/display";
import { circle, line, polyline } from "../../stage/shapes";
import { network, request } from "../../state/document";
import { clamp } from "../../ui/format";
import { MOST_RATIO, ratioOf, withRatio } from "./widgets";

const RATIOS = Array.from({ length: MOST_RATIO }, (_, i) => i + 1);
const WIDTH = 360;
const HEIGHT = 104;
const PLOT = { left: 44, right: 354, top: 8, bottom: 84 };

/** For each of `algorithms`, its gap to the optimum at each ratio. */
async function gapsOf(
  client: EngineClient,
  network: NetworkView,
  base: SolveRequest,
  algorithms: readonly Algorithm[],
): Promise<number[][]> {
  const gaps = algorithms.map((): number[] => []);
  for (const ratio of RATIOS) {
    const cost = async (algorithm: Algorithm) => {
      const sent = { ...base, endpoints: withRatio(base.endpoints, ratio), settings: { ...base.settings, algorithm } };
      return (
        await client.withNetwork(network, (api) =>
          api.solve(
            sent,
            proxy(() => {}),
          ),
        )
      ).measures.cost;
    };
    const optimum = await cost("optimal");
    for (const [i, algorithm] of algorithms.entries()) gaps[i]?.push(relativeGap(await cost(algorithm), optimum));
  }
  return gaps;
}

export function RatioPlot({ of: algorithms }: { of: readonly Algorithm[] }): JSX.Element {
  const { endpoints } = request.value;
  const job = useMemo(
    () => new Job((client) => gapsOf(client, network.peek(), request.peek(), algorithms)),
    // The slider changes only the ingress.
    [network.value, String(algorithms), endpoints.map(({ node, egress }) => `${node} ${egress}`).join()],
  );
  useEffect(() => {
    job.start();
    return () => job.cancel();
  }, [job]);
  const gaps = job.state.value.value ?? [];
  const { palette } = display.value;
  const styles = [
    { stroke: palette.tree, width: 2.5 },
    { stroke: palette.side, width: 2.5, dash: "6 4" },
    { stroke: palette.virtual, width: 2.5, dash: "1 5" },
  ];
  const most = Math.max(0.01, ...gaps.flat());
  const ratio = clamp(Math.round(ratioOf(endpoints)), 1, MOST_RATIO);
  const at = (ratio: number, gap: number): Point => [
    PLOT.left + ((PLOT.right - PLOT.left) * (ratio - 1)) / (MOST_RATIO - 1),
    PLOT.bottom - ((PLOT.bottom - PLOT.top) * gap) / most,
  ];
  const stroke = (index: number, d: string) => (
    <path
      d={d}
      stroke={styles[index]?.stroke}
      stroke-width={styles[index]?.width}
      stroke-dasharray={styles[index]?.dash}
    />
  );
  return (
    <figure class="ratio-plot">
      <figcaption>
        Above the optimum:
        {algorithms.map((algorithm, i) => (
          <span key={algorithm}>
            <svg viewBox="0 0 22 6" aria-hidden="true">
              {stroke(i, line([2, 3], [20, 3]))}
            </svg>
            {ALGORITHMS[algorithm].title} {gaps[i] && percent(gaps[i][ratio - 1] ?? 0)}
          </span>
        ))}
      </figcaption>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
        <path class="rule" d={line(at(1, 0), at(MOST_RATIO, 0)) + line(at(ratio, 0), at(ratio, most))} />
        {[0, ...(gaps.length ? [most] : [])].map((gap) => (
          <text key={gap} x={PLOT.left - 7} y={at(1, gap)[1] + 4} text-anchor="end">
            {Math.round(100 * gap)}%
          </text>
        ))}
        {[1, 4, 8, 12, MOST_RATIO].map((tick) => (
          <text key={tick} x={at(tick, 0)[0]} y={HEIGHT - 3} text-anchor={tick === MOST_RATIO ? "end" : "middle"}>
            {tick}×
          </text>
        ))}
        {gaps.map((series, i) => (
          <g key={algorithms[i]}>
            {stroke(i, polyline(series.map((gap, place) => at(place + 1, gap))))}
            <path d={circle(at(ratio, series[ratio - 1] ?? 0), 4)} fill={styles[i]?.stroke} />
          </g>
        ))}
      </svg>
    </figure>
  );
}
