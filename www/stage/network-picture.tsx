// The physical network, with what the pointer can do to it.
import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { NetworkView } from "#core";
import type { Box, Layout, Point } from "../model/layout";
import { linkCount } from "../model/network";
import { count } from "../ui/format";
import { useSize } from "../ui/use-size";
import type { Camera } from "./camera";
import { foregroundOf, Geometry, type Target } from "./geometry";
import { useGestures } from "./gestures";
import { landShapes } from "./land";
import { linkRoles, type Marks } from "./marks";
import { bareNetwork, markedNetwork, underlay } from "./network-scene";
import { Picture, useLayer, useRestingView, useView } from "./picture";
import { Tooltip } from "./tooltip";

/** With more nodes and links than this, a canvas is quicker than SVG. */
const MOST_FOR_SVG = 2500;

/** What a click or a drag means. Places are in the layout's coordinates. */
export interface Tool {
  /** A name, and a line on what a click would do. */
  describe(target: Target): [string, string];
  click(target: Target | undefined, at: Point): void;
  drag?(node: number, x: number, y: number): void;
  drop?(): void;
}

interface Props {
  network: NetworkView;
  points: Float32Array;
  layout: Layout;
  marks: Marks;
  covered: readonly Box[];
  camera?: Camera;
  tool?: Tool;
}

export function NetworkPicture({ network, points, layout, marks, covered, camera, tool }: Props): JSX.Element {
  const { bounds, spacing, onMap } = layout;
  const element = useRef<HTMLDivElement>(null);
  const view = useView(bounds, useSize(element), camera);
  const onCanvas = network.ids.length + linkCount(network) > MOST_FOR_SVG;
  const painted = useRestingView(view, onCanvas, bounds);
  const foreground = useMemo(() => foregroundOf(network, layout, marks), [network, onMap, marks.endpoints, marks.tree]);
  const geometry = useMemo(
    () => new Geometry(network, points, spacing, painted, foreground),
    [network, points, spacing, painted, foreground],
  );
  const layers = [
    useLayer(painted, () => (onMap ? landShapes(painted) : []), [onMap]),
    useLayer(painted, () => underlay(geometry, marks), [geometry, marks]),
    useLayer(painted, () => bareNetwork(geometry), [geometry]),
    useLayer(painted, () => markedNetwork(geometry, marks, covered), [geometry, marks, covered]),
  ];

  const [hovered, setHovered] = useState<{ text: [string, string]; at: Point } | undefined>(undefined);
  const favoured = useMemo(
    () => ({ nodes: new Set(marks.endpoints.map(({ node }) => node)), links: new Set(linkRoles(marks).keys()) }),
    [marks],
  );
  const inLayout = ([x, y]: Point): Point => [(x - view.offset[0]) / view.scale, (y - view.offset[1]) / view.scale];
  useGestures(element, camera, {
    pick: (at, slack) => tool && new Geometry(network, points, spacing, view, foreground).pick(at, slack, favoured),
    hover: (target, at) => setHovered(target && tool && { text: tool.describe(target), at }),
    click: (target, at) => tool?.click(target, inLayout(at)),
    drag: tool?.drag && ((node, to) => tool.drag?.(node, ...inLayout(to))),
    drop: tool?.drop,
  });

  const summary = `${network.title}: ${count(network.ids.length, "node")} and ${count(network.linksOn, "link")}`;
  return (
    <div ref={element} class="picture" role="img" aria-label={summary} data-pointing={hovered && ""}>
      {view.width > 0 && <Picture layers={layers} view={view} onCanvas={onCanvas} />}
      {hovered && (
        <Tooltip at={hovered.at} within={[view.width, view.height]} title={hovered.text[0]}>
          {hovered.text[1]}
        </Tooltip>
      )}
    </div>
  );
}
