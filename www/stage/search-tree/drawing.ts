// One endpoint's search as shapes, in the form that its size allows, and the light on the present tree.
import type { Box } from "../../model/layout";
import { clamp } from "../../ui/format";
import { eased, type Motion, mix, SWAP } from "../motion";
import type { Palette } from "../palette";
import { round, rounded, type Shape } from "../shapes";
import { drawCards, textWidths } from "./cards";
import { drawDots, type Spot } from "./dots";
import { Pen } from "./pen";
import { type Arrival, isShort, type Progress } from "./progress";
import { type Area, layOutTree } from "./tree-layout";

export interface SearchDrawing {
  /** What is painted under the light, and above it. */
  under: Shape[];
  over: Shape[];
  /** Each tree's place, by its step. */
  spots: Map<number, Spot>;
}

/** How much of a picture's height the search takes: a part of it, or more where that would be too low for cards. */
export const searchHeight = (height: number): number => Math.round(clamp(170, 0.42 * height, 0.49 * height));

/** The type grows with the area, so that the drawing keeps its proportions on a projector. */
export function areaOf(width: number, height: number): Area {
  const type = Math.max(11, Math.min(width / 60, height / 15.5));
  const isNarrow = width < 50 * type;
  return { width, height, type, header: (isNarrow ? 3.3 : 4.6) * type, isNarrow };
}

export function drawSearch(progress: Progress, area: Area, ringSize: number, palette: Palette): SearchDrawing {
  const { search } = progress;
  const pen = new Pen(palette, area.type, ringSize);
  const over = new Pen(palette, area.type, ringSize);
  const shapes = { under: pen.shapes, over: over.shapes };
  const cards = isShort(search) && layOutTree(search.nodes, area, textWidths(pen, progress));
  if (!cards) return { ...shapes, spots: drawDots(pen, over, progress, area) };
  drawCards(pen, over, progress, cards, area);
  return { ...shapes, spots: new Map([...cards.boxes].map(([step, box]) => [step, { box, target: box }])) };
}

/** How far the present tree has come during the motion of a swap. */
export function arrivalOf(swap: Motion | undefined): Arrival {
  if (!swap || swap.progress >= SWAP.measure[0]) return "priced";
  return swap.progress < SWAP.enter[0] ? "awaited" : "made";
}

const blend = (from: Box, to: Box, part: number): Box => ({
  left: mix(from.left, to.left, part),
  top: mix(from.top, to.top, part),
  right: mix(from.right, to.right, part),
  bottom: mix(from.bottom, to.bottom, part),
});

/** The frame around the present tree. During a swap it goes back to the parent, and then down to the new tree. */
export function light(
  { present }: Progress,
  { spots }: SearchDrawing,
  swap: Motion | undefined,
  type: number,
  palette: Palette,
): Shape[] {
  const boxOf = (step: number | undefined) => spots.get(step ?? -1)?.box;
  const end = boxOf(present?.step);
  if (!present || !end) return [];
  const parent = (present.ties ? undefined : boxOf(present.parent)) ?? end;
  const start = boxOf(swap?.previous.searchTree?.present) ?? parent;
  const box = blend(blend(start, parent, eased(swap, SWAP.undo)), end, eased(swap, SWAP.enter));
  const d = rounded(box, Math.min(0.5 * type, (box.bottom - box.top) / 2));
  return [
    { d, stroke: palette.virtual, width: round(0.7 * type), opacity: 0.25 },
    { d, stroke: palette.ink, width: round(0.2 * type) },
  ];
}
