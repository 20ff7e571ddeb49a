// The large picture, joined to the document, the cameras and the clock.
import type { JSX } from "preact";
import type { Box } from "../../model/layout";
import type { Marks } from "../../stage/marks";
import { NetworkPicture, type Tool } from "../../stage/network-picture";
import { TreePicture } from "../../stage/tree/tree-picture";
import { network } from "../../state/document";
import { motion } from "../../state/motion";
import { points } from "../../state/positions";
import { frame } from "../../state/result";
import { fittedLayout } from "./framing";
import { usePictureFrame } from "./picture-frames";
import { cameras, sceneSize } from "./state";
import { showsTreeAlone } from "./tree-layout";

interface Props {
  marks: Marks;
  tool: Tool;
  covered: readonly Box[];
  /** The height that is left above the search tree. */
  ringHeight: number;
}

export function MainPicture(props: Props): JSX.Element {
  // The clock is about the result's own frames, and not about a question or a lesson's still picture.
  const moving = props.marks.frame === frame.value ? motion.value : undefined;
  usePictureFrame({ size: sceneSize.value, covered: props.covered, ringHeight: props.ringHeight });
  if (showsTreeAlone.value)
    return <TreePicture {...props} network={network.value} motion={moving} camera={cameras.network} />;
  return (
    <NetworkPicture
      {...props}
      network={network.value}
      points={points.value}
      layout={fittedLayout.value}
      motion={moving}
      camera={cameras.network}
      ringCamera={cameras.virtual}
    />
  );
}
