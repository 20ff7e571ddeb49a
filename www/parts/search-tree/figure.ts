// The search tree as a part of an exported picture.

import type { NetworkView } from "#core";
import { labelOf } from "../../model/network";
import { legible } from "../../stage/labels";
import type { Marks } from "../../stage/marks";
import type { Palette } from "../../stage/palette";
import { areaOf, drawSearch, light } from "../../stage/search-tree/drawing";
import { Pen } from "../../stage/search-tree/pen";
import { progressOf } from "../../stage/search-tree/progress";
import { countText, headingText } from "../../stage/search-tree/words";
import { line, type Shape, shifted } from "../../stage/shapes";
import { ringSize } from "../../stage/virtual/ring";
import { frameWithSearch } from "./shown";

/** Its height, as a part of its width. */
const HEIGHT = 0.27;
/** A longer name would reach the root's card. */
const MOST_LETTERS = 20;

/** The shapes from `top` down, and where they end. A step at which no tree has been examined has none. */
export function searchFigure(
  { network, marks, isAsking }: { network: NetworkView; marks: Marks; isAsking: boolean },
  palette: Palette,
  width: number,
  top: number,
): [Shape[], number] {
  const frame = frameWithSearch(marks);
  const progress = frame?.searchTree && progressOf(frame.searchTree, frame.step, isAsking ? "awaited" : "priced");
  if (!progress?.soFar) return [[], top];
  const area = areaOf(width, Math.round(HEIGHT * width));
  const { type, height } = area;
  const places = ringSize(marks.endpoints.length, frame, undefined);
  const drawing = drawSearch(progress, area, places, palette);

  const pen = new Pen(palette, type, places);
  const name = legible(labelOf(network, marks.endpoints[progress.search.newcomer]?.node ?? 0));
  pen.text(name.length > MOST_LETTERS ? "Trees tried" : headingText(name), [type, 1.3 * type], { bold: true });
  pen.text(countText(progress), [type, 2.7 * type], { quiet: true });
  const shapes = [
    { d: line([0, 0], [width, 0]), stroke: palette.link, width: 1 },
    ...drawing.under,
    ...light(progress, drawing, undefined, type, palette),
    ...drawing.over,
    ...pen.shapes,
  ];
  return [shifted(shapes, [0, top]), top + height];
}
