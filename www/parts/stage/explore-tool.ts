// The usual meaning of the pointer: a click selects a node or a link, and changes nothing.

import { capacityOf } from "../../model/limits";
import { labelOf, linkName } from "../../model/network";
import { isBareTree } from "../../model/plan";
import type { Tool } from "../../stage/network-picture";
import { network, request } from "../../state/document";
import { failureStep } from "../../state/failures";
import { drag, drop } from "../../state/positions";
import { finalResult } from "../../state/result";
import { clearSelection, toggleLink, toggleNode, toggleVirtualLink } from "../../state/selection";
import { embedded } from "../../state/view";
import { number } from "../../ui/format";

export const exploreTool: Tool = {
  describe(target) {
    if ("node" in target) {
      const hose = request.value.endpoints.find(({ node }) => node === target.node);
      const about = hose ? `In ${number(hose.ingress)}, out ${number(hose.egress)} Mbps.` : "A router.";
      // An embedded page has no cards.
      const hint = embedded.value ? "" : ` Click to ${hose ? "change its hose" : "select it"}.`;
      return [labelOf(network.value, target.node), about + hint];
    }
    const used = finalResult.value?.report.links.find(({ link }) => link === target.link);
    const action = failureStep(finalResult.value, target.link) === undefined ? "see why" : "break it";
    const capacity = capacityOf(network.value, target.link);
    const ofCapacity = capacity === undefined ? "" : `, of ${number(capacity)} each way`;
    const hint = used
      ? `Reserves ${number(used.forward)} + ${number(used.backward)} Mbps${ofCapacity}. Click to ${action}.`
      : target.link < network.value.linksOn
        ? `Not in the ${isBareTree(request.value) ? "tree" : "plan"}.`
        : "Switched off.";
    return [linkName(network.value, target.link), hint];
  },
  click(target) {
    if (!target) clearSelection();
    else if ("node" in target) toggleNode(target.node);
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
