// Where the small picture goes, and how the large one makes room for it.
import { zoomIdentity } from "d3-zoom";
import type { Box, Layout, Point } from "../model/layout";
import { clamp } from "../ui/format";
import type { Display } from "./display";
import { viewOf } from "./picture";

const GAP = 8;
/** Room for a node's mark and some of its label. */
const CLEARANCE = 26;

export function insetBox(width: number): Box {
  const size = clamp(width * 0.2, 104, 280);
  return { left: width - GAP - size, top: GAP, right: width - GAP, bottom: GAP + size * 0.8 };
}

/** `layout`, with its bounds stretched up or to the right just enough for the inset to hide none of `nodes`. */
export function clearOfInset(
  layout: Layout,
  points: Float32Array,
  nodes: readonly number[],
  size: Point,
  display: Display,
): Layout {
  const inset = insetBox(size[0]);
  const { left, top, right, bottom } = layout.bounds;
  for (let more = 0; more < 1; more += 0.04) {
    for (const bounds of [
      { ...layout.bounds, top: top - more * (bottom - top) },
      { ...layout.bounds, right: right + more * (right - left) },
    ]) {
      const { scale, offset } = viewOf(bounds, size, zoomIdentity, display);
      const hidden = (node: number) =>
        offset[0] + scale * (points[2 * node] ?? 0) > inset.left - CLEARANCE &&
        offset[1] + scale * (points[2 * node + 1] ?? 0) < inset.bottom + CLEARANCE;
      if (!nodes.some(hidden)) return more ? { ...layout, bounds } : layout;
    }
  }
  return layout;
}
