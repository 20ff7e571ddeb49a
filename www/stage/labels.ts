// The labels that both pictures use: names, hoses, and numbers on links.
import type { EndpointRow } from "#core";
import type { Box, Point } from "../model/layout";
import { brief } from "../ui/format";
import { beside, LabelPlacer, type Lines } from "./label-placer";
import { arrow, fontOf, rounded, type Shape, type View } from "./shapes";

const LONGEST_NAME = 26;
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

function shortened(name: string): string {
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

  /** Stacks `rows` beside a mark. `air` keeps other labels further off. */
  beside(rows: Row[], mark: Point, gap: number, away: Point, air = 1, lines: Lines = "avoid"): boolean {
    if (!rows.length) return false;
    const rowWidths = rows.map((row) => textWidth(row.text, row.size, row.bold));
    const width = Math.max(...rowWidths) + 2 * air;
    const height = rows.reduce((sum, row) => sum + row.size * 1.2, air);
    const box = this.placer.place(beside(mark, gap, width, height, away), width, height, lines);
    if (!box) return false;
    const lean = box.left >= mark[0] ? 0 : box.right <= mark[0] ? 1 : 0.5;
    let top = box.top + air / 2;
    rows.forEach((row, i) => {
      const left = box.left + air + lean * (width - 2 * air - (rowWidths[i] ?? 0));
      this.shapes.push({ ...row, at: [left, top + row.size * 0.6], halo: this.view.palette.paper });
      top += row.size * 1.2;
    });
    return true;
  }

  /** A tag with numbers, at the first free place of those that `centres` gives for its size. */
  tag(
    amounts: Amount[],
    border: string,
    centres: (width: number, height: number) => Point[],
    lines: Lines = "ignore",
    own?: [Point, Point],
  ): boolean {
    const { paper, ink } = this.view.palette;
    const size = this.size * 0.9;
    const pad = size * 0.42;
    const arrowRoom = size;
    const parts = amounts.map(({ value, towards }) => {
      const text = brief(value);
      return { text, towards, width: textWidth(text, size, true) + (towards ? arrowRoom : 0) };
    });
    // One above the other, two numbers fit between steep links.
    const tries: [Lines, (typeof parts)[]][] = [[lines, [parts]]];
    if (parts.length > 1) tries.unshift(["forbid", [parts]], ["forbid", parts.map((part) => [part])]);
    for (const [rule, rows] of tries) {
      const width = Math.max(...rows.map((row) => row.reduce((sum, part) => sum + part.width + pad, pad)));
      const height = size * (0.35 + 1.2 * rows.length);
      const box = this.placer.place(centres(width, height), width + 2, height + 2, rule, own);
      if (!box) continue;
      const inner = { left: box.left + 1, top: box.top + 1, right: box.right - 1, bottom: box.bottom - 1 };
      this.shapes.push({ d: rounded(inner, size * 0.4), fill: paper, stroke: border, width: 1.2 });
      rows.forEach((row, i) => {
        let x = inner.left + pad;
        const y = inner.top + size * (0.775 + 1.2 * i);
        for (const { text, towards, width } of row) {
          if (towards)
            this.shapes.push({ d: arrow([x + size * 0.38, y], towards, size * 0.38), stroke: border, width: size / 8 });
          this.shapes.push({ text, at: [x + (towards ? arrowRoom : 0), y], size, bold: true, fill: ink });
          x += width + pad;
        }
      });
      return true;
    }
    return false;
  }
}
