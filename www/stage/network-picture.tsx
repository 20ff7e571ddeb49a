// The network and what an algorithm does on it, with what the pointer can do to them.
import { zoomIdentity } from "d3-zoom";
import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { NetworkView } from "#core";
import type { Box, Layout, Point } from "../model/layout";
import { linkCount } from "../model/network";
import { count } from "../ui/format";
import { useSize } from "../ui/use-size";
import type { Camera } from "./camera";
import { foregroundOf, Geometry, type Target } from "./geometry";
import { type Picked, useGestures } from "./gestures";
import { linkRoles, type Marks } from "./marks";
import type { Motion } from "./motion";
import { Picture, useRestingView, useView } from "./picture";
import { sceneLayers } from "./scene";
import { distance, inLayout } from "./shapes";
import { labelledLinkAt } from "./svg-painter";
import { Tooltip } from "./tooltip";
import { pickVirtualLink, pricedLinks } from "./virtual/links";
import { Ring, ringSize } from "./virtual/ring";

/** With more nodes and links than this, a canvas is quicker than SVG. */
const MOST_FOR_SVG = 2500;
const MOST_ENDPOINTS_FOR_SVG = 150;

/** What a click or a drag means. Places are in the layout's coordinates. */
export interface Tool {
  /** A name, and a line on what a click would do. */
  describe(target: Target): [string, string];
  click(target: Target | undefined, at: Point): void;
  drag?(node: number, x: number, y: number): void;
  drop?(): void;
  /** The same for a virtual link, which goes by the places of its two endpoints in the given order. */
  virtual?: {
    /** Those that can be clicked, if not the virtual tree's own. */
    targets?: readonly [number, number][];
    describe(ends: [number, number]): [string, string];
    click(ends: [number, number] | undefined): void;
  };
}

interface Props {
  network: NetworkView;
  points: Float32Array;
  layout: Layout;
  marks: Marks;
  covered: readonly Box[];
  motion?: Motion | undefined;
  camera?: Camera;
  /** While the endpoints are off the network: their ring's own camera, and the height that it may take. */
  ringCamera?: Camera;
  ringHeight?: number;
  tool?: Tool;
}

export function NetworkPicture(props: Props): JSX.Element {
  const { network, points, layout, marks, motion, covered, camera, ringCamera, ringHeight, tool } = props;
  const { bounds, spacing, onMap } = layout;
  const element = useRef<HTMLDivElement>(null);
  const view = useView(bounds, useSize(element), camera);
  const onCanvas =
    network.ids.length + linkCount(network) > MOST_FOR_SVG || marks.endpoints.length > MOST_ENDPOINTS_FOR_SVG;
  const painted = useRestingView(view, onCanvas, bounds);
  const foreground = useMemo(() => foregroundOf(network, layout, marks), [network, onMap, marks.endpoints, marks.tree]);
  const geometry = useMemo(
    () => new Geometry(network, points, spacing, painted, foreground),
    [network, points, spacing, painted, foreground],
  );
  const ringTransform = ringCamera?.transform.value ?? zoomIdentity;
  const size = ringSize(marks.endpoints.length, marks.frame, motion);
  const ring = useMemo(
    () => new Ring(geometry, marks.endpoints, size, ringHeight ?? painted.height, ringTransform),
    [geometry, marks.endpoints, size, ringHeight, ringTransform],
  );
  const layers = sceneLayers({ geometry, ring, onMap, marks, motion, covered });

  const lifted = marks.frame?.virtualInFront && !marks.cut ? marks.frame : undefined;
  const [hovered, setHovered] = useState<{ text: [string, string]; at: Point } | undefined>(undefined);
  const favoured = useMemo(
    () => ({ nodes: new Set(marks.endpoints.map(({ node }) => node)), links: new Set(linkRoles(marks).keys()) }),
    [marks],
  );
  const pick = (at: Point, slack: number): Picked | undefined => {
    if (!lifted)
      return (
        labelledLinkAt(element.current, at) ??
        new Geometry(network, points, spacing, view, foreground).pick(at, slack, favoured)
      );
    const place = ring.places().find((place) => distance(at, ring.at(place)) < ring.half * 1.2 + slack / 2);
    const endpoint = marks.endpoints[place ?? -1];
    if (endpoint) return { node: endpoint.node };
    const virtualLink = tool?.virtual && pickVirtualLink(ring, tool.virtual.targets ?? pricedLinks(lifted), at, slack);
    return virtualLink && { virtualLink };
  };
  const describe = (picked: Picked) =>
    "virtualLink" in picked ? tool?.virtual?.describe(picked.virtualLink) : tool?.describe(picked);
  useGestures(element, lifted ? ringCamera : camera, {
    pick: tool && pick,
    hover(picked, at) {
      const text = picked && describe(picked);
      setHovered(text && { text, at });
    },
    click(picked, at) {
      if (picked && "virtualLink" in picked) tool?.virtual?.click(picked.virtualLink);
      // Off the network, an empty spot is no place of the layout.
      else if (picked || !lifted) tool?.click(picked, inLayout(view, at));
      else tool?.virtual?.click(undefined);
    },
    drag: lifted ? undefined : tool?.drag && ((node, to) => tool.drag?.(node, ...inLayout(view, to))),
    drop: tool?.drop,
  });

  const summary = lifted
    ? `The virtual topology of ${count(lifted.joined, "endpoint")}`
    : `${network.title}: ${count(network.ids.length, "node")} and ${count(network.linksOn, "link")}`;
  return (
    <div ref={element} class="picture" role="img" aria-label={summary} data-pointing={hovered && ""}>
      {view.width > 0 && <Picture layers={layers} painted={painted} view={view} onCanvas={onCanvas} />}
      {hovered && (
        <Tooltip at={hovered.at} within={[view.width, view.height]} title={hovered.text[0]}>
          {hovered.text[1]}
        </Tooltip>
      )}
    </div>
  );
}
