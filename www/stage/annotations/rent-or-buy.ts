// A tree as rent or buy: each link says what it reserves both ways together, and whether that is the ceiling.
import type { LinkReport, NetworkView } from "#core";
import { linkName } from "../../model/network";
import { brief } from "../../ui/format";
import type { Annotation } from "../annotation";
import { mix } from "../motion";
import type { Palette } from "../palette";
import { line, round } from "../shapes";
import { endsOnScreen, lineSwatch, spotsOnLinks, writeTag } from "./strokes";

/** `bought` are those links of `tree` that reserve the `ceiling`. */
export function rentOrBuy(
  network: NetworkView,
  tree: readonly LinkReport[],
  bought: readonly LinkReport[],
  ceiling: number,
): Annotation {
  const colour = (row: LinkReport, palette: Palette) => (bought.includes(row) ? palette.ink : palette.tree);
  const text = (row: LinkReport) => `${bought.includes(row) ? "buy" : "rent"} ${brief(row.forward + row.backward)}`;
  return {
    shapes: (places) =>
      tree.map((row) => ({
        d: line(...endsOnScreen(places, row.link)),
        stroke: colour(row, places.view.palette),
        width: round(mix(1, 1.3 * places.thick, (row.forward + row.backward) / (ceiling || 1))),
      })),
    write(places, labels) {
      for (const row of tree)
        writeTag(labels, places, text(row), colour(row, places.view.palette), spotsOnLinks(places, [row.link]));
    },
    legend: (palette) => [
      ["rented: the hoses behind it", lineSwatch(palette.tree, 3)],
      ["bought: the ceiling", lineSwatch(palette.ink, 7)],
    ],
    rows: tree.map((row) => ({ name: linkName(network, row.link), state: "in the tree", amount: text(row) })),
  };
}
