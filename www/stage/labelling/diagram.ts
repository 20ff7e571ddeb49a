// What labelling needs to know of a picture, be it the whole network or the tree alone.
import type { NetworkView } from "#core";
import type { Point } from "../../model/layout";
import type { City } from "../cities";
import type { View } from "../shapes";
import type { Segment } from "./arrangement";

export interface Diagram {
  network: NetworkView;
  view: View;
  /** Whether it is laid out to carry its labels, which then all come before a clear view of the links. */
  isSchematic: boolean;
  /** The size of ordinary type, a router's radius, and half an endpoint's side. */
  type: number;
  router: number;
  endpoint: number;
  /** The nodes that are drawn and in view, those that most deserve a name first. */
  nodes: ReadonlySet<number>;
  at(node: number): Point;
  /** The direction from a node in which its name is best. */
  away(node: number): Point;
  shows(link: number): boolean;
  /** The straight stretch of a link that carries its numbers, in the direction from its first node to its second. */
  ends(link: number): Segment;
  /** All of its straight stretches. */
  stretches(link: number): Segment[];
  /** Where several links are drawn as one, the link that stands for them all. Else the link itself. */
  standIn(link: number): number;
  /** A few words to write beside some of the links. */
  notes(): [link: number, text: string][];
  /** What to name if the endpoints are too many. */
  cities(): City[];
}
