// How the page names the algorithms.
import type { Algorithm } from "#core";

interface About {
  title: string;
  about: string;
  /** What must be said wherever it is named. */
  caveat?: string;
  /** Whether it honours the time limit. */
  searches?: boolean;
}

export const ALGORITHMS: Record<Algorithm, About> = {
  hist: { title: "HIST", about: "A virtual tree from the hoses alone, then shortest paths for its links." },
  "primal-dual": {
    title: "Primal-dual",
    about: "Balls grow and open hubs.",
    caveat: "Primal-dual follows Swamy and Kumar (2004), as a stand-in for the paper’s.",
    searches: true,
  },
  bfs: { title: "BFS", about: "The cheapest shortest-path tree, over all roots.", searches: true },
  steiner: { title: "Steiner", about: "Mehlhorn’s short tree over the endpoints, which ignores their hoses." },
  exhaustive: { title: "Exhaustive", about: "Every spanning tree, where there are few enough.", searches: true },
  optimal: {
    title: "Optimal",
    about: "The cheapest tree, with a proof: a lower bound rises to meet it.",
    searches: true,
  },
};

export const ALGORITHM_NAMES = Object.keys(ALGORITHMS) as Algorithm[];
