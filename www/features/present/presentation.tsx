// The picture and the player alone: for a projector, and for a frame in another page.
import type { JSX } from "preact";
import { ALGORITHMS } from "../../model/catalogue";
import { Narration } from "../../parts/player/narration";
import { Player } from "../../parts/player/player";
import { Stage } from "../../parts/stage/stage";
import { pageAddress, shareFragment } from "../../state/address";
import { network, request } from "../../state/document";
import { switchTo } from "../../state/navigation";
import { finalResult } from "../../state/result";
import { writeFields } from "../../state/url-fields";
import { embedded } from "../../state/view";
import { number } from "../../ui/format";

async function openInFull(): Promise<void> {
  open(
    pageAddress() + (await shareFragment(writeFields().filter((field) => field !== "embed=1"))),
    "_blank",
    "noopener",
  );
}

/** With `hasExperiment`, there is a button that leads back to its plot. */
export function Presentation({ hasExperiment }: { hasExperiment: boolean }): JSX.Element {
  const report = finalResult.value?.report;
  return (
    <main class="presentation">
      <div class="caption">
        <h1>{network.value.title}</h1>
        <span data-testid="total-cost" data-value={report?.measures.cost}>
          {ALGORITHMS[request.value.settings.algorithm].title}:{" "}
          <b>{report ? `${number(report.measures.cost)} ${report.unit}` : "…"}</b>
        </span>
        {hasExperiment && (
          <button type="button" class="button small plain" onClick={() => switchTo("experiments")}>
            Back to the plot
          </button>
        )}
        {embedded.value && (
          <button type="button" class="button small plain" onClick={openInFull}>
            Open in HoseLab
          </button>
        )}
      </div>
      <Stage />
      <Narration />
      <Player />
    </main>
  );
}
