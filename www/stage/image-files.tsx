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
}

/** Three pixels for each on screen is over 300 dpi across a page. */
const PNG_DENSITY = 3;

export function svgOf({ title, description, width, height, shapes }: Drawing): string {
  const holder = document.createElement("div");
  render(
    <svg width={width} height={height} viewBox={`0 0 ${width} ${height}`}>
      <title>{legible(title)}</title>
      <desc>{legible(description)}</desc>
      <SvgShapes shapes={shapes.map((shape) => ({ ...shape, motion: undefined, key: undefined }))} />
    </svg>,
    holder,
  );
  const text = new XMLSerializer().serializeToString(holder.firstElementChild ?? holder);
  render(null, holder);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${text}\n`;
}

export function pngOf({ width, height, shapes }: Drawing): Promise<Blob> {
  const canvas = Object.assign(document.createElement("canvas"), {
    width: width * PNG_DENSITY,
    height: height * PNG_DENSITY,
  });
  const context = canvas.getContext("2d");
  context?.scale(PNG_DENSITY, PNG_DENSITY);
  if (context) paint(context, shapes);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("The browser could not make the PNG.")))),
  );
}
