import type { Shape, View } from "./shapes";

/** The land in view. */
export function landShapes(_view: View): Shape[] {
  return [];
}
