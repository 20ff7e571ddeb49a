// Lesson 2: what a link of the tree must reserve.
import type { JSX } from "preact";
import type { Cut } from "#core";
import { CutSums } from "../../../parts/panels/cut-sums";
import { Traffic } from "../../../parts/panels/traffic";
import { cut, validSelectedLink } from "../../../state/cut";
import { OFFICES } from "../diagrams";
import type { Lesson } from "../lesson";
import { atCeiling } from "../numbers";
import { CEILING_KEYS, withCeiling } from "../pictures";
import { HoseSlider, N, RatioSlider, Try, total } from "../widgets";

let last: Cut | undefined;

/** The cut stays while a slider's change is being solved, so that the text does not blink. */
function WithCut({ children }: { children(cut: Cut): JSX.Element }): JSX.Element {
  last = validSelectedLink.value === last?.link ? (cut.value ?? last) : cut.value;
  return last ? children(last) : <p class="try">Click a link of the tree.</p>;
}

export const RESERVING: Lesson = {
  title: "What a link must reserve",
  about: "Cut the tree, add up each side, and find the traffic that fills it.",
  pages: [
    {
      title: "Cut the tree",
      diagram: OFFICES,
      link: ["A", "B"],
      Text: () => (
        <>
          <p>
            In a tree there is one route between any two offices. So take one link away, and the offices fall into two
            sides X and Y.
          </p>
          <WithCut>
            {({ sides: [a, z] }) => (
              <p>
                All that side X sends to side Y crosses this link, and nothing else does. Side X may send{" "}
                <N of={a.egress} /> Mbps in all, and side Y may receive <N of={z.ingress} />.
              </p>
            )}
          </WithCut>
          <Try>Click other links of the tree, and watch the sides change.</Try>
        </>
      ),
    },
    {
      title: "The smaller limit wins",
      diagram: OFFICES,
      link: ["A", "B"],
      Text: () => (
        <>
          <p>
            Traffic needs a sender and a receiver. What crosses can pass neither limit, so the link reserves the smaller
            one, in each direction.
          </p>
          <WithCut>{(cut) => <CutSums cut={cut} />}</WithCut>
          <HoseSlider place={0} side="egress" />
          <Try>Raise the slider until the reservation stops following it. Which limit has taken over?</Try>
        </>
      ),
    },
    {
      title: "No less would do",
      diagram: OFFICES,
      link: ["A", "B"],
      traffic: 0,
      Text: () => (
        <>
          <p>
            Is that much really needed? Let the senders on one side fill the receivers on the other, one after another,
            until a side runs out.
          </p>
          <WithCut>{(cut) => <Traffic cut={cut} />}</WithCut>
          <HoseSlider place={0} side="egress" />
          <p>Each link has its own worst case, and the provider must be ready for any of them.</p>
          <Try>Turn the direction round. Other senders fill the link, and the dots run the other way.</Try>
        </>
      ),
    },
    {
      title: "A ceiling",
      picture: ({ hist }, result) => withCeiling(hist, result),
      keys: CEILING_KEYS,
      diagram: OFFICES,
      Text: ({ endpoints, hist }) => (
        <>
          <p>
            All offices together may receive <N of={total(endpoints, "ingress")} /> Mbps and send{" "}
            <N of={total(endpoints, "egress")} />. The whole VPN can never carry more than the smaller, <i>M</i> ={" "}
            <N of={hist.cap} />, so no link reserves more, both ways together.
          </p>
          <p>
            Links at the ceiling: <N of={atCeiling(hist).length} /> of <N of={hist.links.length} />. More traffic could
            share such a link for free.
          </p>
          <RatioSlider />
          <Try>Let the offices receive many times what they send. More and more links reach the ceiling.</Try>
        </>
      ),
    },
  ],
};
