// The controls for the algorithm, the metric and the time limit.

import type { JSX } from "preact";
import type { Metric } from "#core";
import { ALGORITHMS } from "../../model/catalogue";
import { changeRequest, changeSettings, network, request } from "../../state/document";
import { treeNames } from "../../state/given-tree";
import { Choice } from "../../ui/choice";
import { Terms } from "../../ui/terms";
import { NumberField } from "../controls/number-field";

function MetricChoice(): JSX.Element | null {
  const { metrics, weightIsLatency } = network.value;
  const names: Record<Metric, string> = {
    hops: "Hops",
    weight: weightIsLatency ? "Latency" : "Weight",
    distance: "Distance",
  };
  if (metrics.length < 2) return null;
  return (
    <div class="field metrics">
      <span aria-hidden="true">Price links by</span>
      <Choice
        label="Price links by"
        options={metrics.map((value) => ({ value, text: names[value] }))}
        value={request.value.metric}
        onChange={(metric) => changeRequest(() => ({ metric }))}
      />
    </div>
  );
}

function TimeLimit(): JSX.Element {
  return (
    <div class="row limit">
      <span class="quiet">Time limit</span>
      <NumberField
        label="Time limit in seconds"
        value={request.value.settings.timeLimit}
        onCommit={(timeLimit) => changeSettings({ timeLimit })}
      />
      <span class="quiet">s</span>
    </div>
  );
}

function AlgorithmChoice(): JSX.Element {
  const options = treeNames.value.map((value) => {
    const { title, summary, caveat } = ALGORITHMS[value];
    return { value, text: title, hint: `${summary} ${caveat ?? ""}`, testId: `algorithm-${value}` };
  });
  return (
    <div class="algorithms">
      <Choice
        label="Algorithm"
        options={options}
        value={request.value.settings.algorithm}
        onChange={(algorithm) => changeSettings({ algorithm })}
      />
    </div>
  );
}

export function AlgorithmPanel(): JSX.Element {
  const { algorithm, protect } = request.value.settings;
  const { summary, caveat, hasTimeLimit } = ALGORITHMS[algorithm];
  return (
    <section class="panel" aria-label="Algorithm">
      <h2>Algorithm</h2>
      <AlgorithmChoice />
      <Terms>
        <p class="quiet">
          {summary} {caveat}
        </p>
      </Terms>
      <MetricChoice />
      {(hasTimeLimit || protect) && <TimeLimit />}
    </section>
  );
}

/** The settings that all algorithms share. */
export function PricingPanel(): JSX.Element {
  return (
    <section class="panel" aria-label="Settings">
      <h2>Settings</h2>
      <MetricChoice />
      <TimeLimit />
    </section>
  );
}
