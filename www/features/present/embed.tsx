// The picture and the player alone, for a frame in another page.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ALGORITHMS } from "../../model/catalogue";
import { costInWords, hasPlan } from "../../model/limits";
import { Narration } from "../../parts/player/narration";
import { Player } from "../../parts/player/player";
import { Stage } from "../../parts/stage/stage";
import { pageAddress, shareFragment } from "../../state/address";
import { network, request } from "../../state/document";
import { showError } from "../../state/messages";
import { finalResult } from "../../state/result";
import { writeFields } from "../../state/url-fields";
import { Button } from "../../ui/button";
import { CopyField } from "../../ui/copy-field";
import { Dialog } from "../../ui/dialog";
import { BackToPlot } from "./back-to-plot";

function OpenInFull(): JSX.Element {
  const [blockedLink, setBlockedLink] = useState<string | undefined>(undefined);
  const openTab = async () => {
    const link = pageAddress() + (await shareFragment(writeFields().filter((field) => field !== "embed=1")));
    // With `noopener` there would be no telling whether the tab opened.
    if (!open(link, "_blank")) setBlockedLink(link);
  };
  return (
    <>
      <Button class="button small plain" onClick={() => openTab().catch(showError)}>
        Open in HoseLab
      </Button>
      {blockedLink && (
        <Dialog title="Open in HoseLab" onClose={() => setBlockedLink(undefined)}>
          <p>This frame may not open a tab. Paste this link into a new one:</p>
          <CopyField label="Link" text={blockedLink} />
        </Dialog>
      )}
    </>
  );
}

function Total(): JSX.Element {
  const report = finalResult.value?.report;
  return (
    <span data-testid="total-cost" data-value={report && hasPlan(report.measures) ? report.measures.cost : undefined}>
      {ALGORITHMS[request.value.settings.algorithm].title}: <b>{report ? costInWords(report) : "…"}</b>
    </span>
  );
}

/** With `hasExperiment`, there is a button that leads back to its plot. */
export function Embed({ hasExperiment }: { hasExperiment: boolean }): JSX.Element {
  return (
    <main class="presentation">
      <div class="caption">
        <h1>{network.value.title}</h1>
        <Total />
        {hasExperiment && <BackToPlot />}
        <OpenInFull />
      </div>
      <Stage />
      <Narration />
      <Player />
    </main>
  );
}
