// Real networks that need no file, from the Internet Topology Zoo. `npm run data` makes networks.txt.

import { FIRST_DRAW } from "../../../model/draw";
import { openScenarioObject } from "../../../state/open";
import records from "./networks.txt?raw";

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

export function openFromGallery({ name, nodes, links }: GalleryNetwork): Promise<boolean> {
  const scenario = {
    format: "hoselab-scenario",
    version: 1,
    title: name,
    // The credit travels with links and scenario files.
    origin: "Internet Topology Zoo, CC BY 4.0",
    coordinates: "globe",
    nodes: nodes.map(([label, ...position], id) => ({ id: String(id), label, position })),
    links: links.map(([source, target]) => ({ source: String(source), target: String(target) })),
  };
  // A tenth of the nodes would leave a small network two endpoints.
  const share = Math.ceil(100 * Math.max(0.2, Math.min(6 / nodes.length, 0.55))) / 100;
  return openScenarioObject(scenario, { ...FIRST_DRAW, share });
}
