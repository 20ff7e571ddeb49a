// Links that the picture's tree or path does not take, drawn hollow: another tree, a route, or a hint.
import type { NetworkView } from "#core";
import { linkName } from "../../model/network";
import type { Annotation } from "../annotation";
import type { Palette } from "../palette";
import { line } from "../shapes";
import { endsOnScreen, hollow, hollowSwatch, spotsOnLinks, writeTag } from "./strokes";

export interface Alternative {
  links: readonly number[];
  /** Its name in the legend, and what is written on it. */
  name: string;
  tag: string;
  colour(palette: Palette): string;
}

export function alternative(network: NetworkView, { links, name, tag, colour }: Alternative): Annotation | undefined {
  if (!links.length) return undefined;
  return {
    shapes: (places) =>
      hollow(
        links.map((link) => line(...endsOnScreen(places, link))).join(""),
        colour(places.view.palette),
        places.view,
      ),
    write: (places, labels) => writeTag(labels, places, tag, colour(places.view.palette), spotsOnLinks(places, links)),
    legend: (palette) => [[name, hollowSwatch(colour(palette), palette)]],
    rows: [{ name, state: links.map((link) => linkName(network, link)).join(", "), amount: tag }],
  };
}
