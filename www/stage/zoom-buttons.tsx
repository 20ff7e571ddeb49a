// The buttons that zoom a picture, or fit it to the screen.
import type { ComponentChildren, JSX } from "preact";
import type { Point } from "../model/layout";
import { IconButton } from "../ui/button";
import type { Camera } from "./camera";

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
  const onDemand = camera.isMoved() ? undefined : "";
  return (
    <div class="zoom">
      {children}
      <IconButton icon="fit" label="Fit to the screen" data-on-demand={onDemand} onClick={() => camera.reset()} />
      <IconButton
        icon="minus"
        label="Zoom out"
        data-on-demand={onDemand}
        onClick={() => camera.zoomBy(1 / STEP, middle)}
      />
      <IconButton icon="plus" label="Zoom in" onClick={() => camera.zoomBy(STEP, middle)} />
    </div>
  );
}
