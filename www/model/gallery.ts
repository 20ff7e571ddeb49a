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

/** In the format of a scenario file, without endpoints. */
export function scenarioOf({ name, nodes, links }: GalleryNetwork): object {
  return {
    format: "hoselab-scenario",
    version: 1,
    title: name,
    // The credit travels with links and scenario files.
    origin: "Internet Topology Zoo, CC BY 4.0",
    coordinates: "globe",
    nodes: nodes.map(([label, ...position], id) => ({ id: String(id), label, position })),
    links: links.map(([source, target]) => ({ source: String(source), target: String(target) })),
  };
}

/** Where the paper's maps are to be had. */
export const ROCKETFUEL_SITE = "https://research.cs.washington.edu/networking/rocketfuel/";
