// The field's terms: how each is found in a text, and what it means.

export interface GlossaryEntry {
  term: string;
  /** A regular expression for its forms, without capturing groups. */
  forms: string;
  definition: string;
}

const entry = (term: string, definition: string, forms = `${term}s?`): GlossaryEntry => ({ term, forms, definition });

/** In the order of the alphabet. */
export const GLOSSARY: readonly GlossaryEntry[] = [
  entry("ball", "In the primal-dual method, all the nodes within some distance, its radius, of one endpoint."),
  entry(
    "BFS",
    "Breadth-first search. As a method, it builds a shortest-path tree from every root, and keeps the cheapest.",
    "BFS",
  ),
  entry(
    "capacity",
    "The most that a link can carry in each direction. No reservation may be above it.",
    "capacit(?:y|ies)",
  ),
  entry(
    "ceiling",
    "The most that a link can ever reserve, both ways together: M, the lesser of all the ingress and all the egress.",
  ),
  entry(
    "core",
    "The links of a tree that reserve the ceiling, M. They hang together. If there are none, it is one node.",
  ),
  entry(
    "depth-first tree",
    "The tree that comes of always going on to a node not yet seen, and turning back only when there is none.",
  ),
  entry(
    "diameter",
    "The number of links on the longest path in a tree. HIST prunes by it, since the cheapest virtual tree is a star, the shortest tree there is.",
  ),
  entry("egress", "The most that an endpoint may send, to all others together. The picture calls it “out”.", "egress"),
  entry("endpoint", "A site that the VPN must join. It has a hose, and is drawn as a square."),
  entry("gap", "How much the best tree so far costs above the lower bound. At 0 that tree is proved the cheapest."),
  entry(
    "HIST",
    "The hierarchical iterative spanning tree heuristic. It finds a virtual tree from the hoses, and then turns its links into paths.",
    "HIST",
  ),
  entry(
    "hose",
    "An endpoint’s two limits: how much it may send in all, and how much receive, whoever is at the other end.",
  ),
  entry(
    "ingress",
    "The most that an endpoint may receive, from all others together. The picture calls it “in”.",
    "ingress",
  ),
  entry("longest delay", "The sum of the links’ latencies, one way, along the slowest path between two endpoints."),
  entry("lower bound", "A cost that no tree can go below, known from an argument and not from trying trees."),
  entry("open node", "In the primal-dual method, a node at which enough hoses meet to be worth buying a path from."),
  entry("optimum", "The cheapest of all the trees that join the endpoints, or its cost.", "optimum"),
  entry("pipe", "Bandwidth that is reserved for one sender and one receiver, along one path."),
  entry(
    "primal-dual",
    "A method that grows a ball round each endpoint, and joins the nodes where enough balls meet. This one is after Swamy and Kumar.",
    "primal-dual",
  ),
  entry(
    "pruning",
    "In HIST’s search, skipping all the swaps that would follow from a tree. In a finished tree, dropping branches that lead to no endpoint.",
    "prun(?:ed?|es|ing)",
  ),
  entry(
    "reservation",
    "The bandwidth set aside on a link in each direction: the most that the hoses could ever send across it.",
    "reservations?|reserve[sd]?",
  ),
  entry("root", "The node that a tree is built out from."),
  entry("router", "A node that only passes traffic on. It is drawn as a dot."),
  entry(
    "search tree",
    "The trees that HIST tries when one endpoint joins, each drawn below the tree that it was made from.",
  ),
  entry("shortest-path tree", "A tree in which every endpoint reaches one root by a shortest path."),
  entry("source tree", "A tree for one sender alone, over which its traffic to all others shares one reservation."),
  entry("spanning tree", "Links that join all the nodes of a graph without a cycle."),
  entry("Steiner tree", "The tree of least total price that joins some given nodes, through others if that helps."),
  entry(
    "swap",
    "One link leaves a tree, and another enters that joins its two parts again. After it only earlier links of the depth-first tree may leave, so no tree comes twice, and the swaps run out.",
  ),
  entry(
    "virtual cost",
    "What a virtual tree would reserve if each virtual link were one real link. It ranks virtual trees. The final cost differs, since paths have several links and share some.",
  ),
  entry(
    "virtual link",
    "A link that HIST imagines between two endpoints. It later becomes a path through the network.",
  ),
  entry("virtual tree", "A tree of virtual links over the endpoints, chosen from their hoses alone."),
  entry(
    "VPN",
    "Virtual private network: a customer’s sites, joined over a provider’s network with guaranteed bandwidth.",
  ),
  entry(
    "worst-case traffic",
    "Traffic that the hoses allow and that fills a link’s reservation, so that no less would do.",
    "worst[- ]case(?: traffic)?",
  ),
];

const ANY_TERM = new RegExp(`\\b(?:${GLOSSARY.map(({ forms }) => `(${forms})`).join("|")})\\b`, "gi");

export type Piece = string | { text: string; entry: GlossaryEntry };

/** Splits a text at the first use of each term that is not `seen` yet, and adds those terms to it. */
export function splitAtTerms(text: string, seen: Set<GlossaryEntry>): Piece[] {
  const pieces: Piece[] = [];
  let end = 0;
  for (const match of text.matchAll(ANY_TERM)) {
    const entry = GLOSSARY[match.slice(1).findIndex(Boolean)];
    if (!entry || seen.has(entry)) continue;
    seen.add(entry);
    pieces.push(text.slice(end, match.index), { text: match[0], entry });
    end = match.index + match[0].length;
  }
  return [...pieces, text.slice(end)].filter(Boolean);
}
