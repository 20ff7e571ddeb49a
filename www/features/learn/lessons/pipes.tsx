// Lesson 1: the pipe model and the hose model.
import type { JSX } from "preact";
import { CostBars } from "../../../ui/cost-bars";
import { OFFICES } from "../diagrams";
import type { Lesson } from "../lesson";
import type { LessonNumbers } from "../numbers";
import { Against, HoseSlider, N, Try } from "../widgets";

function Bars({ numbers, shown }: { numbers: LessonNumbers; shown: number }): JSX.Element {
  const rows = [
    { name: "Pipes", cost: numbers.providerPipes.cost },
    { name: "Source trees", cost: numbers.sourceTrees.cost },
    { name: "One tree", cost: numbers.hist.measures.cost },
  ];
  return <CostBars rows={rows.slice(0, shown)} />;
}

export const PIPES: Lesson = {
  title: "Pipes and hoses",
  about: "Two ways to ask for bandwidth, and what sharing saves.",
  pages: [
    {
      title: "Say less",
      diagram: OFFICES,
      shows: "bare",
      Text: ({ endpoints: { length } }) => (
        <>
          <p>
            A company wants its <N of={length} /> offices, the squares, joined over a provider’s routers, with bandwidth
            that is guaranteed.
          </p>
          <p>
            It could order a <dfn>pipe</dfn> from every office to every other, the dashed lines. That takes{" "}
            <N of={length * (length - 1)} /> numbers, and few companies know who will talk to whom.
          </p>
          <p>
            Or it could give each office a <dfn>hose</dfn>: how much may come <em>in</em> and go <em>out</em>, whoever
            is at the other end. That takes <N of={2 * length} />.
          </p>
          <Try>Click a router, and on its card make it an endpoint: one more office. See which count grows faster.</Try>
        </>
      ),
    },
    {
      title: "A pipe for every pair",
      diagram: OFFICES,
      shows: "providerPipes",
      Text: (numbers) => (
        <>
          <p>
            The provider must now be ready for any traffic that the hoses allow. The plain way is to lay the pipes after
            all.
          </p>
          <p>
            An office might send everything to any one other, so each pipe is as wide as the sender’s <em>out</em> or
            the receiver’s <em>in</em>, whichever is less. Each pipe follows a shortest path, and the links carry their
            sums: <N of={numbers.providerPipes.cost} /> {numbers.hist.unit}.
          </p>
          <HoseSlider place={1} side="egress" />
          <Try>Raise the slider. That office’s pipes all widen, each until it meets its receiver’s limit.</Try>
        </>
      ),
    },
    {
      title: "A tree for every sender",
      diagram: OFFICES,
      shows: "sourceTrees",
      Text: (numbers) => (
        <>
          <p>
            But an office cannot fill all its pipes at once: its hose limits their sum. Where they run together, they
            can share one reservation.
          </p>
          <p>
            Give each sender a tree of its own. The picture shows these trees added up: they reserve{" "}
            <N of={numbers.sourceTrees.cost} /> {numbers.hist.unit},{" "}
            <Against cost={numbers.sourceTrees.cost} other={numbers.providerPipes.cost} /> the pipes.
          </p>
          <Bars numbers={numbers} shown={2} />
          <HoseSlider place={1} side="egress" />
        </>
      ),
    },
    {
      title: "One tree for all",
      diagram: OFFICES,
      Text: (numbers) => (
        <>
          <p>
            Receivers have hoses too, so all the senders together cannot overfill one. If everyone uses the same tree,
            both limits count on every link.
          </p>
          <p>
            This tree reserves <N of={numbers.hist.measures.cost} /> {numbers.hist.unit},{" "}
            <Against cost={numbers.hist.measures.cost} other={numbers.providerPipes.cost} /> the pipes, for the very
            same guarantee.
          </p>
          <Bars numbers={numbers} shown={3} />
          <HoseSlider place={1} side="egress" />
          <p>Two questions are left: what must each link reserve, and which tree is cheapest?</p>
        </>
      ),
    },
  ],
};
