// The picture of HIST's virtual topology.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { EndpointRow, Frame, NetworkView } from "#core";
import type { Box } from "../model/layout";
import { count } from "../ui/format";
import { useSize } from "../ui/use-size";
import type { Camera } from "./camera";
import { useGestures } from "./gestures";
import { Picture, useLayer, useRestingView, useView } from "./picture";
import { MINIATURE_RING, RING, virtualScene } from "./virtual-scene";

const MOST_ENDPOINTS_FOR_SVG = 150;

interface Props {
  network: NetworkView;
  endpoints: readonly EndpointRow[];
  frame: Frame;
  covered: readonly Box[];
  camera?: Camera;
}

export function VirtualPicture({ network, endpoints, frame, covered, camera }: Props): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const view = useView(camera ? RING : MINIATURE_RING, useSize(element), camera);
  const onCanvas = endpoints.length > MOST_ENDPOINTS_FOR_SVG;
  const painted = useRestingView(view, onCanvas, RING);
  const layer = useLayer(painted, () => virtualScene(network, endpoints, frame, painted, covered), [
    network,
    endpoints,
    frame,
    covered,
  ]);
  useGestures(element, camera, {});
  return (
    <div
      ref={element}
      class="picture"
      role="img"
      aria-label={`The virtual topology of ${count(frame.joined, "endpoint")}`}
    >
      {view.width > 0 && <Picture layers={[layer]} view={view} onCanvas={onCanvas} />}
    </div>
  );
}
