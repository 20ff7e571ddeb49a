// Where routers are too many to name, their cities are named instead.
import type { NetworkView } from "#core";
import type { Point } from "../model/layout";
import type { Geometry } from "./geometry";
import { distance, inView } from "./shapes";

export interface City {
  name: string;
  centre: Point;
  /** How far from the centre its name goes, in pixels. */
  radius: number;
}

/** A city's routers are measured by this many of them. */
const SAMPLE = 40;
const MOST_CITIES = 24;
/** In pixels. A name further than this from a city's centre would be read as its neighbour's. */
const WIDEST = 22;

const members = new WeakMap<NetworkView, [name: string, nodes: number[]][]>();
const onScreen = new WeakMap<Geometry, City[]>();

/** From labels like `Akron, OH #4062`, the largest first. */
function routersByCity(network: NetworkView): [name: string, nodes: number[]][] {
  const known = members.get(network);
  if (known) return known;
  const cities = new Map<string, number[]>();
  network.labels.forEach((label, node) => {
    const name = /^(.+) #\d+$/.exec(label)?.[1];
    if (name) (cities.get(name) ?? cities.set(name, []).get(name))?.push(node);
  });
  const largest = [...cities].sort((a, b) => b[1].length - a[1].length).slice(0, 10 * MOST_CITIES);
  members.set(network, largest);
  return largest;
}

const quantile = (values: number[], share: number): number =>
  values.sort((a, b) => a - b)[Math.floor(share * (values.length - 1))] ?? 0;

/** The cities in view that stand apart from larger ones, the largest first. */
export function citiesIn(geometry: Geometry): City[] {
  const known = onScreen.get(geometry);
  if (known) return known;
  const { network, view } = geometry;
  const cities: City[] = [];
  for (const [name, nodes] of routersByCity(network)) {
    const stride = Math.ceil(nodes.length / SAMPLE);
    const places = nodes.filter((_, i) => i % stride === 0).map((node) => geometry.at(node));
    const centre: Point = [
      quantile(
        places.map(([x]) => x),
        0.5,
      ),
      quantile(
        places.map(([, y]) => y),
        0.5,
      ),
    ];
    const radius = Math.min(
      WIDEST,
      quantile(
        places.map((at) => distance(at, centre)),
        0.8,
      ),
    );
    const together = places.some((at) => distance(at, centre) <= radius);
    const isSuburb = cities.some((larger) => distance(larger.centre, centre) < larger.radius + radius + 14);
    if (together && !isSuburb && inView(view, centre)) cities.push({ name, centre, radius });
    if (cities.length === MOST_CITIES) break;
  }
  onScreen.set(geometry, cities);
  return cities;
}
