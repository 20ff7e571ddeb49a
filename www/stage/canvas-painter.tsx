// Shapes on a canvas, for large networks.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { fontOf, type Shape, type View } from "./shapes";
import { BASELINE } from "./svg-painter";

/** The outlines of each canvas's last painting. Most are the same at the next step, and parsing them is slow. */
const parsed = new WeakMap<CanvasRenderingContext2D, Map<string, Path2D>>();

export function paint(context: CanvasRenderingContext2D, shapes: readonly Shape[]): void {
  const before = parsed.get(context);
  const paths = new Map<string, Path2D>();
  parsed.set(context, paths);
  context.lineJoin = "round";
  for (const shape of shapes) {
    const outline = "text" in shape ? shape.halo : shape.stroke;
    if (shape.fill) context.fillStyle = shape.fill;
    if (outline) context.strokeStyle = outline;
    if ("text" in shape) {
      const x = shape.at[0];
      const y = shape.at[1] + BASELINE * shape.size;
      context.globalAlpha = 1;
      context.font = fontOf(shape.size, shape.bold);
      context.lineWidth = shape.size * 0.3;
      context.setLineDash([]);
      if (outline) context.strokeText(shape.text, x, y);
      context.fillText(shape.text, x, y);
    } else {
      const path = before?.get(shape.d) ?? new Path2D(shape.d);
      paths.set(shape.d, path);
      // Round ends do not show on a thin line, and double its cost.
      context.lineCap = (shape.width ?? 1) > 2.5 || shape.dash ? "round" : "butt";
      context.globalAlpha = shape.opacity ?? 1;
      context.lineWidth = shape.width ?? 1;
      context.setLineDash(shape.dash ?? []);
      if (shape.fill) context.fill(path);
      if (outline) context.stroke(path);
    }
  }
}

/** One layer of a scene: the view that it is for, and how to make its shapes. */
export interface Layer {
  view: View;
  shapes(): readonly Shape[];
}

/**
 * Each layer is made and painted in a task of its own, so that none of them holds the page up for long.
 * Until it catches up with `view`, its last image is stretched to fit.
 */
export function CanvasLayer({ layer, view, opacity }: { layer: Layer; view: View; opacity: number }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const latest = useRef(view);
  const painted = useRef(layer.view);
  latest.current = view;
  const stretch = () => {
    const { scale, offset } = latest.current;
    const from = painted.current;
    const times = scale / from.scale;
    canvas.current?.style.setProperty(
      "transform",
      `translate(${offset[0] - times * from.offset[0]}px, ${offset[1] - times * from.offset[1]}px) scale(${times})`,
    );
  };
  useLayoutEffect(stretch, [view]);
  useLayoutEffect(() => canvas.current?.style.setProperty("opacity", String(opacity)), [opacity]);
  useLayoutEffect(() => {
    const timer = setTimeout(() => {
      const element = canvas.current;
      const shapes = layer.shapes();
      const context = element?.getContext("2d");
      if (!element || !context) return;
      // An empty layer gives its pixels back.
      const density = shapes.length ? Math.min(2, devicePixelRatio) : 0;
      const width = Math.round(layer.view.width * density);
      const height = Math.round(layer.view.height * density);
      if (element.width !== width || element.height !== height) Object.assign(element, { width, height });
      context.setTransform(density, 0, 0, density, 0, 0);
      context.clearRect(0, 0, layer.view.width, layer.view.height);
      paint(context, shapes);
      painted.current = layer.view;
      stretch();
    });
    return () => clearTimeout(timer);
  }, [layer]);
  return <canvas ref={canvas} />;
}
