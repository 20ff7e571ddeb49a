// Lesson 4: HIST's second step, from virtual links to paths.
import type { Outline } from "#core";
import { LADDER } from "../diagrams";
import type { Lesson } from "../lesson";
import { atCeiling } from "../numbers";
import { Against, N, RatioSlider, TreeBars, Try } from "../widgets";

const start = ({ phases }: Outline, phase: number): number => phases[phase]?.start ?? 0;

export const EXTENSION: Lesson = {
  title: "The extension",
  about: "Step two: virtual links become paths, and used links become free.",
  pages: [
    {
      title: "Back to the network",
      diagram: LADDER,
      steps: (outline) => [start(outline, 1), start(outline, 1) + 2],
      Text: ({ endpoints }) => (
        <>
          <p>
            The virtual tree, in violet, has <N of={endpoints.length - 1} /> links that do not exist. HIST takes them in
            turn, and replaces each by a shortest path through the real network.
          </p>
          <p>As soon as a link is in the tree, its weight falls to 0.</p>
          <Try>Step forward twice.</Try>
        </>
      ),
    },
    {
      title: "Why used links are free",
      diagram: LADDER,
      steps: (outline) => [start(outline, 1) + 2, start(outline, 2) - 1],
      Text: ({ hist }) => (
        <>
          <p>
            At weight 0, the tree draws later paths onto itself, even where a route with fewer links exists. That does
            two things.
          </p>
          <p>It keeps the result a tree: a path never needs to leave the tree and come back, so no cycle forms.</p>
          <p>
            And it keeps the tree small, here <N of={hist.links.length} /> links, so that endpoints share their
            reservations.
          </p>
          <Try>Before each step, guess the path. Predict, under the player’s Options, checks your guesses.</Try>
        </>
      ),
    },
    {
      title: "Free is a bet",
      diagram: LADDER,
      Text: (numbers) => {
        const { hist, optimal } = numbers;
        const full = atCeiling(hist).length;
        return (
          <>
            <p>
              A shared link is truly free only at the ceiling <i>M</i>, where more traffic adds nothing. Below it, a
              detour widens every link that it uses.
            </p>
            <p>
              In HIST’s tree <N of={full} /> of <N of={hist.links.length} /> links are at the ceiling, and it costs{" "}
              <Against cost={hist.measures.cost} other={optimal.measures.cost} /> the cheapest tree.
            </p>
            <TreeBars numbers={numbers} of={["hist", "optimal"]} />
            <RatioSlider />
            <Try>Look at both trees. Then make the hoses lopsided, and watch the bet pay off.</Try>
          </>
        );
      },
    },
  ],
};
