// The pointer while editing: empty space takes a node, and two nodes in turn take a link.
import { labelOf, linkBetween, linkName } from "../../model/network";
import type { Tool } from "../../stage/network-picture";
import { network } from "../../state/document";
import { addNode, editNetwork } from "../../state/editing";
import { drag, drop } from "../../state/positions";
import { selectedNode, toggleLink, toggleNode } from "../../state/selection";

/** The selected node, if a click on `node` would link the two. */
function partner(node: number): number | undefined {
  const first = selectedNode.value;
  return first === undefined || first === node || linkBetween(network.value, first, node) !== undefined
    ? undefined
    : first;
}

export const editTool: Tool = {
  describe(target) {
    if ("link" in target)
      return [linkName(network.value, target.link), "Click to price it, switch it off or delete it."];
    const first = partner(target.node);
    return [
      labelOf(network.value, target.node),
      first === undefined ? "Click to select it." : `Click to link it to ${labelOf(network.value, first)}.`,
    ];
  },
  click(target, at) {
    if (!target) return void addNode(at, false);
    if ("link" in target) return toggleLink(target.link);
    const first = partner(target.node);
    if (first === undefined) toggleNode(target.node);
    else editNetwork({ kind: "addLink", ends: [first, target.node] }, { select: false });
  },
  drag,
  drop,
};
