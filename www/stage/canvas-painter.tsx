// Shapes on a canvas, for large networks.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { fontOf, type Shape } from "./shapes";
import { BASELINE } from "./svg-painter";

export function paint(context: CanvasRenderingContext2D, shapes: readonly Shape[]): void {
  context.lineCap = "round";
  context.lineJoin = "round";
  for (const shape of shapes) {
    const outline = "text" in shape ? shape.halo : shape.stroke;
    if (shape.fill) context.fillStyle = shape.fill;
    if (outline) context.strokeStyle = outline;
    if ("text" in shape) {
      const [x, y] = [shape.at[0], shape.at[1] + BASELINE * shape.size];
      context.globalAlpha = 1;
      context.font = fontOf(shape.size, shape.bold);
      context.lineWidth = shape.size * 0.3;
      context.setLineDash([]);
      if (outline) context.strokeText(shape.text, x, y);
      context.fillText(shape.text, x, y);
    } else {
      const path = new Path2D(shape.d);
      context.globalAlpha = shape.opacity ?? 1;
      context.lineWidth = shape.width ?? 1;
      context.setLineDash(shape.dash ?? []);
      if (shape.fill) context.fill(path);
      if (outline) context.stroke(path);
    }
  }
}

interface Props {
  shapes: readonly Shape[];
  width: number;
  height: number;
}

export function CanvasShapes({ shapes, width, height }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const density = Math.min(2, devicePixelRatio);
  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;
    context.setTransform(density, 0, 0, density, 0, 0);
    context.clearRect(0, 0, width, height);
    paint(context, shapes);
  }, [shapes, width, height, density]);
  return <canvas ref={canvas} width={Math.round(width * density)} height={Math.round(height * density)} />;
}
