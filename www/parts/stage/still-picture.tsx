// The network on screen with marks of its own. All still pictures pan and zoom together.
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Box } from "../../model/layout";
import type { Marks } from "../../stage/marks";
import { NetworkPicture } from "../../stage/network-picture";
import { ZoomButtons } from "../../stage/zoom-buttons";
import { network } from "../../state/document";
import { points } from "../../state/positions";
import { useSize } from "../../ui/use-size";
import { fittedLayout, keepInPicture } from "./framing";
import { usePictureFrame } from "./picture-frames";
import { cameras } from "./state";

const NOTHING: Box[] = [];

export function StillPicture({
  marks,
  caption,
  zoom,
}: {
  marks: Marks;
  caption?: string;
  zoom?: boolean;
}): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  usePictureFrame({ size, covered: NOTHING, ringHeight: size[1] });
  useEffect(() => keepInPicture(marks.tree.map(({ link }) => link)), [marks.tree]);
  return (
    <figure class="still">
      {caption && <figcaption>{caption}</figcaption>}
      <div ref={element} class="scene">
        <NetworkPicture
          network={network.value}
          points={points.value}
          layout={fittedLayout.value}
          marks={marks}
          covered={NOTHING}
          camera={cameras.compare}
        />
        {zoom && <ZoomButtons camera={cameras.compare} size={size} />}
      </div>
    </figure>
  );
}
