// The card of the selected link: what it reserves, why, and the controls that edit it.
import type { JSX } from "preact";
import { linkName } from "../../model/network";
import { isBareTree } from "../../model/plan";
import { cut } from "../../state/cut";
import { network, request } from "../../state/document";
import { selectedReservation } from "../../state/failures";
import { shownResult } from "../../state/result";
import { CutSums } from "../panels/cut-sums";
import { Traffic } from "../panels/traffic";
import { Card } from "./card";
import { LinkControls } from "./link-controls";
import { ReservationDetails } from "./reservation-details";

export function LinkCard({ link }: { link: number }): JSX.Element {
  const reserved = shownResult.value?.report.links.find((row) => row.link === link);
  return (
    <Card kind="link" name={linkName(network.value, link)}>
      {cut.value && <CutSums cut={cut.value} />}
      {cut.value && <Traffic cut={cut.value} />}
      {selectedReservation.value && <ReservationDetails reserved={selectedReservation.value} />}
      {!reserved && (
        <p class="quiet">
          {link < network.value.linksOn
            ? `The ${isBareTree(request.value) ? "tree" : "plan"} does not use this link, so it reserves nothing.`
            : "This link is switched off."}
        </p>
      )}
      <LinkControls link={link} />
    </Card>
  );
}
