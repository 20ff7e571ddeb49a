import type { JSX } from "preact";
import type { Metric } from "#core";
import { ALGORITHMS } from "../algorithms";
import { Choice } from "../controls/choice";
import { changeProblem, changeSettings, network, problem } from "../state/work";

export function AlgorithmPanel(): JSX.Element {
  const { settings, metric } = problem.value;
  const metricNames: Record<Metric, string> = {
    hops: "Hops",
    weight: network.value.weightIsLatency ? "Latency" : "Weight",
  };
  const options = Object.values(ALGORITHMS).map(({ name, title, about }) => ({
    value: name,
    text: title,
    hint: about,
    testId: `algorithm-${name}`,
  }));
  return (
    <section class="panel algorithms" aria-label="Algorithm">
      <h2>Algorithm</h2>
      <Choice
        label="Algorithm"
        options={options}
        value={settings.algorithm}
        onChange={(algorithm) => changeSettings({ algorithm })}
      />
      <p class="quiet">{ALGORITHMS[settings.algorithm].about}</p>
      {network.value.metrics.length > 1 && (
        <div class="row">
          <span class="quiet">Price by</span>
          <Choice
            label="Price links by"
            options={network.value.metrics.map((value) => ({ value, text: metricNames[value] }))}
            value={metric}
            onChange={(metric) => changeProblem(() => ({ metric }))}
          />
        </div>
      )}
      {settings.algorithm === "hist" && (
        <label class="check">
          <input
            type="checkbox"
            checked={settings.pruning}
            onChange={(event) => changeSettings({ pruning: event.currentTarget.checked })}
          />
          Prune by diameter
        </label>
      )}
    </section>
  );
}
