// The labels that both pictures use: names, hoses, and numbers on links.
import type { EndpointRow } from "#core";
import type { Box, Point } from "../model/layout";
import { brief } from "../ui/format";
import { beside, LabelPlacer, type Lines } from "./label-placer";
import { arrow, fontOf, rounded, type Shape, type View } from "./shapes";

const LONGEST_NAME = 34;
/** As a multiple of the size of the type. It leaves the boxes of two rows apart in any common font. */
const LINE_HEIGHT = 1.3;
const ruler = document.createElement("canvas").getContext("2d");
const widths = [new Map<string, number>(), new Map<string, number>()] as const;

export function textWidth(text: string, size: number, bold = false): number {
  const known = widths[bold ? 1 : 0];
  let width = known.get(text);
  if (width === undefined && ruler) {
    ruler.font = fontOf(14, bold);
    width = ruler.measureText(text).width / 14;
    known.set(text, width);
  }
  return (width ?? text.length) * size;
}

/** Without the characters that no XML file may hold. */
export const legible = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");

export function shortened(name: string): string {
  const letters = [...legible(name)];
  return letters.length > LONGEST_NAME
    ? `${letters.slice(0, LONGEST_NAME - 8).join("")}…${letters.slice(-7).join("")}`
    : letters.join("");
}

export interface Row {
  text: string;
  size: number;
  bold?: boolean;
  fill: string;
}

/** A number on a link, with an arrow along the unit vector if it has a direction. */
export interface Amount {
  value: number;
  towards?: Point;
}

/** One way to write a label: its size, and its shapes once it has a box near the `mark` that it is about. */
export interface Form {
  width: number;
  height: number;
  draw(box: Box, mark: Point): Shape[];
}

export class Labels {
  readonly placer: LabelPlacer;
  readonly shapes: Shape[] = [];

  /** `size` is that of ordinary type, in pixels. No label goes where something has `covered` the picture. */
  constructor(
    private readonly view: View,
    private readonly size: number,
    covered: readonly Box[],
  ) {
    this.placer = new LabelPlacer(view.width, view.height);
    for (const box of covered) this.placer.block(box);
  }

  nameRow(name: string, strong: boolean): Row {
    const { ink, quietInk } = this.view.palette;
    return {
      text: shortened(name),
      size: this.size * (strong ? 1 : 0.88),
      bold: strong,
      fill: strong ? ink : quietInk,
    };
  }

  /** On one line under a name, or on two where it stands alone. */
  hoseRows({ ingress, egress }: EndpointRow, alone: boolean): Row[] {
    const parts = [`in ${brief(ingress)}`, `out ${brief(egress)}`];
    const style = { size: this.size * (alone ? 1 : 0.88), fill: this.view.palette.ink };
    return (alone ? parts : [parts.join(" · ")]).map((text) => ({ text, ...style }));
  }

  /** Writes a short name inside a mark of this radius, if it fits. */
  inside(name: string, [x, y]: Point, radius: number, fill: string): boolean {
    const size = radius * 1.1;
    const width = size < 9.5 ? Infinity : textWidth(name, size, true);
    if (width > radius * 1.75 || !this.placer.place([[x, y]], width, size)) return false;
    this.shapes.push({ text: legible(name), at: [x - width / 2, y], size, bold: true, fill });
    return true;
  }

  /** Rows of text, one above the other. `air` keeps other labels further off. */
  stacked(rows: Row[], air = 1): Form {
    const rowWidths = rows.map((row) => textWidth(row.text, row.size, row.bold));
    const width = Math.max(...rowWidths) + 2 * air;
    const draw = (box: Box, mark: Point) => {
      const lean = box.left >= mark[0] ? 0 : box.right <= mark[0] ? 1 : 0.5;
      let top = box.top + air / 2;
      return rows.map((row, i): Shape => {
        const left = box.left + air + lean * (width - 2 * air - (rowWidths[i] ?? 0));
        const middle = top + (row.size * LINE_HEIGHT) / 2;
        top += row.size * LINE_HEIGHT;
        return { ...row, at: [left, middle], halo: this.view.palette.paper };
      });
    };
    return { width, height: rows.reduce((sum, row) => sum + row.size * LINE_HEIGHT, air), draw };
  }

