// Lesson 5: HIST against other trees and the optimum.
import { WHEEL } from "../diagrams";
import type { Lesson } from "../lesson";
import { atCeiling } from "../numbers";
import { besideOptimum, CEILING_KEYS } from "../pictures";
import { RatioPlot } from "../ratio-plot";
import { Against, N, RatioSlider, TreeBars, Try, total } from "../widgets";

export const QUALITY: Lesson = {
  title: "How good is it?",
  about: "Shortest-path trees, Steiner trees, and where HIST is beaten.",
  pages: [
    {
      title: "Symmetric hoses want short paths",
      diagram: WHEEL,
      picture: besideOptimum,
      keys: CEILING_KEYS,
      ratio: 1,
      algorithm: "bfs",
      Text: (numbers) => (
        <>
          <p>
            These links have prices, marked ×. The rim is cheaper for each link, and the spokes are shorter from end to
            end.
          </p>
          <p>
            When total <em>in</em> equals total <em>out</em>, sharing a link saves nothing: each endpoint pays for its
            whole way to the middle. Then the best shortest-path tree, BFS, is optimal.
          </p>
          <p>
            Here the totals are <N of={total(numbers.endpoints, "ingress")} /> and{" "}
            <N of={total(numbers.endpoints, "egress")} />, and BFS costs{" "}
            <Against cost={numbers.bfs.measures.cost} other={numbers.optimal.measures.cost} /> the optimum.
          </p>
          <TreeBars numbers={numbers} of={["bfs", "steiner", "optimal"]} />
          <RatioSlider />
          <Try>
            Show Steiner’s tree. It buys the cheap rim, and its middle links grow wide with traffic that only passes
            through.
          </Try>
        </>
      ),
    },
    {
      title: "Lopsided hoses want few links",
      diagram: WHEEL,
      picture: besideOptimum,
      keys: CEILING_KEYS,
      ratio: 12,
      algorithm: "steiner",
      Text: (numbers) => (
        <>
          <p>
            When endpoints receive far more than they send, every link reaches the ceiling. Then only the tree’s total
            price matters, and the shortest tree is called a <dfn>Steiner tree</dfn>.
          </p>
          <p>
            Here <N of={atCeiling(numbers.steiner).length} /> of its <N of={numbers.steiner.links.length} /> links are
            at the ceiling. Steiner costs{" "}
            <Against cost={numbers.steiner.measures.cost} other={numbers.optimal.measures.cost} /> the optimum, and BFS
            costs <Against cost={numbers.bfs.measures.cost} other={numbers.optimal.measures.cost} /> the optimum.
          </p>
          <TreeBars numbers={numbers} of={["bfs", "steiner", "optimal"]} />
          <RatioPlot of={["bfs", "steiner"]} />
          <RatioSlider />
          <Try>Show the optimum, and slide the ratio down. It trades the rim for spokes, until it is a star.</Try>
        </>
      ),
    },
    {
      title: "Where HIST is beaten",
      diagram: WHEEL,
      picture: besideOptimum,
      keys: CEILING_KEYS,
      ratio: 1,
      Text: (numbers) => (
        <>
          <p>
            HIST’s first step never sees the network, and its second never sees the hoses. With its free links it builds
            a Steiner-like tree, whatever the hoses want.
          </p>
          <p>
            Here it costs <N of={numbers.hist.measures.cost} />,{" "}
            <Against cost={numbers.hist.measures.cost} other={numbers.optimal.measures.cost} /> the optimum of{" "}
            <N of={numbers.optimal.measures.cost} />.
          </p>
          <TreeBars numbers={numbers} of={["hist", "optimal"]} />
          <RatioPlot of={["bfs", "steiner", "hist"]} />
          <RatioSlider />
          <Try>
            Find the ratio at which HIST catches up. The hollow links, where the optimum goes instead, are then gone.
          </Try>
        </>
      ),
    },
  ],
};
