// A figure on a printed page, in vectors.
import type { JSX } from "preact";
import type { Drawing } from "../../stage/image-files";
import { SvgShapes } from "../../stage/svg-painter";

export function PrintedDrawing({ drawing }: { drawing: Drawing }): JSX.Element {
  return (
    <svg viewBox={`0 0 ${drawing.width} ${drawing.height}`} role="img" aria-label={drawing.description}>
      <svg width={drawing.width} height={drawing.height - 1} aria-hidden="true">
        <SvgShapes shapes={drawing.shapes.map((shape) => ({ ...shape, reservationOf: undefined }))} haloApart />
      </svg>
    </svg>
  );
}
