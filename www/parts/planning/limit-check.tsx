// How a result stands to the limits: its longest delay, its fullest link, what is in the way, and a way out.
import type { JSX } from "preact";
import type { Report } from "#core";
import { hasLimits, hasPlan, milliseconds, peakOf, percentFull, roundedUp } from "../../model/limits";
import { changeLimits, setCapacities } from "../../state/limits";
import { finalResult, type Result } from "../../state/result";
import { Button } from "../../ui/button";
import { count } from "../../ui/format";

/** The least change of the limits under which the tree on screen fits. */
function Remedy({ report: { measures, links } }: { report: Report }): JSX.Element | null {
  const { overloaded, isTooSlow } = measures.breaches;
  const delay = measures.longestLatency ?? 0;
  const needs = links.filter(({ link }) => overloaded.includes(link));
  const widen = () => setCapacities(needs.map((row) => [row.link, Math.ceil(peakOf(row))]));
  if (!isTooSlow && !needs.length) return null;
  return (
    <div class="row">
      <Button class="button small" onClick={isTooSlow ? () => changeLimits({ maxDelay: roundedUp(delay) }) : widen}>
        {isTooSlow ? `Allow ${milliseconds(delay)}` : `Widen ${count(needs.length, "link")} to fit`}
      </Button>
    </div>
  );
}

export function LimitCheck({ result }: { result: Result }): JSX.Element | null {
  const { report, run } = result;
  const { longestLatency, fullest, breaches, reason } = report.measures;
  if (!hasLimits(run.request)) return null;
  return (
    <div class="limit-check" data-testid="limit-check">
      {hasPlan(report.measures) && (
        <p class="quiet">
          {longestLatency !== undefined && (
            <span data-broken={breaches.isTooSlow || undefined}>
              Longest delay <b>{milliseconds(longestLatency)}</b>
            </span>
          )}
          {fullest !== undefined && (
            <span data-broken={breaches.overloaded.length > 0 || undefined}>
              Fullest link <b>{percentFull(fullest)}</b>
            </span>
          )}
        </p>
      )}
      {/* The card already says "No tree fits", in place of the cost. */}
      <div aria-live="polite">
        {reason && !run.inProgress && (
          <p class="fault">{reason.replace(/^No tree fits: (.)/, (_, first: string) => first.toUpperCase())}</p>
        )}
      </div>
      {!hasPlan(report.measures) && result === finalResult.value && <Remedy report={report} />}
    </div>
  );
}
