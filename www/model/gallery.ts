// Real networks that need no file, from the Internet Topology Zoo. `npm run data` makes gallery.txt.
import records from "./gallery.txt?raw";

export interface GalleryNetwork {
  /** Its name in the Zoo. */
  id: string;
  name: string;
  region: string;
  nodes: [name: string, longitude: number, latitude: number][];
  /** Positions in `nodes`. */
  links: [number, number][];
}

export const GALLERY: readonly GalleryNetwork[] = records
  .trim()
  .split("\n")
  .map((record) => JSON.parse(record));

export function galleryNetwork(id: string): GalleryNetwork {
  const network = GALLERY.find((other) => other.id === id);
  if (!network) throw new Error(`The gallery has no network ${id}.`);
  return network;
}

/** In Mbps, for networks whose links all had one speed. Abilene's were OC-192. The gallery's source has no speeds. */
const LINK_SPEEDS: Record<string, number> = { Abilene: 9953 };

/** In the format of a scenario file, without endpoints. */
export function scenarioOf({ id, name, nodes, links }: GalleryNetwork): object {
  const capacity = LINK_SPEEDS[id];
  return {
    format: "hoselab-scenario",
    version: 1,
    title: name,
    // The credit travels with links and scenario files.
    origin: "Internet Topology Zoo, CC BY 4.0",
    coordinates: "globe",
    nodes: nodes.map(([label, ...position], place) => ({ id: String(place), label, position })),
    links: links.map(([source, target]) => ({ source: String(source), target: String(target), capacity })),
  };
}

/** Where the paper's maps are to be had. */
export const ROCKETFUEL_SITE = "https://research.cs.washington.edu/networking/rocketfuel/";
