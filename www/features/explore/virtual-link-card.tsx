// The card of the selected virtual link: where its number comes from.
import type { JSX } from "preact";
import { labelOf } from "../../model/network";
import { CutSums } from "../../parts/panels/cut-sums";
import { virtualCut } from "../../state/cut";
import { network } from "../../state/document";
import { deselectLink } from "../../state/selection";
import { IconButton } from "../../ui/button";

export function VirtualLinkCard(): JSX.Element | null {
  const cut = virtualCut.value;
  if (!cut) return null;
  return (
    <section class="panel link-card" aria-label="Selected virtual link">
      <h2>
        <span class="name">Virtual link {cut.ends.map((node) => labelOf(network.value, node)).join(" – ")}</span>
        <IconButton icon="close" label="Deselect" onClick={deselectLink} />
      </h2>
      <CutSums cut={cut} />
    </section>
  );
}
