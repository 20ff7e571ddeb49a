// Lesson 1: the pipe model and the hose model.
import type { JSX } from "preact";
import type { Sender } from "#core";
import { labelOf } from "../../../model/network";
import { exploreTool } from "../../../parts/stage/explore-tool";
import type { Annotation } from "../../../stage/annotation";
import {
  hoses,
  type Offices,
  pairs,
  providerPipes,
  sharedTree,
  sourceTrees,
} from "../../../stage/annotations/provisioning";
import { type Marks, wholeTree } from "../../../stage/marks";
import type { Tool } from "../../../stage/network-picture";
import { network, request } from "../../../state/document";
import { parseWholeNumber, urlField, urlFlag } from "../../../state/url-fields";
import { lessonPage, mode } from "../../../state/view";
import { Choice } from "../../../ui/choice";
import { CostBars } from "../../../ui/cost-bars";
import { OFFICES } from "../diagrams";
import type { Lesson } from "../lesson";
import type { LessonNumbers } from "../numbers";
import { nodeTool } from "../pictures";
import { Against, HoseSlider, N, Try } from "../widgets";

const ALL = "all";
const isOnPage =
  (...pages: string[]) =>
  () =>
    mode.value === "learn" && pages.includes(lessonPage.value ?? "");

const showsPairs = urlFlag("pairs", isOnPage("1.1"));
/** By its place in the given order. */
const chosenSender = urlField<number | typeof ALL>(
  "sender",
  1,
  (text) => (text === ALL ? ALL : parseWholeNumber(text)),
  isOnPage("1.2", "1.3"),
);

/** The place of the sender that is picked out, or that would be if not all were shown. */
function senderPlace({ senders }: LessonNumbers): number {
  return Math.min(chosenSender.value === ALL ? 1 : chosenSender.value, senders.length - 1);
}

const senderOf = (numbers: LessonNumbers): Sender | undefined => numbers.senders[senderPlace(numbers)];
const nameOf = (sender: Sender | undefined): string => labelOf(network.value, sender?.node ?? 0);
const placeOf = (node: number): number => request.value.endpoints.findIndex((row) => row.node === node);
const sum = (amounts: number[]): number => amounts.reduce((total, amount) => total + amount, 0);

/** A click on an office picks it out. The links are not the result's, so they have nothing to select. */
const senderTool: Tool = {
  ...exploreTool,
  describe(target) {
    const isOffice = "node" in target && placeOf(target.node) >= 0;
    return [exploreTool.describe(target)[0], isOffice ? "Click to see what it sends over." : ""];
  },
  click(target) {
    if (target && "node" in target && placeOf(target.node) >= 0) chosenSender.value = placeOf(target.node);
  },
};

const drawn =
  (annotate: (offices: Offices, numbers: LessonNumbers) => Annotation) =>
  (numbers: LessonNumbers, { selectedNode }: Marks): Marks => ({
    ...wholeTree(numbers.endpoints, []),
    selectedNode,
    annotation: annotate({ network: network.value, endpoints: numbers.endpoints, senders: numbers.senders }, numbers),
  });

function SenderChoice({ numbers, offersAll }: { numbers: LessonNumbers; offersAll?: boolean }): JSX.Element {
  const options = numbers.senders.map((sender, place) => ({ value: String(place), text: nameOf(sender) }));
  return (
    <div class="labelled">
      <span aria-hidden="true">Sender</span>
      <Choice
        label="Sender"
        options={offersAll ? [...options, { value: ALL, text: "All" }] : options}
        value={offersAll && chosenSender.value === ALL ? ALL : String(senderPlace(numbers))}
        onChange={(value) => {
          chosenSender.value = value === ALL ? ALL : Number(value);
        }}
      />
    </div>
  );
}

function Bars({ numbers, shown }: { numbers: LessonNumbers; shown: number }): JSX.Element {
  const rows = [
    { name: "Pipes", cost: numbers.providerPipes.cost },
    { name: "Source trees", cost: numbers.sourceTrees.cost },
    { name: "One tree", cost: numbers.hist.measures.cost },
  ];
  return <CostBars rows={rows.slice(0, shown)} />;
}

function Orders({ offices }: { offices: number }): JSX.Element {
  const choice = (asPairs: boolean) => ({
    chosen: showsPairs.value === asPairs,
    choose() {
      showsPairs.value = asPairs;
    },
  });
  const rows = [
    { name: "Hoses", cost: 2 * offices, choice: choice(false) },
    { name: "Pipes", cost: offices * (offices - 1), choice: choice(true) },
  ];
  return <CostBars rows={rows} />;
}

