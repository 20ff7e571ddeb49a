// How a result stands to the limits: its longest delay, its fullest link, what is in the way, and a way out.
import type { JSX } from "preact";
import type { Report } from "#core";
import { hasLimits, hasPlan, milliseconds, peakOf, percentFull, roundedUp } from "../../model/limits";
import { changeLimits, isCurveShown, setCapacities, showCurve } from "../../state/limits";
import { isPanelOpen, togglePanel } from "../../state/panels";
import { finalResult, type Result } from "../../state/result";
import { mode } from "../../state/view";
import { Button } from "../../ui/button";
import { count } from "../../ui/format";

function openCurve(): void {
  if (!isPanelOpen("reservations")) togglePanel("reservations");
  showCurve(true);
}

/** Leads to the delays that are possible within the capacities. */
function CurveOffer(): JSX.Element | null {
  if (mode.value !== "explore" || (isCurveShown.value && isPanelOpen("reservations"))) return null;
  return (
    <div class="row">
      <Button class="button small" onClick={openCurve}>
        See which delays fit
      </Button>
    </div>
  );
}

/** The least change of the limits under which the tree on screen fits, if changing one of them is enough. */
function Remedy({ report: { measures, links } }: { report: Report }): JSX.Element | null {
  const { overloaded, isTooSlow } = measures.breaches;
  const delay = measures.longestLatency ?? 0;
  const needs = links.filter(({ link }) => overloaded.includes(link));
  const widen = () => setCapacities(needs.map((row) => [row.link, Math.ceil(peakOf(row))]));
  if (!isTooSlow && !needs.length) return null;
  if (isTooSlow && needs.length) return <CurveOffer />;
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
  const ignoresCapacity = !run.request.limits?.capacities && hasPlan(report.measures) && (fullest ?? 0) > 1;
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
            <span data-broken={breaches.overloaded.length > 0 || ignoresCapacity || undefined}>
              Fullest link <b>{percentFull(fullest)}</b>
            </span>
          )}
        </p>
      )}
      {ignoresCapacity && <p class="warning">Capacities are not being kept: only the delay is limited.</p>}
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
