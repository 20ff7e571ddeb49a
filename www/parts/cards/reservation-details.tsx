// What a link reserves under shortest paths or with backups, and the traffic that explains it.
import type { JSX } from "preact";
import type { LinkReport, WorstTraffic } from "#core";
import { endsOf, labelOf, linkName } from "../../model/network";
import { network } from "../../state/document";
import { failureStep, worstTraffic } from "../../state/failures";
import { finalResult } from "../../state/result";
import { sendingSide } from "../../state/selection";
import { number } from "../../ui/format";
import { Flows, WhyThisMuch } from "../panels/traffic";

function Standing({ link }: { link: number }): JSX.Element | null {
  const result = finalResult.value;
  const protection = result?.report.measures.protection;
  if (!protection) return null;
  if (protection.unprotected.includes(link))
    return <p class="warning">Nothing can protect this link: no other path joins its two sides.</p>;
  if (failureStep(result, link) === undefined) return <p class="quiet">It stands by until another link fails.</p>;
  return sendingSide.value === undefined ? <p class="quiet">It is down for as long as it is selected.</p> : null;
}

function Reason({ worst: { flows, frame }, mbps }: { worst: WorstTraffic; mbps: number }): JSX.Element {
  if (!flows.length) return <p class="quiet">No traffic within the hoses takes the link this way.</p>;
  return (
    <>
      {frame.failed !== undefined && (
        <p>
          While <b>{linkName(network.value, frame.failed)}</b> is down:
        </p>
      )}
      <Flows flows={flows} />
      <p class="quiet">
        The hoses allow this traffic, so the link needs {number(mbps)} Mbps. No other traffic puts more on it.
      </p>
    </>
  );
}

export function ReservationDetails({ reserved }: { reserved: LinkReport }): JSX.Element {
  const { link, forward, backward, spare, price, cost } = reserved;
  const report = finalResult.value?.report;
  const [first, second] = endsOf(network.value, link).map((node) => labelOf(network.value, node));
  return (
    <>
      <Standing link={link} />
      <dl class="sums">
        <dt>There</dt>
        <dd>
          <b>{number(forward)}</b> Mbps to {second}
        </dd>
        <dt>Back</dt>
        <dd>
          <b>{number(backward)}</b> Mbps to {first}
        </dd>
        {report?.measures.protection && (
          <>
            <dt>Spare</dt>
            <dd>
              {number(spare)} of the {number(forward + backward)} Mbps
            </dd>
          </>
        )}
        <dt>Cost</dt>
        <dd>
          {number(price)} × ({number(forward)} + {number(backward)}) = <b>{number(cost)}</b> {report?.unit}
        </dd>
      </dl>
      <WhyThisMuch directions={["There", "Back"]} heavier={backward > forward ? 1 : 0} />
      {worstTraffic.value && <Reason worst={worstTraffic.value} mbps={sendingSide.value ? backward : forward} />}
    </>
  );
}
