// The search tree as a part of an exported picture.
import type { NetworkView } from "#core";
import { labelOf } from "../../model/network";
import { legible } from "../labels";
import type { Marks } from "../marks";
import type { Palette } from "../palette";
import { line, rounded, type Shape, shifted } from "../shapes";
import { ringSize } from "../virtual/ring";
import { areaOf, drawSearch, light } from "./drawing";
import { Pen } from "./pen";
import { type Arrival, progressOf } from "./progress";
import { countText, headingText } from "./words";

/** Its height, as a part of its width. */
const HEIGHT = 0.27;
/** A longer name would reach the root's card. */
const MOST_LETTERS = 20;

interface Figure {
  network: NetworkView;
  marks: Marks;
  palette: Palette;
  width: number;
  top: number;
  arrival: Arrival;
}

/** The shapes from `top` down, and where they end. A step at which no tree has been examined has none. */
export function searchFigure({ network, marks, palette, width, top, arrival }: Figure): [Shape[], number] {
  const { frame, endpoints, cut } = marks;
  const progress = frame?.searchTree && progressOf(frame.searchTree, frame.step, arrival);
  if (cut || !progress?.soFar) return [[], top];
  const area = areaOf(width, Math.round(HEIGHT * width));
  const { type, height } = area;
  const places = ringSize(endpoints.length, frame, undefined);
  const drawing = drawSearch(progress, area, places, palette);

  const pen = new Pen(palette, type, places);
  const name = legible(labelOf(network, endpoints[progress.search.newcomer]?.node ?? 0));
  pen.text(name.length > MOST_LETTERS ? "Trees tried" : headingText(name), [type, 1.3 * type], { bold: true });
  pen.text(countText(progress), [type, 2.7 * type], { quiet: true });
  const shapes = [
    { d: rounded({ left: 0, top: 0, right: width, bottom: height + 1 }, 0), fill: palette.paper },
    { d: line([0, 0], [width, 0]), stroke: palette.link, width: 1 },
    ...drawing.under,
    ...light(progress, drawing, undefined, type, palette),
    ...drawing.over,
    ...pen.shapes,
  ];
  return [shifted(shapes, [0, top]), top + height];
}
