// The labels on a picture of the whole network.
import type { NetworkView } from "#core";
import type { Box, Point } from "../model/layout";
import { endsOf, linkCount } from "../model/network";
import { brief } from "../ui/format";
import { citiesIn } from "./cities";
import type { Geometry } from "./geometry";
import type { Diagram } from "./labelling/diagram";
import { stepLabels } from "./labelling/step-labels";
import type { Marks } from "./marks";
import { direction, inView, type Shape } from "./shapes";

/** The square pixels that the picture must have for each link, for prices to be shown. */
const ROOM_PER_PRICE = 6000;

const neighbourLists = new WeakMap<NetworkView, { neighbours: number[][]; byDegree: number[] }>();
const diagrams = new WeakMap<Geometry, { priced: boolean; diagram: Diagram }>();

function surveyed(network: NetworkView): { neighbours: number[][]; byDegree: number[] } {
  const known = neighbourLists.get(network);
  if (known) return known;
  const neighbours = network.ids.map((): number[] => []);
  for (let link = 0; link < linkCount(network); link++) {
    const [a, b] = endsOf(network, link);
    neighbours[a]?.push(b);
    neighbours[b]?.push(a);
  }
  const degree = (node: number) => neighbours[node]?.length ?? 0;
  const survey = { neighbours, byDegree: [...neighbours.keys()].sort((a, b) => degree(b) - degree(a)) };
  neighbourLists.set(network, survey);
  return survey;
}

/** Prices explain a tree that would otherwise look wrong, so a small network shows them. */
function prices({ network, view }: Geometry): [link: number, text: string][] {
  if (network.linksOn * ROOM_PER_PRICE * view.boost ** 2 > view.width * view.height) return [];
  return Array.from({ length: network.linksOn }, (_, link) => link).flatMap((link): [number, string][] => {
    const price = network.attributes.price[link] ?? Number.NaN;
    return Number.isNaN(price) ? [] : [[link, `×${brief(price)}`]];
  });
}

function diagramOf(geometry: Geometry, priced: boolean): Diagram {
  const { network, view, type, router, endpoint } = geometry;
  const { neighbours, byDegree } = surveyed(network);
  return {
    network,
    view,
    isSchematic: false,
    type,
    router,
    endpoint,
    nodes: new Set(byDegree.filter((node) => inView(view, geometry.at(node)))),
    at: (node) => geometry.at(node),
    away: (node) =>
      (neighbours[node] ?? [])
        .slice(0, 24)
        .map((other) => direction(geometry.at(other), geometry.at(node)))
        .reduce<Point>((sum, pull) => [sum[0] + pull[0], sum[1] + pull[1]], [0, 0.01]),
    shows: (link) => geometry.shows(link),
    ends: (link) => geometry.ends(link),
    stretches: (link) => [geometry.ends(link)],
    standIn: (link) => link,
    notes: () => (priced ? prices(geometry) : []),
    cities: () => citiesIn(geometry),
  };
}

export function networkLabels(geometry: Geometry, marks: Marks, covered: readonly Box[]): Shape[] {
  const priced = marks.priced ?? false;
  const known = diagrams.get(geometry);
  const diagram = known?.priced === priced ? known.diagram : diagramOf(geometry, priced);
  diagrams.set(geometry, { priced, diagram });
  return stepLabels(diagram, marks, covered);
}
