// The card of the selected link: what it reserves, why, and the controls that edit it.
import type { JSX } from "preact";
import { linkName } from "../../model/network";
import { CutSums } from "../../parts/panels/cut-sums";
import { Traffic } from "../../parts/panels/traffic";
import { cut, validSelectedLink } from "../../state/cut";
import { network } from "../../state/document";
import { shownResult } from "../../state/result";
import { deselectLink } from "../../state/selection";
import { IconButton } from "../../ui/button";
import { LinkControls } from "./link-controls";

export function LinkCard(): JSX.Element | null {
  const link = validSelectedLink.value;
  if (link === undefined) return null;
  const reserved = shownResult.value?.report.links.find((row) => row.link === link);
  return (
    <section class="panel link-card" aria-label="Selected link">
      <h2>
        <span class="name">{linkName(network.value, link)}</span>
        <IconButton icon="close" label="Deselect" onClick={deselectLink} />
      </h2>
      {cut.value && <CutSums cut={cut.value} />}
      {cut.value && <Traffic cut={cut.value} />}
      {!reserved && (
        <p class="quiet">
          {link < network.value.linksOn
            ? "The tree does not use this link, so it reserves nothing."
            : "This link is switched off."}
        </p>
      )}
      <LinkControls link={link} />
    </section>
  );
}
