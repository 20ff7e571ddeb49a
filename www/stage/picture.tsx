// A scene on the screen: sized, framed, and painted by the painter that suits it.
import { type ZoomTransform, zoomIdentity } from "d3-zoom";
import type { JSX } from "preact";
import { useContext, useEffect, useMemo, useState } from "preact/hooks";
import type { Box, Point } from "../model/layout";
import { clamp } from "../ui/format";
import { type Camera, framing } from "./camera";
import { CanvasLayer, type Layer } from "./canvas-painter";
import { type Display, DisplayContext } from "./display";
import type { Shape, View } from "./shapes";
import { SvgShapes } from "./svg-painter";

/** How long the camera must rest before a scene on a canvas is painted anew. */
const REST_MS = 140;

/** Without a `transform` the view is a miniature. */
export function viewOf(
  bounds: Box,
  [width, height]: Point,
  transform: ZoomTransform | undefined,
  { palette, presenting }: Pick<Display, "palette" | "presenting">,
): View {
  const boost = clamp(Math.min(width / 800, height / 540), 1, 1.7) * (presenting && width > 700 ? 1.4 : 1);
  const margin: Point = transform ? [Math.min(width * 0.1, 66 * boost), Math.min(height * 0.11, 52 * boost)] : [14, 14];
  const frame = framing(bounds, [width, height], margin, transform ?? zoomIdentity);
  return { width, height, ...frame, boost, palette, miniature: !transform };
}

export function useView(bounds: Box, size: Point, camera: Camera | undefined): View {
  const display = useContext(DisplayContext);
  const transform = camera?.transform.value;
  return useMemo(() => viewOf(bounds, size, transform, display), [bounds, size, transform, display]);
}

/** `view`, or while the camera moves over a canvas, the view of the same `bounds` from before it began. */
export function useRestingView(view: View, onCanvas: boolean, bounds: Box): View {
  const [, repaint] = useState<View | undefined>(undefined);
  const rested = useMemo(() => ({ view }), [bounds, view.width, view.height, view.palette]);
  useEffect(() => {
    if (!onCanvas || rested.view === view) return;
    const timer = setTimeout(() => {
      rested.view = view;
      repaint(view);
    }, REST_MS);
    return () => clearTimeout(timer);
  }, [view, onCanvas, rested]);
  return onCanvas ? rested.view : view;
}

/** A layer whose shapes are made when they are first needed, and again when the view or one of `needs` changes. */
export function useLayer(view: View, make: () => readonly Shape[], needs: readonly unknown[]): Layer {
  return useMemo(() => {
    let made: readonly Shape[] | undefined;
    return { view, shapes: () => (made ??= make()) };
  }, [view, ...needs]);
}

export function Picture({
  layers,
  view,
  onCanvas,
}: {
  layers: readonly Layer[];
  view: View;
  onCanvas: boolean;
}): JSX.Element {
  if (onCanvas) {
    return (
      <div class="layers">
        {layers.map((layer) => (
          <CanvasLayer layer={layer} view={view} />
        ))}
      </div>
    );
  }
  return (
    <svg class="layers" width={view.width} height={view.height} aria-hidden="true">
      {layers.map((layer) => (
        <SvgShapes shapes={layer.shapes()} />
      ))}
    </svg>
  );
}
