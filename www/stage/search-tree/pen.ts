// What both forms of the search tree are drawn with: text, cards, the mark of the best tree, and stubs.
import type { Fate, SearchNode } from "#core";
import type { Box, Point } from "../../model/layout";
import { brief } from "../../ui/format";
import { textWidth } from "../labels";
import type { Palette } from "../palette";
import { around, line, polyline, round, rounded, type Shape } from "../shapes";
import type { Arrival } from "./progress";
import { thumbnail } from "./thumbnail";
import type { CardStyle } from "./tree-layout";

interface TextStyle {
  /** 0 puts the text's left end at the point, 0.5 its middle and 1 its right end. */
  align?: number;
  bold?: boolean;
  quiet?: boolean;
  halo?: boolean;
}

export const middleOf = ({ left, right }: Box): number => (left + right) / 2;

export const costText = ({ cost }: SearchNode): string => `cost ${brief(cost)}`;
export const diameterText = ({ diameter }: SearchNode): string => `diameter ${diameter}`;

export class Pen {
  readonly shapes: Shape[] = [];
  /** The size of the type that is not a cost. */
  readonly small: number;
  /** The width of a thin line. */
  readonly thin: number;

  constructor(
    readonly palette: Palette,
    readonly type: number,
    private readonly ringSize: number,
  ) {
    this.small = Math.max(10, 0.9 * type);
    this.thin = round(type / 11);
  }

  widthOf = (text: string, bold = false): number => textWidth(text, bold ? this.type : this.small, bold);

  text(text: string, [x, y]: Point, { align = 0, bold = false, quiet = false, halo = false }: TextStyle = {}): void {
    this.shapes.push({
      text,
      at: [x - align * this.widthOf(text, bold), y],
      size: bold ? this.type : this.small,
      bold,
      fill: quiet ? this.palette.quietInk : this.palette.ink,
      halo: halo ? this.palette.paper : undefined,
    });
  }

  card(node: SearchNode, box: Box, { thumbnail: side, inWords }: CardStyle, arrival: Arrival): void {
    const { palette, type, thin } = this;
    const dash = arrival === "awaited" ? [3 * thin, 3 * thin] : undefined;
    this.shapes.push({ d: rounded(box, 0.4 * type), fill: palette.paper, stroke: palette.router, width: thin, dash });
    if (arrival === "awaited") return;

    const height = box.bottom - box.top;
    const words = inWords ? [costText(node), diameterText(node)] : [brief(node.cost)];
    const textHeight = words.length * 1.15 * type;
    const pad = Math.min(0.75 * type, height * 0.2);
    const picture = { left: box.left + pad, top: box.top + pad, right: box.right - pad, bottom: box.bottom - pad };
    let x = middleOf(box);
    let top = box.top + (height - textHeight) / 2;
    if (side === "beside") {
      const wordsWidth = Math.max(...words.map((text, i) => this.widthOf(text, i === 0)));
      picture.right = Math.min(picture.left + 1.5 * (height - 2 * pad), box.right - wordsWidth - 1.1 * type);
      x = (picture.right + box.right) / 2;
    } else if (side === "above") {
      top = box.bottom - textHeight - 0.2 * type;
      picture.bottom = top - 0.35 * type;
    }
    if (side !== "none") this.shapes.push(...thumbnail(node, picture, this.ringSize, palette));
    const said = arrival === "priced" ? words : [inWords ? "cost ?" : "?"];
    said.forEach((text, i) => {
      this.text(text, [x, top + (i + 0.5) * 1.15 * type], { align: 0.5, bold: i === 0 });
    });
  }

  star([x, y]: Point, radius: number, fill: string, stroke?: string): void {
    const corners = Array.from({ length: 10 }, (_, i): Point => {
      const reach = i % 2 ? radius * 0.45 : radius;
      return [x + reach * Math.sin((i * Math.PI) / 5), y - reach * Math.cos((i * Math.PI) / 5)];
    });
    this.shapes.push({ d: `${polyline(corners)}Z`, fill, stroke, width: this.thin });
  }

  tagWidth = (text: string): number => this.widthOf(text) + 1.8 * this.type;

  /** The mark of the best tree, centred on the point. */
  bestTag(text: string, at: Point): void {
    const { palette, type } = this;
    const box = around(at, this.tagWidth(text) / 2, 0.6 * type);
    this.shapes.push({ d: rounded(box, 0.55 * type), fill: palette.best });
    this.star([box.left + 0.75 * type, at[1]], 0.45 * type, palette.ink);
    this.text(text, [box.left + 1.35 * type, at[1]]);
  }

  /** Hangs from the point. A pruned tree ends in the outline of the branch that was cut off, and a finished one in a bar. */
  stub(fate: Fate, [x, y]: Point, size: number): void {
    const { palette, thin } = this;
    if (fate === "pruned") {
      const corners: Point[] = [
        [x, y],
        [x + 0.75 * size, y + size],
        [x - 0.75 * size, y + size],
      ];
      // Dashes would break up a tiny outline.
      const dash = size > 10 ? [2 * thin, 2.5 * thin] : undefined;
      const style = { fill: palette.link, stroke: palette.ink, width: thin, dash };
      this.shapes.push({ d: `${polyline(corners)}Z`, ...style });
    } else if (fate === "noSwapsLeft") {
      const end = y + 0.5 * size;
      const d = line([x, y], [x, end]) + line([x - 0.35 * size, end], [x + 0.35 * size, end]);
      this.shapes.push({ d, stroke: palette.quietInk, width: round(1.4 * thin) });
    }
  }

  /** A centred line that explains the stubs among `nodes`, in as many words as `width` has room for. */
  stubKey(nodes: readonly SearchNode[], width: number, y: number): void {
    const { type } = this;
    const pruned =
      width > 36 * type ? "pruned, trees skipped: the diameter did not fall" : "skipped: diameter did not fall";
    const entries = [
      { fate: "pruned" as const, text: pruned },
      { fate: "noSwapsLeft" as const, text: "no swaps left" },
    ].filter(({ fate }) => nodes.some((node) => node.fate === fate));
    const entryWidth = (text: string) => this.widthOf(text) + 2.6 * type;
    let x = (width - entries.reduce((sum, { text }) => sum + entryWidth(text), -type)) / 2;
    for (const { fate, text } of entries) {
      this.stub(fate, [x + 0.6 * type, y - 0.35 * type], 0.75 * type);
      this.text(text, [x + 1.5 * type, y], { quiet: true });
      x += entryWidth(text);
    }
  }
}
