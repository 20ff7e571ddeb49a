// The network on screen with marks of its own. All still pictures pan and zoom together.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { useSize } from "../controls/use-size";
import { points } from "../state/positions";
import { layout, network } from "../state/work";
import type { Marks } from "./marks";
import { NetworkPicture } from "./network-picture";
import type { Box } from "./shapes";
import { cameras } from "./state";
import { ZoomButtons } from "./zoom-buttons";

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
  return (
    <figure class="still">
      {caption && <figcaption>{caption}</figcaption>}
      <div ref={element} class="scene">
        <NetworkPicture
          network={network.value}
          points={points.value}
          layout={layout.value}
          marks={marks}
          covered={NOTHING}
          camera={cameras.compare}
        />
        {zoom && <ZoomButtons camera={cameras.compare} size={size} />}
      </div>
    </figure>
  );
}
