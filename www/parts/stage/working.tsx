// The strip above the picture: the step's arithmetic, with the numbers that are on the picture.
import type { ComponentChildren, JSX } from "preact";
import type { Cut, EndpointRow, Frame } from "#core";
import { labelOf } from "../../model/network";
import type { Marks } from "../../stage/marks";
import { PATH, SWAP } from "../../stage/motion";
import { isSwap, returnsToParent } from "../../stage/virtual/poses";
import { network } from "../../state/document";
import { motion, type StepMotion } from "../../state/motion";
import { activeQuestion } from "../../state/predict";
import { number } from "../../ui/format";
import { sumOnSide } from "../panels/cut-sums";
import { GapBar } from "./gap-bar";

/** In a briefer motion, a caption for each of its parts could not be read. */
const LEAST_MS_FOR_CAPTIONS = 1200;

/** What is happening while a step is under way, until its outcome can be shown. */
function caption(
  frame: Frame,
  endpoints: readonly EndpointRow[],
  { previous, progress, ms }: StepMotion,
): string | undefined {
  if (ms < LEAST_MS_FOR_CAPTIONS) return undefined;
  const name = (node: number | undefined) => labelOf(network.value, node ?? 0);
  if (frame.spread.length && frame.path.length && progress < PATH.found[0])
    return `Search from ${name(frame.path[0])} for ${name(frame.path.at(-1))}`;
  if (!isSwap(frame) || progress >= SWAP.measure[0]) return undefined;
  const linkThat = (role: string) =>
    frame.virtualLinks
      .find((mark) => mark.role === role)
      ?.ends.map((end) => name(endpoints[end]?.node))
      .join(" – ");
  if (progress < SWAP.cut[0] && returnsToParent(frame, previous)) return "↩ Undo: back to the parent tree";
  if (progress < SWAP.options[0]) return `Link ${linkThat("leaves")} is taken out, and the tree falls in two`;
  return progress < SWAP.enter[0] ? "The links that could join the two parts" : `Link ${linkThat("enters")} is put in`;
}

/** What each side may send and receive. Traffic in one direction is held to the smaller of the two. */
function FourSums({ cut, endpoints }: { cut: Cut; endpoints: readonly EndpointRow[] }): JSX.Element {
  const [x, y] = cut.sides;
  const directions = [
    { from: "X", to: "Y", sender: x, receiver: y },
    { from: "Y", to: "X", sender: y, receiver: x },
  ];
  const reserved = directions.map(({ sender, receiver }) => Math.min(sender.egress, receiver.ingress));
  return (
    <div class="four-sums">
      {directions.map(({ from, to, sender, receiver }, i) => (
        <p key={from}>
          <span data-side={from} data-limits={sender.egress === reserved[i] || undefined}>
            {from} can send <b>{sumOnSide(sender, "egress", endpoints)}</b>
          </span>
          <span aria-hidden="true">→</span>
          <span data-side={to} data-limits={receiver.ingress === reserved[i] || undefined}>
            {to} can receive <b>{sumOnSide(receiver, "ingress", endpoints)}</b>
          </span>
          <span>
            reserve the smaller: <b>{number(reserved[i] ?? 0)}</b>
          </span>
        </p>
      ))}
    </div>
  );
}

/** `atEnd` is shown in place of the figures of a result's last step. */
export function Working({ marks, atEnd }: { marks: Marks; atEnd?: ComponentChildren }): JSX.Element {
  const { frame, endpoints } = marks;
  const isAsking = activeQuestion.value && !activeQuestion.value.verdict;
  const cut = marks.cut ?? marks.virtualCut ?? (isAsking ? undefined : frame?.cut);
  const underWay = frame && motion.value && caption(frame, endpoints, motion.value);
  if (cut) {
    return (
      <div class="working">
        <FourSums cut={cut} endpoints={endpoints} />
      </div>
    );
  }
  if (atEnd || underWay) return <div class="working">{atEnd || <p class="under-way">{underWay}</p>}</div>;
  return (
    <div class="working">
      <dl class="figures">
        {frame?.figures.map(({ label, value, tone }) => (
          <div key={label} data-tone={tone}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {frame?.gap && <GapBar gap={frame.gap} motion={motion.value} />}
    </div>
  );
}
