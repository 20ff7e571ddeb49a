// The picture and the player alone, for a frame in another page.
import type { JSX } from "preact";
import { ALGORITHMS } from "../../model/catalogue";
import { Narration } from "../../parts/player/narration";
import { Player } from "../../parts/player/player";
import { Stage } from "../../parts/stage/stage";
import { pageAddress, shareFragment } from "../../state/address";
import { network, request } from "../../state/document";
import { finalResult } from "../../state/result";
import { writeFields } from "../../state/url-fields";
import { Button } from "../../ui/button";
import { number } from "../../ui/format";

async function openInFull(): Promise<void> {
  open(
    pageAddress() + (await shareFragment(writeFields().filter((field) => field !== "embed=1"))),
    "_blank",
    "noopener",
  );
}

function Total(): JSX.Element {
  const report = finalResult.value?.report;
  return (
    <span data-testid="total-cost" data-value={report?.measures.cost}>
      {ALGORITHMS[request.value.settings.algorithm].title}:{" "}
      <b>{report ? `${number(report.measures.cost)} ${report.unit}` : "…"}</b>
    </span>
  );
}

export function Embed(): JSX.Element {
  return (
    <main class="presentation">
      <div class="caption">
        <h1>{network.value.title}</h1>
        <Total />
        <Button class="button small plain" onClick={openInFull}>
          Open in HoseLab
        </Button>
      </div>
      <Stage />
      <Narration />
      <Player />
    </main>
  );
}
