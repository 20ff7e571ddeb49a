// A scene on the screen: sized, framed, and painted by the painter that suits it.

import { type ZoomTransform, zoomIdentity } from "d3-zoom";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { clamp } from "../format";
import { presenting } from "../state/present";
import { dark } from "../state/theme";
import { type Camera, framing } from "./camera";
import { CanvasShapes } from "./canvas-painter";
import { DARK, LIGHT, type Palette } from "./palette";
import type { Box, Point, Shape, View } from "./shapes";
import { SvgShapes } from "./svg-painter";

/** How long the camera must rest before a heavy scene is painted anew. */
const REST_MS = 140;

/** Without a `transform` the view is a miniature. */
export function viewOf(
  bounds: Box,
  [width, height]: Point,
  transform: ZoomTransform | undefined,
  palette: Palette,
  covered: readonly Box[],
): View {
  const boost = clamp(Math.min(width / 800, height / 540), 1, 1.7) * (presenting.peek() && width > 700 ? 1.4 : 1);
  const margin: Point = transform ? [Math.min(width * 0.1, 66 * boost), Math.min(height * 0.11, 52 * boost)] : [14, 14];
  const frame = framing(bounds, [width, height], margin, transform ?? zoomIdentity);
  return { width, height, ...frame, boost, palette, covered, miniature: !transform };
}

export function useView(bounds: Box, size: Point, camera: Camera | undefined, covered: readonly Box[]): View {
  const [transform, palette] = [camera?.transform.value, dark.value ? DARK : LIGHT];
  return useMemo(() => viewOf(bounds, size, transform, palette, covered), [bounds, size, transform, palette, covered]);
}

/** `view`, or while a heavy scene's camera is moving, the view of the same `bounds` from before it began. */
export function useRestingView(view: View, heavy: boolean, bounds: Box): View {
  const [, repaint] = useState<View | undefined>(undefined);
  const rested = useMemo(() => ({ view }), [bounds, view.width, view.height, view.palette]);
  useEffect(() => {
    if (!heavy || rested.view === view) return;
    const timer = setTimeout(() => {
      rested.view = view;
      repaint(view);
    }, REST_MS);
    return () => clearTimeout(timer);
  }, [view, heavy, rested]);
  return heavy ? rested.view : view;
}

interface Props {
  layers: readonly (readonly Shape[])[];
  /** The view that the shapes were made for. */
  painted: View;
  /** The view to show. Until the shapes catch up, their image is stretched to it. */
  view: View;
  heavy: boolean;
}

export function Picture({ layers, painted, view, heavy }: Props): JSX.Element {
  const stretch = view.scale / painted.scale;
  const [x, y] = [view.offset[0] - stretch * painted.offset[0], view.offset[1] - stretch * painted.offset[1]];
  if (heavy) {
    return (
      <div class="layers" style={{ transform: `translate(${x}px, ${y}px) scale(${stretch})` }}>
        {layers.map(
          (shapes) => shapes.length > 0 && <CanvasShapes shapes={shapes} width={view.width} height={view.height} />,
        )}
      </div>
    );
  }
  return (
    <svg class="layers" width={view.width} height={view.height} aria-hidden="true">
      {layers.map((shapes) => (
        <SvgShapes shapes={shapes} />
      ))}
    </svg>
  );
}
