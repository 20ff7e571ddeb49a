// The small networks that the lessons start from.
import type { Document } from "#core";
import { engine } from "../../engine/client";
import type { LaidOutDocument } from "../../model/document";
import { type GalleryNetwork, galleryNetwork, scenarioOf } from "../../model/gallery";

export interface Diagram {
  title: string;
  /** With y upward. */
  nodes: Record<string, [x: number, y: number]>;
  /** Two nodes, and a price if the links have prices. */
  links: [string, string, number?][];
  endpoints: [node: string, ingress: number, egress: number][];
}

/** A real network, with endpoints by their names. */
export interface GalleryDiagram extends Pick<Diagram, "endpoints"> {
  network: GalleryNetwork;
}

const chain = (...nodes: string[]): [string, string][] => nodes.slice(1).map((node, i) => [nodes[i] ?? "", node]);

export const OFFICES: Diagram = {
  title: "Five offices",
  nodes: {
    1: [-480, 230],
    2: [-480, -230],
    3: [440, 290],
    4: [520, -20],
    5: [360, -300],
    A: [-220, 0],
    B: [160, 40],
    C: [-20, 270],
    D: [0, -260],
  },
  links: [...chain("1", "A", "B", "3"), ...chain("2", "A", "C", "B", "4"), ...chain("A", "D", "B", "5")],
  endpoints: [
    ["1", 20, 30],
    ["2", 10, 10],
    ["3", 25, 10],
    ["4", 15, 5],
    ["5", 10, 10],
  ],
};

const STAR = {
  title: "Five endpoints round one router",
  nodes: { 1: [-400, 120], 2: [0, 320], 3: [400, 120], 4: [250, -300], 5: [-250, -300], A: [0, -20] },
  links: ["1", "2", "3", "4", "5"].map((node) => [node, "A"]),
} satisfies Omit<Diagram, "endpoints">;

/** Hoses for which the last search starts from the same tree with pruning and without, so that the two can be compared. */
export const PRUNING_SAVES: Diagram = {
  ...STAR,
  endpoints: [
    ["1", 4, 7],
    ["2", 4, 6],
    ["3", 2, 4],
    ["4", 5, 5],
    ["5", 3, 1],
  ],
};

/** Hoses for which the pruning misses the cheapest virtual tree, found by trying random ones. */
export const PRUNING_LOSES: Diagram = {
  ...STAR,
  endpoints: [
    ["1", 1, 5],
    ["2", 1, 5],
    ["3", 5, 3],
    ["4", 9, 8],
    ["5", 10, 12],
  ],
};

export const LADDER: Diagram = {
  title: "A long way round",
  nodes: {
    1: [-500, 0],
    2: [500, 230],
    3: [0, -60],
    4: [400, -240],
    A: [-260, 230],
    B: [0, 230],
    C: [260, 230],
    D: [-250, -160],
    E: [60, -300],
  },
  links: [...chain("1", "A", "B", "C", "2"), ...chain("1", "D", "3", "B"), ...chain("D", "E", "4", "C")],
  endpoints: [
    ["1", 40, 40],
    ["2", 10, 10],
    ["3", 10, 10],
    ["4", 10, 10],
  ],
};

const RIM = Array.from({ length: 10 }, (_, i) => String(i + 1));

/** Short links round the rim suit a Steiner tree, and the spokes suit a shortest-path tree. */
export const WHEEL: Diagram = {
  title: "A wheel",
  nodes: {
    H: [0, 0],
    ...Object.fromEntries(
      RIM.map((node, i) => [
        node,
        [Math.round(-420 * Math.cos((i * Math.PI) / 5)), Math.round(330 * Math.sin((i * Math.PI) / 5))],
      ]),
    ),
  },
  links: [
    ...chain(...RIM, "1").map(([a, b]): [string, string, number] => [a, b, 3]),
    ...RIM.map((node): [string, string, number] => [node, "H", 5]),
  ],
  endpoints: RIM.map((node) => [node, 10, 10]),
};

