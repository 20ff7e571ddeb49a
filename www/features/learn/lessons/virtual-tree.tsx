// Lesson 3: HIST's first step, the virtual tree.
import type { Outline } from "#core";
import { CostBars } from "../../../ui/cost-bars";
import { PRUNING_LOSES } from "../diagrams";
import type { Lesson } from "../lesson";
import { Against, HoseSlider, N, Try } from "../widgets";

/** HIST's milestones are the start, and then the last step of each endpoint in turn. */
const after = ({ milestones }: Outline, endpoints: number): number => milestones[Math.max(0, endpoints)] ?? 0;
const lastRound = (outline: Outline, endpoints: number): [number, number] => [
  after(outline, endpoints - 1) + 1,
  after(outline, endpoints),
];

export const VIRTUAL_TREE: Lesson = {
  title: "HIST’s virtual tree",
  about: "Step one: swaps, and what pruning saves and loses.",
  pages: [
    {
      title: "Forget the network",
      steps: (outline, endpoints) => [0, after(outline, Math.min(3, endpoints))],
      Text: ({ endpoints }) => (
        <>
          <p>
            A network has far too many trees to try. HIST begins by pretending that its <N of={endpoints.length} />{" "}
            endpoints can be linked directly, by <dfn>virtual links</dfn>: the violet curves, once the endpoints have
            lifted off the network into a ring.
          </p>
          <p>
            Endpoints join one at a time. Each newcomer is offered a link to everyone before it, and HIST looks for the
            cheapest tree in that small graph, G′.
          </p>
          <Try>
            Step forward until the third endpoint has joined. The number on a virtual link is what it reserves: click
            the link to see why.
          </Try>
        </>
      ),
    },
    {
      title: "One swap at a time",
      steps: lastRound,
      Text: ({ hist }) => (
        <>
          <p>
            HIST starts from a depth-first tree of G′. Each further tree comes from a swap: one link leaves, and one of
            the newcomer’s enters.
          </p>
          <p>
            It notes the cheapest tree that it meets, which in the end costs <N of={hist.virtualCost} />. A large hose
            tends to end up in the middle, since it would make any link that led to it expensive.
          </p>
          <HoseSlider place={2} side="egress" />
          <Try>Step through the swaps. Then raise the slider, and see which endpoint becomes the hub.</Try>
        </>
      ),
    },
    {
      title: "What pruning saves",
      diagram: PRUNING_LOSES,
      steps: lastRound,
      Text: ({ hist, unpruned }) => (
        <>
          <p>
            A tree’s <dfn>diameter</dfn> is the number of links on its longest path. HIST swaps on from a tree only if
            the last swap made the diameter fall. Otherwise all that would follow from it is <dfn>pruned</dfn>.
          </p>
          <p>
            Here it examines <N of={hist.treesExamined} /> trees with pruning, and{" "}
            {unpruned ? <N of={unpruned.treesExamined} /> : "too many to list"} without. Without it, the count more than
            doubles with each endpoint.
          </p>
          <CostBars
            rows={[
              { name: "With pruning", cost: hist.treesExamined },
              { name: "Without", cost: unpruned?.treesExamined },
            ]}
          />
          <Try>
            Step to a swap that is pruned, and count the links on its dotted longest path. Then switch “Prune by
            diameter” off, and watch the search tree under the ring grow.
          </Try>
        </>
      ),
    },
    {
      title: "What pruning loses",
      diagram: PRUNING_LOSES,
      steps: (outline, endpoints) => [after(outline, endpoints), after(outline, endpoints)],
      Text: ({ hist, unpruned }) => (
        <>
          <p>
            Moving the hub of a star takes several swaps, and the first makes the tree longer. Pruning cuts that road
            off, so an early hub can keep its place when a better one arrives.
          </p>
          {unpruned && (
            <p>
              With pruning the virtual tree costs <N of={hist.virtualCost} />,{" "}
              <Against cost={hist.virtualCost ?? 0} other={unpruned.virtualCost ?? 0} /> the{" "}
              <N of={unpruned.virtualCost} /> found without it.
            </p>
          )}
          <Try>
            Switch “Prune by diameter”, beside the search tree, off and on. Then, under “Change the diagram”, drag the
            largest hose to the top of the list.
          </Try>
        </>
      ),
    },
  ],
};
