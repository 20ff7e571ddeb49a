// The algorithms and the link attributes, as the core lists them.
import listed from "#catalogue" with { type: "json" };
import type { About, Algorithm, Catalogue } from "#core";

const catalogue = listed as unknown as Catalogue;

export const ALGORITHM_NAMES: Algorithm[] = catalogue.algorithms.map(({ name }) => name);
/** With `given`, the user's own tree, which is not among the names to choose from. */
export const ALGORITHMS = Object.fromEntries(
  [...catalogue.algorithms, catalogue.given].map((about) => [about.name, about]),
) as Record<Algorithm, About>;
export const LINK_ATTRIBUTES = catalogue.attributes;
export const DECK_LIMITS = catalogue.deck;
