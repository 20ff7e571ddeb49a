// Pan and zoom. Pictures that share a camera move together.
import { type ReadonlySignal, signal } from "@preact/signals";
import { select } from "d3-selection";
import { type ZoomTransform, zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import type { Box, Point } from "../model/layout";
import { clamp } from "../ui/format";
import type { View } from "./shapes";

const ZOOM: [number, number] = [0.1, 400];

/** One notch of a mouse's wheel zooms by two to this power. */
const NOTCH = 0.3;
/** What a notch scrolls in each of a wheel event's modes: pixels, lines and pages. */
const DELTA_PER_NOTCH = [100, 3, 1];
/** Browsers report a trackpad's pinch as Ctrl and the wheel, with this many pixels for each doubling. */
const PIXELS_PER_DOUBLING = 100 * Math.LN2;

/** By what power of two a wheel event zooms. With Ctrl, small deltas follow the fingers, and a notch stays a notch. */
export function wheelZoom({
  deltaY,
  deltaMode,
  ctrlKey,
}: Pick<WheelEvent, "deltaY" | "deltaMode" | "ctrlKey">): number {
  const byNotches = (NOTCH * Math.abs(deltaY)) / (DELTA_PER_NOTCH[deltaMode] ?? 1);
  const byPinch = ctrlKey ? Math.min(NOTCH, Math.abs(deltaY) / PIXELS_PER_DOUBLING) : 0;
  return -Math.sign(deltaY) * Math.max(byNotches, byPinch);
}

export class Camera {
  private readonly state = signal<ZoomTransform>(zoomIdentity);
  readonly transform: ReadonlySignal<ZoomTransform> = this.state;

  reset(): void {
    this.state.value = zoomIdentity;
  }

  /** Whether it has been panned or zoomed. */
  isMoved(): boolean {
    const { k, x, y } = this.transform.value;
    return k !== 1 || x !== 0 || y !== 0;
  }

  zoomBy(factor: number, [x, y]: Point): void {
    const current = this.transform.value;
    const k = clamp(current.k * factor, ...ZOOM);
    this.state.value = zoomIdentity
      .translate(x - (k * (x - current.x)) / current.k, y - (k * (y - current.y)) / current.k)
      .scale(k);
  }

  panBy([x, y]: Point): void {
    const current = this.transform.value;
    this.state.value = current.translate(x / current.k, y / current.k);
  }

  /** Brings a point of the unzoomed picture to `middle`, zooming in to at least `least`. */
  centreOn([x, y]: Point, middle: Point, least: number): void {
    const k = clamp(least, this.transform.value.k, ZOOM[1]);
    const shows = Math.abs(x - middle[0]) < middle[0] && Math.abs(y - middle[1]) < middle[1];
    if (k <= 1 && shows) this.reset();
    else this.state.value = zoomIdentity.translate(middle[0] - k * x, middle[1] - k * y).scale(k);
  }

  /** Lets gestures on `element` move the camera, where `allows` agrees. Returns how to undo that. */
  attach(element: HTMLElement, allows: (event: Event) => boolean): () => void {
    const selection = select(element);
    const behaviour = zoom<HTMLElement, unknown>()
      .scaleExtent(ZOOM)
      .clickDistance(4)
      .wheelDelta(wheelZoom)
      .filter((event: MouseEvent) => !event.button && allows(event))
      .on("zoom", ({ transform }: { transform: ZoomTransform }) => (this.state.value = transform));
    selection.call(behaviour).on("dblclick.zoom", null);
    const unsubscribe = this.transform.subscribe((transform) => {
      if (zoomTransform(element) !== transform) selection.property("__zoom", transform);
    });
    return () => {
      unsubscribe();
      selection.on(".zoom", null);
    };
  }
}

/** The scale and offset that fit `bounds` into a picture inside a margin, and then apply the camera. */
export function framing(
  bounds: Box,
  [width, height]: Point,
  margin: Point,
  { k, x, y }: ZoomTransform,
): Pick<View, "scale" | "offset"> {
  const fit = Math.min(
    Math.max(20, width - 2 * margin[0]) / Math.max(1, bounds.right - bounds.left),
    Math.max(20, height - 2 * margin[1]) / Math.max(1, bounds.bottom - bounds.top),
  );
  const left = (width - fit * (bounds.left + bounds.right)) / 2;
  const top = (height - fit * (bounds.top + bounds.bottom)) / 2;
  return { scale: k * fit, offset: [x + k * left, y + k * top] };
}
