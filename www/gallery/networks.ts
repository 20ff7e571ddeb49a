// Real networks that need no file, from the Internet Topology Zoo. `npm run data` makes networks.txt.
import { openFiles } from "../state/open";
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

export function openFromGallery({ id, name, nodes, links }: GalleryNetwork): Promise<boolean> {
  const nodeLink = {
    graph: { name },
    nodes: nodes.map(([name, ...pos], id) => ({ id, name, pos })),
    edges: links.map(([source, target]) => ({ source, target })),
  };
  return openFiles([new File([JSON.stringify(nodeLink)], `${id}.json`)]);
}
