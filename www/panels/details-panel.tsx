import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Choice } from "../controls/choice";
import { CostPlot } from "../player/cost-plot";
import { Pseudocode } from "../player/pseudocode";
import { asking } from "../state/predict";
import { LinksTable } from "./links-table";

const TABS = [
  { value: "steps", text: "Steps" },
  { value: "links", text: "Reservations" },
] as const;

export function DetailsPanel(): JSX.Element {
  const [tab, setTab] = useState<(typeof TABS)[number]["value"]>("steps");
  return (
    <section class="panel details" aria-label="Details">
      <Choice label="Details to show" options={TABS} value={tab} onChange={setTab} />
      {tab === "links" ? (
        asking.value && !asking.value.verdict ? (
          <p class="quiet">The table would give the answer away.</p>
        ) : (
          <LinksTable />
        )
      ) : (
        <>
          <Pseudocode />
          <CostPlot />
        </>
      )}
    </section>
  );
}
