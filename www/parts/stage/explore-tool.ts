// The usual meaning of the pointer: nodes become endpoints, links explain their reservation.

import { labelOf, linkName } from "../../model/network";
import type { Tool } from "../../stage/network-picture";
import { network, request } from "../../state/document";
import { toggleEndpoint } from "../../state/editing";
import { drag, drop } from "../../state/positions";
import { finalResult } from "../../state/result";
import { clearSelection, selectNode, toggleLink, toggleVirtualLink } from "../../state/selection";
import { number } from "../../ui/format";

export const exploreTool: Tool = {
  describe(target) {
    if ("node" in target) {
      const hose = request.value.endpoints.find(({ node }) => node === target.node);
      const hint = hose
        ? `In ${number(hose.ingress)}, out ${number(hose.egress)} Mbps. Click to remove this endpoint.`
        : "Click to make it an endpoint.";
      return [labelOf(network.value, target.node), hint];
    }
    const used = finalResult.value?.report.links.find(({ link }) => link === target.link);
    const hint = used
      ? `Reserves ${number(used.forward)} + ${number(used.backward)} Mbps. Click to see why.`
      : target.link < network.value.linksOn
        ? "Not in the tree."
        : "Switched off.";
    return [linkName(network.value, target.link), hint];
  },
  click(target) {
    if (!target) selectNode(undefined);
    else if ("node" in target) toggleEndpoint(target.node);
    else toggleLink(target.link);
  },
  virtual: {
    describe(ends) {
      const names = ends.map((end) => labelOf(network.value, request.value.endpoints[end]?.node ?? 0));
      return [names.join(" – "), "A virtual link. Click to see where its number comes from."];
    },
    click: (ends) => (ends ? toggleVirtualLink(ends) : clearSelection()),
  },
  drag,
  drop,
};
