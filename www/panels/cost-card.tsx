import type { JSX } from "preact";
import { ALGORITHMS } from "../algorithms";
import { count, duration, number } from "../format";
import { declined, progress, result, shown } from "../state/result";
import { problem } from "../state/work";

export function CostCard(): JSX.Element {
  const report = shown.value?.report;
  const examined = report?.treesExamined;
  return (
    <section class="panel cost" aria-label="Cost">
      <h2>Cost with {ALGORITHMS[problem.value.settings.algorithm].title}</h2>
      <p class="total" data-testid="total-cost" data-value={result.value?.report.cost}>
        {report ? number(report.cost) : "–"} <span>{report?.unit}</span>
      </p>
      {report && (
        <p class="quiet">
          {count(report.links.length, "link")}
          {examined !== undefined && ` · ${count(examined, "tree")} examined`} · {duration(report.seconds)}
        </p>
      )}
      {!report && progress.value !== undefined && <progress aria-label="Solving" value={progress.value} />}
      {declined.value && (
        <p class="fault" role="alert">
          {declined.value}
        </p>
      )}
    </section>
  );
}
