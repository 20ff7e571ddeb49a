// An annotation's shapes and labels, for one scene.
import type { Box } from "../model/layout";
import type { Annotation, Places } from "./annotation";
import type { Geometry } from "./geometry";
import { Labels, textWidth } from "./labels";
import { around, type Shape } from "./shapes";
import type { Ring } from "./virtual/ring";

/** With more nodes than this, a label may cover one. */
const MOST_NODES_AVOIDED = 200;

export function placesOf(geometry: Geometry, ring: Ring): Places {
  const { network, view, router, endpoint, thick } = geometry;
  return { network, view, router, endpoint, thick, at: (node) => geometry.at(node), arc: (ends) => ring.arc(ends) };
}

/** `written` are the picture's own labels. */
export function annotationLabels(
  annotation: Annotation,
  geometry: Geometry,
  ring: Ring,
  written: readonly Shape[],
  covered: readonly Box[],
): Shape[] {
  const labels = new Labels(geometry.view, geometry.type, covered);
  for (const shape of written) {
    if (!("text" in shape)) continue;
    const halfWidth = textWidth(shape.text, shape.size, shape.bold) / 2;
    labels.placer.block(
      around([shape.at[0] + halfWidth, shape.at[1]], halfWidth + 0.6 * shape.size, 0.75 * shape.size),
    );
  }
  const nodes = geometry.network.ids.length > MOST_NODES_AVOIDED ? [] : geometry.network.ids.keys();
  for (const node of nodes) labels.placer.block(around(geometry.at(node), geometry.endpoint));
  annotation.write?.(placesOf(geometry, ring), labels);
  return labels.shapes;
}
