// A scene on the screen: sized, framed, and painted by the painter that suits it.
import { type ZoomTransform, zoomIdentity } from "d3-zoom";
import type { JSX } from "preact";
import { useContext, useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Bounds, Point } from "../model/layout";
import { clamp } from "../ui/format";
import { type Camera, framing } from "./camera";
import { CanvasLayer, type Layer } from "./canvas-painter";
import { type Display, DisplayContext } from "./display";
import type { SceneLayer } from "./scene";
import type { Shape, View } from "./shapes";
import { SvgShapes } from "./svg-painter";

/** How long the camera must rest before a scene on a canvas is painted anew. */
const REST_MS = 140;

/** How many times larger than usual type and lines are, in a picture of this size. */
export const boostOf = ([width, height]: Point, presenting: boolean): number =>
  clamp(Math.min(width / 800, height / 540), 1, 1.7) * (presenting && width > 700 ? 1.4 : 1);

/** Without a `transform` the view is a miniature. */
export function viewOf(
  bounds: Bounds,
  [width, height]: Point,
  transform: ZoomTransform | undefined,
  { palette, presenting }: Pick<Display, "palette" | "presenting">,
): View {
  const boost = boostOf([width, height], presenting);
  const margin: Point = transform ? [Math.min(width * 0.1, 66 * boost), Math.min(height * 0.11, 52 * boost)] : [14, 14];
  const frame = framing(bounds, [width, height], margin, transform ?? zoomIdentity);
  return { width, height, ...frame, warp: bounds.warp, boost, palette, miniature: !transform };
}

export function useView(bounds: Bounds, size: Point, camera: Camera | undefined): View {
  const display = useContext(DisplayContext);
  const transform = camera?.transform.value;
  return useMemo(() => viewOf(bounds, size, transform, display), [bounds, size, transform, display]);
}

/** `view`, or while the camera moves over a canvas, the view of the same `content` from before it began. */
export function useRestingView(view: View, onCanvas: boolean, content: unknown): View {
  const [, repaint] = useState<View | undefined>(undefined);
  const rested = useMemo(() => ({ view }), [content, view.width, view.height, view.palette]);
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

/** A layer whose shapes are made when they are first needed, and again when the view or what it needs changes. */
function PaintedLayer({ layer, painted, view, onCanvas }: { layer: SceneLayer } & Omit<Props, "layers">): JSX.Element {
  const kept = useRef<{ needs: readonly unknown[]; layer: Layer } | undefined>(undefined);
  const needs = [painted, ...layer.needs];
  if (kept.current?.needs.length !== needs.length || kept.current.needs.some((need, i) => need !== needs[i])) {
    let made: readonly Shape[] | undefined;
    kept.current = { needs, layer: { view: painted, shapes: () => (made ??= layer.shapes()) } };
  }
  const current = kept.current.layer;
  const opacity = layer.opacity < 1 ? layer.opacity : undefined;
  const elements = useMemo(() => !onCanvas && <SvgShapes shapes={current.shapes()} />, [current, onCanvas]);
  return onCanvas ? (
    <CanvasLayer layer={current} view={view} opacity={layer.opacity} />
  ) : (
    <g opacity={opacity}>{elements}</g>
  );
}

interface Props {
  layers: readonly SceneLayer[];
  /** The view that the layers were made for. On a canvas it lags behind `view` while the camera moves. */
  painted: View;
  view: View;
  onCanvas: boolean;
}

export function Picture({ layers, ...rest }: Props): JSX.Element {
  const painters = layers.map((layer) => <PaintedLayer layer={layer} {...rest} />);
  if (rest.onCanvas) return <div class="layers">{painters}</div>;
  return (
    <svg class="layers" width={rest.view.width} height={rest.view.height} aria-hidden="true">
      {painters}
    </svg>
  );
}
