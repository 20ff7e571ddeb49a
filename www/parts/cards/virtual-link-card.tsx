// The card of the selected virtual link: where its number comes from.
import type { JSX } from "preact";
import type { Cut } from "#core";
import { labelOf } from "../../model/network";
import { network } from "../../state/document";
import { CutSums } from "../panels/cut-sums";
import { Card } from "./card";

export function VirtualLinkCard({ cut }: { cut: Cut }): JSX.Element {
  const ends = cut.ends.map((node) => labelOf(network.value, node));
  return (
    <Card kind="virtual link" name={`Virtual link ${ends.join(" – ")}`}>
      <CutSums cut={cut} />
    </Card>
  );
}
