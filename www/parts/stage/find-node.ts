// Bringing a node into the middle of the large picture.
import { zoomIdentity } from "d3-zoom";
import type { Point } from "../../model/layout";
import { Geometry } from "../../stage/geometry";
import { boostOf, viewOf } from "../../stage/picture";
import { layOutTree } from "../../stage/tree/geometry";
import { network } from "../../state/document";
import { chooseTreeLayout, points } from "../../state/positions";
import { selectNode } from "../../state/selection";
import { display } from "./display";
import { fittedLayout } from "./framing";
import { cameras, resultMarks, sceneSize } from "./state";
import { showsTreeAlone } from "./tree-layout";

/** In pixels: how far apart its neighbours must be to be told apart, on the network and in the tree's rows. */
const CLEAR_SPACING = 70;
const CLEAR_ROW = 20;

/** Selects it too. For a node that the Tree layout leaves out, the network comes back. */
export function findNode(node: number): void {
  const size = sceneSize.value;
  const middle: Point = [size[0] / 2, size[1] / 2];
  const boost = boostOf(size, display.value.presenting);
  const tree = showsTreeAlone.value ? layOutTree(network.value, resultMarks.value, size, boost) : undefined;
  const inTree = tree?.byNode.get(node);
  if (tree && inTree) cameras.network.centreOn(inTree.at, middle, CLEAR_ROW / tree.row);
  else {
    if (tree) chooseTreeLayout(false);
    const { bounds, spacing } = fittedLayout.value;
    const view = viewOf(bounds, size, zoomIdentity, display.value);
    const at = new Geometry(network.value, points.value, spacing, view).at(node);
    cameras.network.centreOn(at, middle, CLEAR_SPACING / (view.scale * spacing));
  }
  selectNode(node);
}
