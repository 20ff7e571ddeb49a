// The panel that shows either the pseudocode or the table of reservations.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { activeQuestion } from "../../state/predict";
import { Choice } from "../../ui/choice";
import { CostPlot } from "./cost-plot";
import { LinksTable } from "./links-table";
import { Pseudocode } from "./pseudocode";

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
        activeQuestion.value && !activeQuestion.value.verdict ? (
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
