// The picture and the player alone: for a projector, and for a frame in another page.
import type { JSX } from "preact";
import { ALGORITHMS } from "./algorithms";
import { number } from "./format";
import { runner } from "./lab/state";
import { Narration } from "./player/narration";
import { Player } from "./player/player";
import { Stage } from "./stage/stage";
import { pageAddress, shareFragment } from "./state/address";
import { switchTo } from "./state/detour";
import { writeFields } from "./state/link-fields";
import { result } from "./state/result";
import { embedded } from "./state/view";
import { network, problem } from "./state/work";

async function openInFull(): Promise<void> {
  open(
    pageAddress() + (await shareFragment(writeFields().filter((field) => field !== "embed=1"))),
    "_blank",
    "noopener",
  );
}

export function Theatre(): JSX.Element {
  const report = result.value?.report;
  return (
    <main class="theatre">
      <div class="caption">
        <h1>{network.value.title}</h1>
        <span data-testid="total-cost" data-value={report?.measures.cost}>
          {ALGORITHMS[problem.value.settings.algorithm].title}:{" "}
          <b>{report ? `${number(report.measures.cost)} ${report.unit}` : "…"}</b>
        </span>
        {runner.value && (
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
