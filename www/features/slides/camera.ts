// Reading the camera for a slide, and putting it back.
import { effect, signal } from "@preact/signals";
import type { ZoomTransform } from "d3-zoom";
import { fittedLayout } from "../../parts/stage/framing";
import { pictureSize } from "../../parts/stage/picture-frames";
import { cameraInUse, cameras } from "../../parts/stage/state";
import { showsTreeAlone } from "../../parts/stage/tree-layout";
import { request } from "../../state/document";
import { presenting } from "../../state/presenting";
import { finalResult } from "../../state/result";
import { type Fit, type Shot, shotOf, transformOf } from "./shot";

const pictureInUse = (): Shot["picture"] =>
  cameraInUse.value === cameras.virtual ? "ring" : showsTreeAlone.value ? "tree" : "network";

const fitInUse = (): Fit => ({
  bounds: fittedLayout.value.bounds,
  size: pictureSize.value,
  presenting: presenting.value,
});

/** Undefined unless the picture has been panned or zoomed. */
export function currentShot(): Shot | undefined {
  const camera = cameraInUse.value;
  return camera.isMoved() && pictureSize.value[0] > 0
    ? shotOf(pictureInUse(), camera.transform.value, fitInUse())
    : undefined;
}

/** The shot that is held, and the transform that it was last given as. */
const held = signal<{ shot: Shot; request: object; applied?: ZoomTransform } | undefined>(undefined);

/** Keeps to `shot` while the picture is fitted and resized, until the user moves it or changes the problem. */
export function holdShot(shot: Shot | undefined): void {
  for (const camera of Object.values(cameras)) camera.reset();
  held.value = shot && { shot, request: request.peek() };
}

export function startHoldingShots(): void {
  effect(() => {
    const hold = held.value;
    // A map is fitted to its tree, and holds still once its camera has moved, so this waits for the tree.
    const isReady = finalResult.value !== undefined || !request.value.endpoints.length;
    if (hold?.request !== request.value || !isReady || hold.shot.picture !== pictureInUse()) return;
    const camera = cameraInUse.value;
    const fit = fitInUse();
    // A new fit resets the cameras, which must come first.
    queueMicrotask(() => {
      const wasMovedByUser = camera.isMoved() && camera.transform.peek() !== hold.applied;
      if (held.peek() !== hold || wasMovedByUser || fit.size[0] === 0) return;
      const { k, x, y } = transformOf(hold.shot, fit);
      camera.reset();
      camera.zoomBy(k, [0, 0]);
      camera.panBy([x, y]);
      hold.applied = camera.transform.peek();
    });
  });
}
