// The controls for a VPN that could be built. Explore and Compare keep them folded away.
import type { JSX } from "preact";
import { hasLimits } from "../../model/limits";
import { network, request } from "../../state/document";
import { isCurveShown, limits, showCurve } from "../../state/limits";
import { shownResult } from "../../state/result";
import { number } from "../../ui/format";
import { ProtectSwitch } from "../panels/protection";
import { CostDelayCurve } from "./curve";
import { LimitControls } from "./limit-controls";

/** What is asked for, or else what can be. It stands in the heading of the folded panel. */
export function PlanningGist(): JSX.Element {
  const { capacities, maxDelay } = limits.value;
  const asked = [
    capacities && "within capacities",
    maxDelay !== undefined && `at most ${number(maxDelay)} ms`,
    request.value.settings.protect && "protected",
  ];
  const text = asked.filter(Boolean).join(", ");
  return (
    <span class="gist">{text ? text.charAt(0).toUpperCase() + text.slice(1) : "Capacities, delay, link failures"}</span>
  );
}

/** What had to be assumed about the links, such as a latency from a length. */
function Assumptions(): JSX.Element {
  const warnings = hasLimits(request.value) ? (shownResult.value?.report.limitWarnings ?? []) : [];
  return <>{warnings.length > 0 && <p class="quiet assumptions">{warnings.join(" ")}</p>}</>;
}

export function PlanningControls(): JSX.Element {
  return (
    <div class="planning">
      <ProtectSwitch />
      <LimitControls />
      <Assumptions />
    </div>
  );
}

export function CurveSwitch(): JSX.Element | null {
  const { attributes, estimatedLatencies } = network.value;
  const isKnown = (ms: number) => !Number.isNaN(ms);
  if (!attributes.latency.some(isKnown) && !estimatedLatencies.some(isKnown)) return null;
  return (
    <>
      <label class="check">
        <input
          type="checkbox"
          checked={isCurveShown.value}
          onChange={(event) => showCurve(event.currentTarget.checked)}
        />
        Show the cost–delay curve
      </label>
      {isCurveShown.value && <CostDelayCurve />}
    </>
  );
}
