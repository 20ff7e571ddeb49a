// Lesson 7: how a lower bound proves that a tree is the cheapest.
import type { JSX } from "preact";
import { frame } from "../../../state/result";
import { MANY_ROOTS, ONE_ROOT } from "../diagrams";
import { type Lesson, startOf } from "../lesson";
import { whereItDiffers } from "../pictures";
import { Against, HoseSlider, N, Now, RatioSlider, Try } from "../widgets";

/** The phases of the exact solver. */
const BOUNDING = 1;
const CORE = 2;

function Squeeze(): JSX.Element | null {
  const gap = frame.value?.gap;
  if (!gap) return null;
  const { lowerBound, best } = gap;
  if (best === lowerBound)
    return (
      <Now>
        The optimum is at least <N of={lowerBound} /> and at most <N of={best} />. There is no gap.
      </Now>
    );
  return (
    <Now>
      The optimum is at least <N of={lowerBound} />
      {best !== undefined && (
        <>
          {" "}
          and at most <N of={best} />: a gap of <N of={best - lowerBound} />
        </>
      )}
      .
    </Now>
  );
}

export const BOUND: Lesson = {
  title: "Proving it the cheapest",
  about: "A lower bound rises until it meets the best tree.",
  pages: [
    {
      title: "Squeeze from both sides",
      diagram: ONE_ROOT,
      algorithm: "optimal",
      steps: (outline) => [Math.min(1, startOf(outline, BOUNDING)), startOf(outline, BOUNDING)],
      opensAtEnd: true,
      Text: () => (
        <>
          <p>
            How can one know that no tree is cheaper, without trying them all? Any tree shows that the optimum is at
            most its cost. A <dfn>lower bound</dfn> is an argument that it is at least so much.
          </p>
          <p>
            The simplest: an endpoint with only one link must use that link, whatever the rest of the tree does. These
            leaves are folded away, and every tree pays for their links.
          </p>
          <Squeeze />
          <HoseSlider place={0} side="egress" most={20} />
          <Try>
            Step back to see the leaves folded. Then raise the slider: their links cost more, and the bound in the bar
            rises.
          </Try>
        </>
      ),
    },
    {
      title: "Everyone pays a share",
      diagram: ONE_ROOT,
      algorithm: "optimal",
      steps: (outline) => [startOf(outline, BOUNDING) + 1, startOf(outline, CORE) - 2],
      Text: ({ optimal }) => (
        <>
          <p>
            Take a node that must be in the core as the root, and shade some nodes round an endpoint. Every tree has to
            get that endpoint out of the shade: it rents a way out, or a link out is bought for <i>M</i> ={" "}
            <N of={optimal.cap} />.
          </p>
          <p>
            The cheaper of these is added to the endpoint’s <b>share</b>, and the shade grows. Shares never charge a
            link more than <i>M</i> between them, so nothing is counted twice, and their sum is a lower bound.
          </p>
          <Squeeze />
          <Try>
            Step to the end. The numbers by the nodes are the shares: with the folded links, they add up to the bound.
          </Try>
        </>
      ),
    },
    {
      title: "No gap, no doubt",
      diagram: ONE_ROOT,
      algorithm: "optimal",
      steps: (outline) => [startOf(outline, CORE) - 1, startOf(outline, CORE)],
      picture: ({ hist, optimal }, result) => ({ ...result, annotation: whereItDiffers("HIST", hist, optimal) }),
      Text: ({ hist, optimal }) => (
        <>
          <p>
            When the bound meets a tree, the search is over. No other tree had to be priced: the shares rule them all
            out at once.
          </p>
          <Squeeze />
          <p>
            The same bound measures every heuristic. HIST’s tree costs <N of={hist.measures.cost} />,{" "}
            <Against cost={hist.measures.cost} other={optimal.measures.cost} /> the optimum.
          </p>
          <RatioSlider />
          <Try>Move the slider. The cheapest tree costs something else, and each time the bound meets it again.</Try>
        </>
      ),
    },
    {
      title: "Case by case",
      diagram: MANY_ROOTS,
      algorithm: "optimal",
      steps(outline) {
        const afterFirstRoot = outline.milestones.find((step) => step > startOf(outline, BOUNDING));
        return [afterFirstRoot ?? 0, startOf(outline, CORE) - 1];
      },
      Text: () => (
        <>
          <p>
            With smaller hoses, no node is sure to be in the core. Then each root is a case with a bound of its own, and
            only the lowest of them holds for all trees.
          </p>
          <p>
            A root whose bound reaches the best tree is dismissed. If a gap were left even so, the search would split
            that case again, with a node in the core or out of it. That is branch and bound.
          </p>
          <Squeeze />
          <Try>
            Play. A better tree lowers the top of the gap, and the dismissed roots raise its bottom, until they meet.
          </Try>
        </>
      ),
    },
  ],
};