  /** Pieces of text on one line. */
  inLine(pieces: Row[]): Form {
    const gap = this.size * 0.5;
    const widths = pieces.map((piece) => textWidth(piece.text, piece.size, piece.bold) + gap);
    const draw = (box: Box) => {
      let left = box.left + 1;
      return pieces.map((piece, i): Shape => {
        const at: Point = [left, (box.top + box.bottom) / 2];
        left += widths[i] ?? 0;
        return { ...piece, at, halo: this.view.palette.paper };
      });
    };
    return { width: widths.reduce((sum, width) => sum + width, 2 - gap), height: this.size * LINE_HEIGHT + 1, draw };
  }

  /** A tag with rows of numbers. */
  tagged(rows: Amount[][], border: string): Form {
    const { paper, ink } = this.view.palette;
    const size = this.size * 0.88;
    const pad = size * 0.36;
    // Small type means a full picture, in which pairs of numbers must not outshine the names and the tree.
    const light = rows.flat().length > 1 && this.size < 13.5 * this.view.boost;
    const indentOf = ({ towards }: Amount) => (towards ? size * 0.95 : 0);
    const widthOf = (amount: Amount) => indentOf(amount) + textWidth(brief(amount.value), size, !light) + pad;
    const width = Math.max(...rows.map((row) => row.reduce((sum, amount) => sum + widthOf(amount), pad)));
    const draw = (box: Box) => {
      const inner = { left: box.left + 1, top: box.top + 1, right: box.right - 1, bottom: box.bottom - 1 };
      const shapes: Shape[] = [
        { d: rounded(inner, size * 0.4), fill: paper, stroke: border, width: light ? 0.6 : 1.2 },
      ];
      rows.forEach((row, i) => {
        let x = inner.left + pad;
        const y = inner.top + size * (0.06 + LINE_HEIGHT * (i + 0.5));
        for (const amount of row) {
          if (amount.towards) {
            const d = arrow([x + size * 0.38, y], amount.towards, size * 0.38);
            shapes.push({ d, stroke: border, width: size / 8 });
          }
          shapes.push({ text: brief(amount.value), at: [x + indentOf(amount), y], size, bold: !light, fill: ink });
          x += widthOf(amount);
        }
      });
      return shapes;
    };
    return { width: width + 2, height: size * (0.12 + LINE_HEIGHT * rows.length) + 2, draw };
  }

  /** A tag with a text, filled from the left up to the part `full`. */
  gauge(text: string, colour: string, full: number): Form {
    const { paper, ink } = this.view.palette;
    const size = this.size * 0.88;
    const pad = size * 0.4;
    const draw = (box: Box): Shape[] => {
      const inner = { left: box.left + 1, top: box.top + 1, right: box.right - 1, bottom: box.bottom - 1 };
      const filled = { ...inner, right: inner.left + Math.min(1, full) * (inner.right - inner.left) };
      return [
        { d: rounded(inner, 2), fill: paper, stroke: colour, width: full > 1 ? 2 : 1.2 },
        ...(full > 0 ? [{ d: rounded(filled, 0), fill: colour, opacity: 0.3 }] : []),
        { text, at: [inner.left + pad, (box.top + box.bottom) / 2], size, bold: true, fill: ink },
      ];
    };
    return { width: textWidth(text, size, true) + 2 * pad + 2, height: size * (0.12 + LINE_HEIGHT) + 2, draw };
  }

  /** Stacks `rows` beside a mark, at the first free place. */
  beside(rows: Row[], mark: Point, gap: number, away: Point, air = 1, lines: Lines = "avoid"): boolean {
    if (!rows.length) return false;
    const { width, height, draw } = this.stacked(rows, air);
    const box = this.placer.place(beside(mark, gap, width, height, away), width, height, lines);
    if (box) this.shapes.push(...draw(box, mark));
    return box !== undefined;
  }

  /** A tag with numbers, at the first free place of those that `centres` gives for its size. */
  tag(
    amounts: Amount[],
    border: string,
    centres: (width: number, height: number) => Point[],
    lines: Lines = "ignore",
  ): boolean {
    const { width, height, draw } = this.tagged([amounts], border);
    const box = this.placer.place(centres(width, height), width, height, lines);
    if (box) this.shapes.push(...draw(box, [box.left, box.top]));
    return box !== undefined;
  }
}
