// The settings of the experiment on screen.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Algorithm, Sweep, Variable } from "#core";
import { engine } from "../../engine/client";
import { ALGORITHM_NAMES, ALGORITHMS } from "../../model/catalogue";
import { Field, SEEDS } from "../../parts/controls/number-field";
import { network, request } from "../../state/document";
import { messageOf, showError } from "../../state/messages";
import { Button } from "../../ui/button";
import { Choice } from "../../ui/choice";
import { VARIABLES } from "./figures";
import type { Runner } from "./runner";
import { clearFigure, run } from "./state";

/** Values are parted by blanks, by semicolons, or by commas where a decimal comma cannot be meant. */
const partsOf = (text: string): string[] =>
  text
    .split(/[\s;]/.test(text.trim()) ? /\s*[;\s]\s*|,\s+/ : ",")
    .map((part) => part.replace(/,$/, ""))
    .filter(Boolean);

export function SweepForm({ runner: { sweep, given } }: { runner: Runner }): JSX.Element {
  const listed = sweep.values.join(" ");
  const [draft, setDraft] = useState<string | undefined>(undefined);
  useEffect(() => setDraft(undefined), [listed]);
  const set = (part: Partial<Sweep>) => run({ ...sweep, ...part }, given);
  /** Another variable or network is no longer the paper's figure. */
  const recast = (vary: Variable, onGiven: boolean) => {
    const most = onGiven ? (network.value.componentSizes[0] ?? 0) : sweep.nodes;
    const counts = [...new Set([0.1, 0.2, 0.3, 0.4, 0.5].map((share) => Math.max(2, Math.round(share * most))))];
    const values = vary === "endpoints" ? counts : VARIABLES[vary].values;
    const metric = onGiven ? request.value.metric : "hops";
    run({ ...sweep, vary, values, onGiven, metric }, onGiven ? [network.value] : [], clearFigure);
  };
  const setValues = (text: string) =>
    Promise.all(partsOf(text).map((part) => engine.call((api) => api.parseNumber(part)))).then(
      (values) => set({ values }),
      (error: unknown) => showError(`Values: ${messageOf(error)}`),
    );
  const toggle = (name: Algorithm) =>
    set({ algorithms: ALGORITHM_NAMES.filter((other) => sweep.algorithms.includes(other) !== (other === name)) });
  const variables = (Object.keys(VARIABLES) as Variable[]).filter(
    (name) => !sweep.onGiven || name === "endpoints" || name === "ratio",
  );
  const networks = [
    { value: "generated", text: "Generated" },
    { value: "open", text: "The open network", hint: network.value.title },
  ];
  return (
    <section class="panel" aria-label="Settings">
      <h2>Settings</h2>
      <Choice
        label="Network"
        options={networks}
        value={sweep.onGiven ? "open" : "generated"}
        onChange={(value) => recast(sweep.vary === "endpoints" ? "endpoints" : "ratio", value === "open")}
      />
      {sweep.onGiven && given[0]?.packed !== network.value.packed && (
        <p class="quiet">
          This sweep is on {given[0]?.title}, as it was then.{" "}
          <Button class="button small" onClick={() => recast(sweep.vary, true)}>
            Use the one open now
          </Button>
        </p>
      )}
      <Choice
        label="What varies"
        options={variables.map((value) => ({ value, text: VARIABLES[value].name }))}
        value={sweep.vary}
        onChange={(vary) => recast(vary, sweep.onGiven)}
      />
      <label class="field">
        <span>Values</span>
        <input
          value={draft ?? listed}
          onInput={(event) => setDraft(event.currentTarget.value)}
          onChange={(event) => setValues(event.currentTarget.value)}
        />
      </label>
      <div class="fields">
        {!sweep.onGiven && sweep.vary !== "nodes" && (
          <Field label="Nodes" value={sweep.nodes} whole={[2, 200_000]} onCommit={(nodes) => set({ nodes })} />
        )}
        {!sweep.onGiven && sweep.vary !== "density" && (
          <Field
            label="Mean degree"
            caption="Degree"
            value={sweep.meanDegree}
            onCommit={(meanDegree) => set({ meanDegree })}
            empty={{ text: "paper’s", onCommit: () => set({ meanDegree: undefined }) }}
          />
        )}
        {sweep.vary !== "endpoints" && (
          <Field
            label="Endpoints, in percent of the nodes"
            caption="Share, %"
            value={Number((sweep.share * 100).toPrecision(10))}
            onCommit={(percent) => set({ share: percent / 100 })}
          />
        )}
        {sweep.vary !== "ratio" && (
          <Field
            label="Ratio of ingress to egress"
            caption="In ÷ out"
            value={sweep.ratio}
            onCommit={(ratio) => set({ ratio })}
            empty={{ text: "1–256", onCommit: () => set({ ratio: undefined }) }}
          />
        )}
      </div>
      <div class="fields">
        <Field label="Rounds" value={sweep.rounds} whole={[1, 1000]} onCommit={(rounds) => set({ rounds })} />
        <Field label="Seed" value={sweep.seed} whole={SEEDS} onCommit={(seed) => set({ seed })} />
        <Field
          label="Time limit in seconds"
          caption="Limit, s"
          value={sweep.timeLimit}
          onCommit={(timeLimit) => set({ timeLimit })}
        />
      </div>
      <fieldset class="checks" aria-label="Algorithms">
        {ALGORITHM_NAMES.map((name) => (
          <label key={name} class="check" title={ALGORITHMS[name].caveat}>
            <input type="checkbox" checked={sweep.algorithms.includes(name)} onChange={() => toggle(name)} />
            {ALGORITHMS[name].title}
          </label>
        ))}
      </fieldset>
    </section>
  );
}
