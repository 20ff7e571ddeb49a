// The tree alone, with what the pointer can do to it.
import type { ZoomTransform } from "d3-zoom";
import type { JSX } from "preact";
import { useContext, useMemo, useRef, useState } from "preact/hooks";
import type { NetworkView } from "#core";
import type { Box, Point } from "../../model/layout";
import { count } from "../../ui/format";
import { useSize } from "../../ui/use-size";
import type { Camera } from "../camera";
import { type Display, DisplayContext } from "../display";
import { useGestures } from "../gestures";
import type { Marks } from "../marks";
import type { Motion } from "../motion";
import type { Tool } from "../network-picture";
import { boostOf, Picture, useRestingView } from "../picture";
import type { View } from "../shapes";
import { labelledLinkAt } from "../svg-painter";
import { Tooltip } from "../tooltip";
import { layOutTree, TreeGeometry } from "./geometry";
import { treeLayers } from "./scene";

/** With more links than this, a canvas is quicker than SVG. */
const MOST_FOR_SVG = 400;

/** The tree is laid out in pixels, so its view is the camera alone. */
export function treeView(size: Point, { k, x, y }: ZoomTransform, display: Omit<Display, "embedded">): View {
  const [width, height] = size;
  const boost = boostOf(size, display.presenting);
  return { width, height, scale: k, offset: [x, y], boost, palette: display.palette, miniature: false };
}

interface Props {
  network: NetworkView;
  marks: Marks;
  covered: readonly Box[];
  motion: Motion | undefined;
  camera: Camera;
  tool: Tool;
}

export function TreePicture({ network, marks, covered, motion, camera, tool }: Props): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  const display = useContext(DisplayContext);
  const transform = camera.transform.value;
  const view = useMemo(() => treeView(size, transform, display), [size, transform, display]);
  const layout = useMemo(
    () => (size[0] > 0 ? layOutTree(network, marks, size, view.boost) : undefined),
    [network, marks.endpoints, marks.tree, size, view.boost],
  );
  const onCanvas = marks.tree.length > MOST_FOR_SVG;
  const painted = useRestingView(view, onCanvas, layout);
  const geometry = useMemo(() => layout && new TreeGeometry(network, layout, painted), [network, layout, painted]);

  const [hovered, setHovered] = useState<{ text: [string, string]; at: Point } | undefined>(undefined);
  useGestures(element, camera, {
    pick: (at, slack) =>
      labelledLinkAt(element.current, at) ??
      (layout && view !== painted ? new TreeGeometry(network, layout, view) : geometry)?.pick(at, slack),
    hover(picked, at) {
      setHovered(picked && !("virtualLink" in picked) ? { text: tool.describe(picked), at } : undefined);
    },
    click(picked, at) {
      if (!picked || !("virtualLink" in picked)) tool.click(picked, at);
    },
  });

  const summary = `The tree alone: ${count(marks.endpoints.length, "endpoint")} and ${count(marks.tree.length, "link")}`;
  return (
    <div ref={element} class="picture" role="img" aria-label={summary} data-pointing={hovered && ""}>
      {geometry && (
        <Picture
          layers={treeLayers({ geometry, marks, motion, covered })}
          painted={painted}
          view={view}
          onCanvas={onCanvas}
        />
      )}
      {hovered && (
        <Tooltip at={hovered.at} within={size} title={hovered.text[0]}>
          {hovered.text[1]}
        </Tooltip>
      )}
    </div>
  );
}
