// Shapes as an SVG or a PNG file.
import { render } from "preact";
import { paint } from "./canvas-painter";
import { legible } from "./labels";
import type { Shape } from "./shapes";
import { SvgShapes } from "./svg-painter";

export interface Drawing {
  title: string;
  description: string;
  width: number;
  height: number;
  shapes: Shape[];
  /** How wide the file is, if not as wide as the drawing. */
  fileWidth?: number;
}

/** Three pixels for each of the file’s width is over 300 dpi across a page. */
const PNG_DENSITY = 3;

export function svgOf({ title, description, width, height, shapes, fileWidth = width }: Drawing): string {
  const holder = document.createElement("div");
  render(
    <svg width={fileWidth} height={Math.round((height * fileWidth) / width)} viewBox={`0 0 ${width} ${height}`}>
      <title>{legible(title)}</title>
      <desc>{legible(description)}</desc>
      <SvgShapes shapes={shapes.map((shape) => ({ ...shape, reservationOf: undefined }))} haloApart />
    </svg>,
    holder,
  );
  const text = new XMLSerializer().serializeToString(holder.firstElementChild ?? holder);
  render(null, holder);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${text}\n`;
}

export function pngOf({ width, height, shapes, fileWidth = width }: Drawing): Promise<Blob> {
  const density = (PNG_DENSITY * fileWidth) / width;
  const canvas = Object.assign(document.createElement("canvas"), {
    width: Math.round(width * density),
    height: Math.round(height * density),
  });
  const context = canvas.getContext("2d");
  context?.scale(density, density);
  if (context) paint(context, shapes);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("The browser could not make the PNG.")))),
  );
}
