// The card with the tree's cost, and how far that is from the optimum.

import type { JSX } from "preact";
import type { Measures } from "#core";
import { ALGORITHMS } from "../../model/catalogue";
import { fits, hasPlan } from "../../model/limits";
import { describeBesideOptimal, describeOptimality } from "../../model/optimality";
import { isBareTree, isUnfinished } from "../../model/plan";
import { costBefore } from "../../state/difference";
import { changeSettings, pendingChanges, request } from "../../state/document";
import { chosenJob, optimalJob } from "../../state/jobs";
import { finalResult, shownResult, solveError } from "../../state/result";
import { Button } from "../../ui/button";
import { count, duration, number } from "../../ui/format";
import { Terms } from "../../ui/terms";
import { JobProgress } from "../controls/job-progress";
import { LimitCheck } from "../planning/limit-check";
import { WorkingAndSpare } from "./protection";

const showOptimal = () => changeSettings({ algorithm: "optimal" });

function Optimality(): JSX.Element {
  const { value: exact, status, error } = optimalJob.value.state.value;
  // The picture may still show the tree of the problem before, which this optimum says nothing about.
  const report = chosenJob.value.state.value.value;
  const describe = isBareTree(request.value) ? describeOptimality : describeBesideOptimal;
  const verdict = report && describe(report.measures, exact?.measures);
  const elsewhere = optimalJob.value !== chosenJob.value;
  const isViolated = report?.measures.status === "violated";
  const isBeaten =
    report &&
    exact &&
    !isUnfinished(report.measures) &&
    fits(exact.measures) &&
    (isViolated || exact.measures.cost < report.measures.cost);
  const isExplained = isViolated && exact && !hasPlan(exact.measures) && status === "ended";
  return (
    <div class="optimality" data-testid="optimality" data-optimal={verdict?.optimal ? "" : undefined}>
      <Terms>
        <span>
          {verdict?.text ?? (error ? "The optimum is not known" : "Looking for the optimum…")}
          {verdict && elsewhere && status === "running" && !isViolated && ", so far"}
        </span>
      </Terms>
      {elsewhere && isBeaten && (
        <Button class="button small" onClick={showOptimal} title={`${number(exact.measures.cost)} ${exact.unit}`}>
          {isViolated ? "Make it fit" : "Show it"}
        </Button>
      )}
      {elsewhere && isExplained && (
        <Button class="button small" onClick={showOptimal}>
          Why?
        </Button>
      )}
    </div>
  );
}

/** By how much the last change moved the cost. */
function CostChange(): JSX.Element | null {
  const before = costBefore.value;
  const cost = finalResult.value?.report.measures.cost;
  if (before === undefined || cost === undefined) return null;
  const direction = cost < before ? "down" : cost > before ? "up" : undefined;
  return (
    <span class="cost-change" data-testid="cost-change" data-direction={direction}>
      {direction ? `${direction} ${number(Math.abs(cost - before))} from ${number(before)}` : "same as before"}
    </span>
  );
}

/** The cost, or what stands in its place. */
function headline(measures: Measures): string {
  if (hasPlan(measures)) return number(measures.cost);
  if (isUnfinished(measures)) return measures.cost ? `≥ ${number(Math.floor(measures.cost))}` : "?";
  return measures.status === "infeasible" ? "No tree fits" : "None found";
}

export function CostCard(): JSX.Element {
  const report = shownResult.value?.report;
  const job = chosenJob.value;
  const { title, caveat } = ALGORITHMS[request.value.settings.algorithm];
  const shortfall = finalResult.value?.report.measures.shortfall;
  const final = pendingChanges.value ? undefined : finalResult.value?.report.measures;
  const isPartial = report && isUnfinished(report.measures);
  const lacksBackups = final && hasPlan(final) && request.value.settings.protect && !final.protection;
  const isPlan = !report || hasPlan(report.measures);
  return (
    <section class="panel cost" aria-label="Cost">
      <h2 title={caveat}>Final cost · {title}</h2>
      <div class="amount">
        <p
          class="total"
          data-testid="total-cost"
          data-value={final && hasPlan(final) ? final.cost : undefined}
          data-status={final?.status}
        >
          {report ? headline(report.measures) : "–"} <span>{(isPlan || isPartial) && report?.unit}</span>
        </p>
        <p aria-live="polite">
          <CostChange />
        </p>
      </div>
      {report && (
        <>
          {report.measures.protection && !isPartial && <WorkingAndSpare protection={report.measures.protection} />}
          <Optimality />
          <p class="quiet effort">
            {isPlan || isPartial ? count(report.links.length, "link") : "The nearest is shown"}
            {report.treesExamined !== undefined && ` · ${count(report.treesExamined, "tree")} examined`}
            {request.value.settings.algorithm !== "given" && ` · computed in ${duration(report.measures.seconds)}`}
          </p>
        </>
      )}
      {shownResult.value && !isPartial && <LimitCheck result={shownResult.value} />}
      <JobProgress job={job} />
      {shortfall && <p class="warning">{shortfall}</p>}
      {lacksBackups && <p class="warning">The tree has no backups yet, and this is its cost without them.</p>}
      {solveError.value && (
        <p class="fault" role="alert">
          {solveError.value}
        </p>
      )}
      {(shortfall || solveError.value?.includes("stopped")) && (
        <Button class="button small" onClick={() => job.cancel()}>
          Run again
        </Button>
      )}
    </section>
  );
}
