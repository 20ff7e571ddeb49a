// What a lesson, a question or a hint adds to the picture. It is drawn, listed in the legend and exported with the rest.
import type { NetworkView } from "#core";
import type { Point } from "../model/layout";
import type { Labels } from "./labels";
import type { Palette } from "./palette";
import type { Shape, View } from "./shapes";

/** Where things are in the picture that is annotated. */
export interface Places {
  network: NetworkView;
  view: View;
  /** A router's radius, half an endpoint's side, and the width of the link that reserves the most. */
  router: number;
  endpoint: number;
  thick: number;
  at(node: number): Point;
  /** The curve of a virtual link, from its later endpoint. */
  arc(ends: readonly [number, number]): readonly [from: Point, via: Point, to: Point];
}

export interface Annotation {
  /** Drawn over the links, and under the nodes and all labels. */
  shapes(places: Places): Shape[];
  /** Writes its own labels. `labels` keeps them clear of the picture's. */
  write?(places: Places, labels: Labels): void;
  legend(palette: Palette): [name: string, swatch: Shape[]][];
  /** What it shows, in words, for the picture's table. */
  rows: readonly { name: string; state: string; amount: string }[];
}
