import type { ComponentChildren, JSX } from "preact";
import { IconButton } from "../controls/button";
import type { Camera } from "./camera";
import type { Point } from "./shapes";

const STEP = 1.6;

export function ZoomButtons({
  camera,
  size,
  children,
}: {
  camera: Camera;
  size: Point;
  children?: ComponentChildren;
}): JSX.Element {
  const middle: Point = [size[0] / 2, size[1] / 2];
  return (
    <div class="zoom">
      {children}
      <IconButton icon="plus" label="Zoom in" onClick={() => camera.zoomBy(STEP, middle)} />
      <IconButton icon="minus" label="Zoom out" onClick={() => camera.zoomBy(1 / STEP, middle)} />
      <IconButton icon="fit" label="Fit to the screen" onClick={() => camera.reset()} />
    </div>
  );
}
