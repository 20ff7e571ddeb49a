// The pointer while links are being chosen: a click puts one in, or takes it out.
import { labelOf, linkName } from "../../model/network";
import type { Tool } from "../../stage/network-picture";
import { network } from "../../state/document";
import { drag, drop } from "../../state/positions";

export function linkTool(chosen: readonly number[], toggle: (link: number) => void): Tool {
  return {
    describe(target) {
      if ("node" in target) return [labelOf(network.value, target.node), ""];
      const hint = chosen.includes(target.link) ? "Click to take it out." : "Click to put it in.";
      return [linkName(network.value, target.link), target.link < network.value.linksOn ? hint : "Switched off."];
    },
    click(target) {
      if (target && "link" in target && target.link < network.value.linksOn) toggle(target.link);
    },
    drag,
    drop,
  };
}
