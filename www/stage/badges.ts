// Short texts on a rounded ground, placed beside nodes and links where no other text is.
import type { Frame, Tone } from "#core";
import type { Box, Point } from "../model/layout";
import type { Geometry } from "./geometry";
import { LabelPlacer } from "./label-placer";
import { textWidth } from "./labels";
import type { Palette } from "./palette";
import { between, circle, inView, line, rounded, type Shape } from "./shapes";

/** Where a badge may go beside its node, the best place first. */
const CORNERS: readonly Point[] = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];
/** Where the corners are taken, a note goes this many text sizes away, on a leader line. */
const LEADER_LENGTHS = [2.2, 3.4, 4.8, 6.4];
const LEADER_ANGLES = Array.from({ length: 12 }, (_, i) => ((i + 0.5) * Math.PI) / 6);
const MOST_NOTES = 40;

export interface BadgeColours {
  fill: string;
  ink: string;
  outline?: string;
}

/** Places badges one after another, clear of the controls, of the text that is `written` already, and of each other. */
export class Badges {
  readonly size: number;
  private readonly placer: LabelPlacer;

  constructor(
    private readonly geometry: Geometry,
    written: readonly Shape[],
    covered: readonly Box[],
  ) {
    this.size = geometry.type * 0.9;
    this.placer = new LabelPlacer(geometry.view.width, geometry.view.height);
    for (const box of covered) this.placer.block(box);
    for (const shape of written) {
      if (!("text" in shape)) continue;
      const [left, middle] = shape.at;
      const right = left + textWidth(shape.text, shape.size, shape.bold);
      this.placer.block({ left, right, top: middle - shape.size / 2, bottom: middle + shape.size / 2 });
    }
  }

  private halfWidth(text: string): number {
    return Math.max(this.size * 0.72, textWidth(text, this.size, true) / 2 + this.size * 0.4);
  }

  /** Takes the first of `centres` that has room. Without one, there are no shapes. */
  at(centres: readonly Point[], text: string, colours: BadgeColours): Shape[] {
    const box = this.placer.place(centres, 2 * this.halfWidth(text), this.size * 1.44);
    return box ? this.shapes(box, text, colours) : [];
  }

  /** At a corner of the node. */
  beside(node: number, text: string, colours: BadgeColours): Shape[] {
    const [x, y] = this.geometry.at(node);
    const gap = this.geometry.endpoint * 0.8 + 2;
    const across = gap + this.halfWidth(text) * 0.8;
    const corners = CORNERS.map(([right, down]): Point => [x + right * across, y + down * (gap + this.size * 0.6)]);
    return this.at(corners, text, colours);
  }

  /** At a corner of the node if there is room, and otherwise some way off, with a line to it. */
  near(node: number, text: string, colours: BadgeColours): Shape[] {
    const atCorner = this.beside(node, text, colours);
    return atCorner.length ? atCorner : this.onLeader(node, text, colours);
  }

  private onLeader(node: number, text: string, colours: BadgeColours): Shape[] {
    const [x, y] = this.geometry.at(node);
    const halfWidth = this.halfWidth(text);
    const centres = LEADER_LENGTHS.flatMap((length) =>
      LEADER_ANGLES.map((angle): Point => {
        const reach = length * this.size;
        return [x + Math.cos(angle) * (reach + halfWidth * 0.8), y - Math.sin(angle) * reach];
      }),
    );
    const box = this.placer.place(centres, 2 * halfWidth, this.size * 1.44);
    if (!box) return [];
    const stroke = colours.outline ?? colours.fill;
    return [
      { d: line([x, y], centreOf(box)), stroke, width: 1.5 },
      { d: circle([x, y], 2), fill: stroke },
      ...this.shapes(box, text, colours),
    ];
  }

  private shapes(box: Box, text: string, { fill, ink, outline }: BadgeColours): Shape[] {
    const { size } = this;
    const [x, y] = centreOf(box);
    return [
      { d: rounded(box, size * 0.7), fill, ...(outline && { stroke: outline, width: 1.2 }) },
      { text, at: [x - textWidth(text, size, true) / 2, y], size, bold: true, fill: ink },
    ];
  }
}

const centreOf = ({ left, top, right, bottom }: Box): Point => between([left, top], [right, bottom], 0.5);

function coloursOf(tone: Tone, palette: Palette): BadgeColours {
  switch (tone) {
    case "new":
      return { fill: palette.searchInk, ink: palette.paper };
    case "best":
      return { fill: palette.best, ink: palette.ink, outline: palette.quietInk };
    case "pruned":
      return { fill: palette.paper, ink: palette.ink, outline: palette.leaves };
    default:
      return { fill: palette.searchWash, ink: palette.ink, outline: palette.searchInk };
  }
}

/** The step's notes, each by its node. */
export function noteBadges(
  geometry: Geometry,
  frame: Frame,
  written: readonly Shape[],
  covered: readonly Box[],
): Shape[] {
  const { view } = geometry;
  if (view.miniature) return [];
  const badges = new Badges(geometry, written, covered);
  const notes = frame.notes.filter(({ node }) => inView(view, geometry.at(node))).slice(0, MOST_NOTES);
  const placed = notes.map(({ node, text, tone }) => badges.near(node, text, coloursOf(tone, view.palette)));
  // The first notes matter most, so no later one's leader may cross them.
  return placed.reverse().flat();
}