export const PIPES: Lesson = {
  title: "Pipes and hoses",
  about: "Two ways to ask for bandwidth, and what sharing saves.",
  pages: [
    {
      title: "Say less",
      diagram: OFFICES,
      picture: drawn((offices) => (showsPairs.value ? pairs(offices) : hoses(offices))),
      tool: nodeTool,
      Text: ({ endpoints: { length } }) => (
        <>
          <p>
            A company wants its <N of={length} /> offices, the squares, joined over a provider’s routers, with bandwidth
            that is guaranteed.
          </p>
          <p>
            It gives each office a <dfn>hose</dfn>, the two arrows: how much may go <em>out</em> and come <em>in</em>,
            whoever is at the other end. That takes <N of={2 * length} /> numbers.
          </p>
          <p>
            To order a <dfn>pipe</dfn> from every office to every other would take <N of={length * (length - 1)} />, and
            few companies know who will talk to whom.
          </p>
          <Orders offices={length} />
          <Try>Show the pipes. Then click a router, and on its card make it an endpoint. Which count grows faster?</Try>
        </>
      ),
    },
    {
      title: "A pipe for every pair",
      diagram: OFFICES,
      picture: drawn((offices, numbers) => providerPipes(offices, senderOf(numbers))),
      tool: senderTool,
      Text: (numbers) => {
        const sender = senderOf(numbers);
        return (
          <>
            <p>
              The provider must be ready for any traffic that the hoses allow. The plain way is to lay the pipes after
              all, each along a shortest path.
            </p>
            <p>
              Office {nameOf(sender)} might send its whole <N of={numbers.endpoints[senderPlace(numbers)]?.egress} />{" "}
              Mbps to any one other. So each of its pipes is that wide, unless the receiver’s <em>in</em> is less.
            </p>
            <p>
              Every link carries the sum of its pipes: <N of={numbers.providerPipes.cost} /> {numbers.hist.unit} in all.
            </p>
            <SenderChoice numbers={numbers} />
            <HoseSlider place={senderPlace(numbers)} side="egress" most={40} />
            <Try>Raise the slider. That office’s pipes all widen, each until it meets its receiver’s limit.</Try>
          </>
        );
      },
    },
    {
      title: "A tree for every sender",
      diagram: OFFICES,
      picture: drawn((offices, numbers) =>
        sourceTrees(offices, chosenSender.value === ALL ? undefined : senderOf(numbers)),
      ),
      tool: senderTool,
      Text: (numbers) => {
        const sender = senderOf(numbers);
        return (
          <>
            {chosenSender.value === ALL ? (
              <p>No office can fill all its pipes, now pale, at once: its hose limits their sum.</p>
            ) : (
              <p>
                Office {nameOf(sender)}’s pipes, now pale, add up to{" "}
                <N of={sum(sender?.pipes.map(({ mbps }) => mbps) ?? [])} /> Mbps. But it cannot fill them all at once:
                its hose lets out only <N of={numbers.endpoints[senderPlace(numbers)]?.egress} />.
              </p>
            )}
            <p>
              So where they run together, they can share one reservation. That makes a <dfn>source tree</dfn>. All the
              offices’ trees cost <Against cost={numbers.sourceTrees.cost} other={numbers.providerPipes.cost} /> the
              pipes.
            </p>
            <Bars numbers={numbers} shown={2} />
            <SenderChoice numbers={numbers} offersAll />
            <HoseSlider place={senderPlace(numbers)} side="egress" most={40} />
            <Try>
              Click office 1. Its tree narrows where the receivers ahead can take less than it sends. Then show them
              all.
            </Try>
          </>
        );
      },
    },
    {
      title: "One tree for all",
      diagram: OFFICES,
      picture: drawn((offices, { hist }) => sharedTree(offices, hist.links)),
      tool: nodeTool,
      Text: (numbers) => (
        <>
          <p>
            Receivers have hoses too, so all the senders together cannot overfill one. If everyone uses the same tree,
            both limits count on every link.
          </p>
          <p>
            This tree reserves <N of={numbers.hist.measures.cost} /> {numbers.hist.unit},{" "}
            <Against cost={numbers.hist.measures.cost} other={numbers.providerPipes.cost} /> the pale pipes under it,
            for the very same guarantee.
          </p>
          <Bars numbers={numbers} shown={3} />
          <HoseSlider place={1} side="egress" most={40} />
          <Try>
            Raise the slider. The link to office 2 widens, but not the link to office 5, which can take no more.
          </Try>
          <p>Two questions are left: what must each link reserve, and which tree is cheapest?</p>
        </>
      ),
    },
  ],
};
