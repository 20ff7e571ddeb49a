// The challenge's levels. Each makes a problem from a seed, and knows its problems again.
//
// A level and a seed are handed out to a class, so what they mean must never change: a new level goes at the end.
import type { Document, EndpointDraw, NetworkView, Waxman } from "#core";
import { engine } from "../../engine/client";
import { galleryNetwork, scenarioOf } from "../../model/gallery";
import { linksAt } from "../../model/network";

type Draw = Omit<EndpointDraw, "seed">;

export interface Level {
  title: string;
  /** What to bear in mind at this level. */
  advice: string;
  problem(seed: number): Promise<Document>;
  /** Whether `document` is the problem of the seed that its endpoints were drawn with. */
  poses(document: Document): boolean;
}

type Problems = Pick<Level, "problem" | "poses">;

const isDrawnAs = ({ draw }: Document, { share, ratio }: Draw): boolean => draw.share === share && draw.ratio === ratio;

function generated(recipe: Omit<Waxman, "seed">, draw: Draw): Problems {
  const isOf = (network: NetworkView, seed: number) =>
    network.recipe?.nodes === recipe.nodes &&
    network.recipe.meanDegree === recipe.meanDegree &&
    network.recipe.seed === seed;
  return {
    problem: (seed) => engine.call((api) => api.openGenerated({ ...recipe, seed }, { ...draw, seed })),
    poses: (document) => isOf(document.network, document.draw.seed) && isDrawnAs(document, draw),
  };
}

function fromGallery(id: string, draw: Draw): Problems {
  const map = galleryNetwork(id);
  return {
    async problem(seed) {
      const bytes = new TextEncoder().encode(JSON.stringify(scenarioOf(map)));
      const opened = await engine.call((api) => api.openFile("", bytes, { ...draw, seed }));
      const endpoints = await engine.withNetwork(opened.network, (api) => api.drawEndpoints({ ...draw, seed }));
      return { ...opened, draw: { ...draw, seed }, request: { ...opened.request, endpoints } };
    },
    poses: (document) => document.network.title === map.name && isDrawnAs(document, draw),
  };
}

/** An egress is drawn from 2 to 100. This brings it down to one digit, so that the sums can be done in the head. */
function withSmallHoses({ problem, poses }: Problems): Problems {
  return {
    async problem(seed) {
      const drawn = await problem(seed);
      const endpoints = drawn.request.endpoints.map(({ node, ingress, egress }) => {
        const digit = Math.ceil((egress - 1) / 11);
        return { node, ingress: (digit * ingress) / egress, egress: digit };
      });
      return { ...drawn, request: { ...drawn.request, endpoints } };
    },
    poses,
  };
}

/** In Mbps. A wide link has room for all that six small hoses can send. */
const WIDE = 60;
const THIN = [5, 10, 15];

/** The links of a depth-first tree from `root`. It winds through every node, and so is a dear way to join them. */
function windingTree(network: NetworkView, root: number): Set<number> {
  const reached = new Set([root]);
  const visit = (node: number): number[] =>
    linksAt(network, node).flatMap(({ link, other }) => {
      if (reached.has(other)) return [];
      reached.add(other);
      return [link, ...visit(other)];
    });
  return new Set(visit(root));
}

/** The links of one spanning tree are wide, so some tree always fits. The shortcuts are thin. */
function withCapacities({ problem }: Problems, draw: Draw): Problems {
  return {
    async problem(seed) {
      const drawn = await problem(seed);
      const wide = windingTree(drawn.network, seed % drawn.network.ids.length);
      const capacities = Array.from({ length: drawn.network.linksOn }, (_, link): [number, number] => [
        link,
        wide.has(link) ? WIDE : (THIN[link % THIN.length] ?? 0),
      ]);
      const request = { ...drawn.request, limits: { capacities: true } };
      const edit = { kind: "setCapacities", capacities } as const;
      const call = { edit, at: undefined, request, placement: drawn.placement, onMap: false };
      const { network } = await engine.withNetwork(drawn.network, (api) => api.edit(call, new Float32Array()));
      return { ...drawn, network, request };
    },
    poses: (document) => Boolean(document.request.limits?.capacities) && isDrawnAs(document, draw),
  };
}

const THIN_LINKS_DRAW = { share: 0.42, ratio: 2 };

/** The level of a link that names only a seed. */
export const USUAL_LEVEL: Level = {
  title: "Nine endpoints",
  advice: "The fewest links are not always the cheapest: a detour widens each link that it uses, up to the ceiling.",
  ...generated({ nodes: 22, meanDegree: 3.6 }, { share: 0.4, ratio: 3 }),
};

export const LEVELS: readonly Level[] = [
  {
    title: "Four endpoints",
    advice: "Every link that you use costs something, so begin with short paths.",
    ...withSmallHoses(generated({ nodes: 9, meanDegree: 3.1 }, { share: 0.45, ratio: 2 })),
  },
  {
    title: "Six endpoints",
    advice: "A large hose pays for every link on its way to the middle, so keep the large ones close together.",
    ...withSmallHoses(generated({ nodes: 14, meanDegree: 3.3 }, { share: 0.43, ratio: 2 })),
  },
  USUAL_LEVEL,
  {
    title: "A real map",
    advice: "This is France’s research network, RENATER. A long link costs no more than a short one.",
    ...withSmallHoses(fromGallery("Renater2010", { share: 0.27, ratio: 3 })),
  },
  {
    title: "Thin links",
    advice: "No link may reserve more than its capacity in either direction. A thin shortcut suits only a small hose.",
    ...withCapacities(withSmallHoses(generated({ nodes: 14, meanDegree: 3.6 }, THIN_LINKS_DRAW)), THIN_LINKS_DRAW),
  },
];

/** As links and people count them, from 1. */
export const numberOf = (level: Level): number => LEVELS.indexOf(level) + 1;

export function levelNumbered(text: string): Level {
  const level = LEVELS.find((other) => String(numberOf(other)) === text);
  if (!level) throw new Error(`This link names a level that the challenge does not have. Use 1 to ${LEVELS.length}.`);
  return level;
}

/** What to add to the page's address to get this problem. */
export const shortLink = (level: Level, seed: number): string => `#level=${numberOf(level)}&seed=${seed}`;
