// How the page names the algorithms.
import type { Algorithm } from "#core";

export const ALGORITHMS: { [Name in Algorithm]: { name: Name; title: string; about: string } } = {
  hist: {
    name: "hist",
    title: "HIST",
    about: "A virtual tree from the hoses alone, then shortest paths for its links.",
  },
};