/** Hoses for which the primal-dual method opens two nodes at different radii, and drops one of them. */
export const THREE_TOWNS: Diagram = {
  title: "Three pairs of offices",
  nodes: {
    1: [-560, 290],
    2: [-560, -10],
    3: [560, 290],
    4: [560, -10],
    5: [-210, -300],
    6: [210, -300],
    A: [-380, 140],
    B: [-140, 140],
    C: [140, 140],
    D: [380, 140],
    E: [0, -110],
  },
  links: [
    ...chain("1", "A", "2"),
    ...chain("A", "B", "C", "D"),
    ...chain("3", "D", "4"),
    ...chain("B", "E", "C"),
    ...chain("5", "E", "6"),
  ],
  endpoints: [
    ["1", 4, 2],
    ["2", 6, 3],
    ["3", 6, 3],
    ["4", 8, 4],
    ["5", 8, 4],
    ["6", 2, 1],
  ],
};

const RING_NODES: Diagram["nodes"] = {
  1: [-520, 200],
  2: [280, 200],
  3: [-270, -170],
  4: [280, -170],
  5: [530, -170],
  A: [-270, 200],
  B: [0, 200],
  C: [0, -170],
};
const RING_LINKS = [...chain("1", "A", "B", "2"), ...chain("A", "3", "C", "4"), ...chain("B", "C")];

/** Its proof takes a few raises from a single root, and HIST misses the optimum. */
export const ONE_ROOT: Diagram = {
  title: "Two rings",
  nodes: RING_NODES,
  links: [...RING_LINKS, ...chain("2", "4", "5")],
  endpoints: [
    ["1", 20, 5],
    ["2", 8, 2],
    ["3", 12, 3],
    ["4", 20, 5],
    ["5", 20, 5],
  ],
};

/** No node is sure to be in the core, so the proof has to dismiss several roots. */
export const MANY_ROOTS: Diagram = {
  title: "Two rings, with smaller hoses",
  nodes: { ...RING_NODES, 5: [680, 15], D: [450, 15] },
  links: [...RING_LINKS, ...chain("2", "D", "4"), ...chain("D", "5")],
  endpoints: [
    ["1", 8, 4],
    ["2", 6, 3],
    ["3", 4, 2],
    ["4", 10, 5],
    ["5", 4, 2],
  ],
};

/** Hoses for which the cheapest tree overloads one link, and is not the fastest. */
export const ABILENE: GalleryDiagram = {
  network: galleryNetwork("Abilene"),
  endpoints: [
    ["Houston", 5000, 5000],
    ["Atlanta", 6000, 6000],
    ["Denver", 4000, 3000],
    ["New York", 2000, 1000],
    ["Seattle", 5000, 3000],
    ["Washington DC", 5000, 2000],
  ],
};

function scenarioFile(diagram: Diagram | GalleryDiagram): object {
  const endpoints = (idOf: (name: string) => string) =>
    diagram.endpoints.map(([name, ingress, egress]) => ({ node: idOf(name), ingress, egress }));
  if ("network" in diagram) {
    const idOf = (name: string) => String(diagram.network.nodes.findIndex(([label]) => label === name));
    return { ...scenarioOf(diagram.network), endpoints: endpoints(idOf) };
  }
  return {
    format: "hoselab-scenario",
    version: 1,
    title: diagram.title,
    origin: "From a lesson",
    nodes: Object.entries(diagram.nodes).map(([id, position]) => ({ id, position })),
    links: diagram.links.map(([source, target, weight]) => ({ source, target, weight })),
    endpoints: endpoints((name) => name),
    metric: diagram.links[0]?.[2] === undefined ? "hops" : "weight",
  };
}

/** Without a diagram, the paper's example. */
export function openDiagram(
  diagram: Diagram | GalleryDiagram | undefined,
  { draw }: LaidOutDocument,
): Promise<Document> {
  if (!diagram) return engine.call((api) => api.openExample());
  return engine.call((api) => api.openFile("", new TextEncoder().encode(JSON.stringify(scenarioFile(diagram))), draw));
}
