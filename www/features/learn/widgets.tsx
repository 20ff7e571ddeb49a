// What the lessons' texts are made of.
import type { ComponentChildren, JSX } from "preact";
import type { Algorithm, EndpointRow } from "#core";
import { ALGORITHMS } from "../../model/catalogue";
import { labelOf } from "../../model/network";
import { percent, relativeGap } from "../../model/optimality";
import { changeRequest, changeSettings, network, request } from "../../state/document";
import { setHose } from "../../state/editing";
import { activeQuestion, predicting, setPredicting } from "../../state/predict";
import { Button } from "../../ui/button";
import { CostBars } from "../../ui/cost-bars";
import { number } from "../../ui/format";
import type { LessonNumbers } from "./numbers";

/** A computed number. */
export const N = ({ of }: { of: number | undefined }): JSX.Element => (
  <b class="figure">{of === undefined ? "…" : number(of)}</b>
);

export const Try = ({ children }: { children: ComponentChildren }): JSX.Element => (
  <p class="try">
    <strong>Try it.</strong> {children}
  </p>
);

/** What the picture shows at this step. It would give away the answer to a question, and so waits for that. */
export function Now({ children }: { children: ComponentChildren }): JSX.Element | null {
  const isAsking = activeQuestion.value && !activeQuestion.value.verdict;
  return isAsking || !children ? null : <p class="now">{children}</p>;
}

export function PredictButton(): JSX.Element {
  return (
    <div class="row">
      <Button aria-pressed={predicting.value} onClick={() => setPredicting(!predicting.value)}>
        Ask me before each step
      </Button>
    </div>
  );
}

export const total = (endpoints: readonly EndpointRow[], side: "ingress" | "egress"): number =>
  endpoints.reduce((sum, row) => sum + row[side], 0);

/** "the same as", "12% more than" or "12% less than". */
export function Against({ cost, other }: { cost: number; other: number }): JSX.Element {
  const gap = relativeGap(cost, other);
  return (
    <>
      {gap === 0 ? (
        "the same as"
      ) : (
        <>
          <b class="figure">{percent(Math.abs(gap))}</b> {gap > 0 ? "more" : "less"} than
        </>
      )}
    </>
  );
}

function Slider({
  label,
  value,
  text,
  most,
  onInput,
}: {
  label: string;
  value: number;
  text: string;
  most: number;
  onInput(value: number): void;
}): JSX.Element {
  return (
    <label class="slider">
      <span>{label}</span>
      <input
        type="range"
        max={most}
        value={value}
        aria-valuetext={text}
        onInput={(event) => onInput(event.currentTarget.valueAsNumber)}
      />
      <b class="figure" aria-hidden="true">
        {text}
      </b>
    </label>
  );
}

/** For one side of the hose of the endpoint at `place` in the list. */
export function HoseSlider({
  place,
  side,
  most = 100,
}: {
  place: number;
  side: "ingress" | "egress";
  most?: number;
}): JSX.Element | null {
  const row = request.value.endpoints[place];
  if (!row) return null;
  const label = `${labelOf(network.value, row.node)} may ${side === "egress" ? "send" : "receive"}`;
  const set = (mbps: number) => setHose(row.node, side, mbps, label);
  return <Slider label={label} value={row[side]} text={`${number(row[side])} Mbps`} most={most} onInput={set} />;
}

export const withRatio = (endpoints: readonly EndpointRow[], ratio: number): EndpointRow[] =>
  endpoints.map((row) => ({ ...row, ingress: row.egress * ratio }));

export const MOST_RATIO = 16;

export const ratioOf = (endpoints: readonly EndpointRow[]): number =>
  total(endpoints, "ingress") / (total(endpoints, "egress") || 1);

export function RatioSlider(): JSX.Element {
  const ratio = ratioOf(request.value.endpoints);
  const set = (step: number) => changeRequest((now) => ({ endpoints: withRatio(now.endpoints, step + 1) }), "ratio");
  return (
    <Slider
      label="In ÷ out"
      value={ratio - 1}
      text={`${number(Math.round(10 * ratio) / 10)}×`}
      most={MOST_RATIO - 1}
      onInput={set}
    />
  );
}

/** Each name shows that algorithm's tree. */
export function TreeBars({
  numbers,
  of,
}: {
  numbers: LessonNumbers;
  of: (Algorithm & keyof LessonNumbers)[];
}): JSX.Element {
  const choice = (algorithm: Algorithm) => ({
    chosen: request.value.settings.algorithm === algorithm,
    choose: () => changeSettings({ algorithm }),
  });
  return (
    <CostBars
      rows={of.map((name) => ({
        name: ALGORITHMS[name].title,
        cost: numbers[name].measures.cost,
        choice: choice(name),
      }))}
    />
  );
}
