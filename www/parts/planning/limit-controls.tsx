// The controls for the two limits: keeping the capacities, and the longest delay.
import type { JSX } from "preact";
import { capacityOf } from "../../model/limits";
import { network } from "../../state/document";
import { changeLimits, limits, setCapacities } from "../../state/limits";
import { count, number } from "../../ui/format";
import { NumberField } from "../controls/number-field";

/** Where only some links have a capacity, it sets that of the others. Else it sets all. */
function CapacityOfAll(): JSX.Element {
  const all = [...network.value.attributes.capacity.keys()];
  const unknown = all.filter((link) => capacityOf(network.value, link) === undefined);
  const links = unknown.length ? unknown : all;
  const values = new Set(links.map((link) => capacityOf(network.value, link)));
  const caption = links.length < all.length ? `The ${count(links.length, "link")} without one` : "Every link";
  return (
    <div class="row limit indented">
      <span class="quiet">{caption}</span>
      <NumberField
        label={
          links.length < all.length ? `Capacity of the ${number(links.length)} without one` : "Capacity of every link"
        }
        attribute="capacity"
        value={values.size === 1 ? [...values][0] : undefined}
        onCommit={(mbps) => setCapacities(links.map((link) => [link, mbps]))}
        empty={{ text: unknown.length ? "no limit" : "its own", onCommit: async () => true }}
      />
      <span class="quiet">Mbps</span>
    </div>
  );
}

export function KeepCapacities(): JSX.Element {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={limits.value.capacities ?? false}
        onChange={(event) => changeLimits({ capacities: event.currentTarget.checked })}
      />
      Keep within capacities
    </label>
  );
}

export function LimitControls(): JSX.Element {
  const setDelay = (maxDelay?: number) => changeLimits({ maxDelay });
  return (
    <>
      <KeepCapacities />
      {limits.value.capacities && <CapacityOfAll />}
      <div class="row limit">
        <span>Longest delay</span>
        <NumberField
          label="Longest delay between two endpoints"
          attribute="latency"
          value={limits.value.maxDelay}
          onCommit={setDelay}
          empty={{ text: "no limit", onCommit: setDelay }}
        />
        <span class="quiet">ms</span>
      </div>
    </>
  );
}
