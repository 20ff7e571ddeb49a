// The picture on screen as a figure. It is drawn at the size that it has there, so that it has the same labels.
import { zoomIdentity } from "d3-zoom";
import type { Drawing } from "../../stage/image-files";
import { network } from "../../state/document";
import { points } from "../../state/positions";
import { presenting } from "../../state/presenting";
import { mode } from "../../state/view";
import { isAskedAbout } from "../search-tree/shown";
import { fittedLayout } from "../stage/framing";
import { solePictureFrame } from "../stage/picture-frames";
import { cameras, shownPicture } from "../stage/state";
import { showsTreeAlone } from "../stage/tree-layout";
import { drawingOf, OWN_FRAME } from "./drawing";

export function currentDrawing(): Drawing {
  const { marks, keys } = shownPicture.value;
  const frame = solePictureFrame();
  const camera = mode.value === "compare" ? cameras.compare : cameras.network;
  return drawingOf({
    network: network.value,
    layout: fittedLayout.value,
    points: points.value,
    marks: { ...marks, treeAlone: showsTreeAlone.value },
    keys,
    frame: frame ?? OWN_FRAME,
    transform: frame ? camera.transform.value : zoomIdentity,
    ringTransform: cameras.virtual.transform.value,
    presenting: presenting.value,
    isAsking: marks.frame !== undefined && isAskedAbout(marks.frame),
  });
}
