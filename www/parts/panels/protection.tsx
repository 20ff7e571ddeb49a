// The switch that protects a plan, and what that adds to its cost.
import type { JSX } from "preact";
import type { ProtectionMeasures } from "#core";
import { changeSettings, request } from "../../state/document";
import { count, number } from "../../ui/format";

export function ProtectSwitch(): JSX.Element {
  const isOn = request.value.settings.protect ?? false;
  return (
    <label class="check" title="Reserve enough to outlast the failure of any one link">
      <input type="checkbox" checked={isOn} data-testid="protect" onChange={() => changeSettings({ protect: !isOn })} />
      Protect against a link failure
    </label>
  );
}

export function WorkingAndSpare({ protection }: { protection: ProtectionMeasures }): JSX.Element {
  const { workingCost, spareCost, unprotected } = protection;
  return (
    <div class="cost-parts" data-testid="cost-parts">
      <div aria-hidden="true">
        <span style={{ flexGrow: workingCost / (workingCost + spareCost || 1) }} />
        <span style={{ flexGrow: spareCost / (workingCost + spareCost || 1) }} />
      </div>
      <p>
        <span>
          <b>{number(workingCost)}</b> working
        </span>{" "}
        <span>
          <b>{number(spareCost)}</b> spare
        </span>
      </p>
      {unprotected.length > 0 && <p class="warning">Nothing can protect {count(unprotected.length, "link")}.</p>}
    </div>
  );
}
