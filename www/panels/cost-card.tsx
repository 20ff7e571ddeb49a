import type { JSX } from "preact";
import { ALGORITHMS } from "../algorithms";
import { Button } from "../controls/button";
import { JobProgress } from "../controls/job-progress";
import { count, duration, number } from "../format";
import { standing } from "../standing";
import { chosenJob, optimalJob } from "../state/jobs";
import { declined, result, shown } from "../state/result";
import { changeSettings, pending, problem } from "../state/work";

const showOptimal = () => changeSettings({ algorithm: "optimal" });

function Standing(): JSX.Element {
  const { value: exact, status, refusal } = optimalJob.value.state.value;
  // The picture may still show the tree of the problem before, which this optimum says nothing about.
  const report = chosenJob.value.state.value.value;
  const verdict = report && standing(report.measures, exact?.measures);
  const elsewhere = optimalJob.value !== chosenJob.value;
  return (
    <div class="standing" data-testid="standing" data-optimal={verdict?.optimal ? "" : undefined}>
      <span>
        {verdict?.text ?? (refusal ? "The optimum is not known" : "Looking for the optimum…")}
        {verdict && elsewhere && status === "running" && ", so far"}
      </span>
      {report && exact && elsewhere && exact.measures.cost < report.measures.cost && (
        <Button class="button small" onClick={showOptimal} title={`${number(exact.measures.cost)} ${exact.unit}`}>
          Show it
        </Button>
      )}
    </div>
  );
}

export function CostCard(): JSX.Element {
  const [report, job] = [shown.value?.report, chosenJob.value];
  const { title, caveat } = ALGORITHMS[problem.value.settings.algorithm];
  const shortfall = result.value?.report.measures.shortfall;
  return (
    <section class="panel cost" aria-label="Cost">
      <h2 title={caveat}>Cost · {title}</h2>
      <p
        class="total"
        data-testid="total-cost"
        data-value={pending.value ? undefined : result.value?.report.measures.cost}
      >
        {report ? number(report.measures.cost) : "–"} <span>{report?.unit}</span>
      </p>
      {report && (
        <>
          <Standing />
          <p class="quiet">
            {count(report.links.length, "link")}
            {report.treesExamined !== undefined && ` · ${count(report.treesExamined, "tree")} examined`} ·{" "}
            {duration(report.measures.seconds)}
          </p>
        </>
      )}
      <JobProgress job={job} />
      {shortfall && <p class="warning">{shortfall}</p>}
      {declined.value && (
        <p class="fault" role="alert">
          {declined.value}
        </p>
      )}
      {(shortfall || declined.value?.includes("stopped")) && (
        <Button class="button small" onClick={() => job.cancel()}>
          Run again
        </Button>
      )}
    </section>
  );
}
