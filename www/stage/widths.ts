// How wide a link is drawn.
import type { LinkReport } from "#core";
import type { Geometry } from "./geometry";
import { mix } from "./motion";

/** A link's width, from its reservation. `most` is what the widest link stands for. */
export function widthOf(geometry: Geometry, { forward, backward }: LinkReport, most: number): number {
  const least = Math.min(1.6 * geometry.view.boost, geometry.thick * 0.4);
  return mix(least, geometry.thick, (forward + backward) / most);
}

/** The part of a link's width that the intact network needs. */
export function workingPart({ forward, backward, spare }: LinkReport): number {
  const part = spare ? 1 - spare / (forward + backward) : 1;
  return part < 1e-9 ? 0 : part;
}
