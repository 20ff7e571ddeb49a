// The pointer while a question of Predict is open: a click on the picture answers it.
import { labelOf } from "../../model/network";
import type { Tool } from "../../stage/network-picture";
import { network, request } from "../../state/document";
import { showError } from "../../state/messages";
import { type ActiveQuestion, answer, pickForTraffic, toggleAnswerLink } from "../../state/predict";
import { namerOf } from "../search-tree/shown";
import { exploreTool } from "./explore-tool";
import { linkTool } from "./link-tool";

/** It names what is pointed at, and tells no reservation. */
const namingTool: Tool = { describe: (target) => [exploreTool.describe(target)[0], ""], click() {} };

const isEndpoint = (node: number): boolean => request.value.endpoints.some((row) => row.node === node);

function trafficTool(sender: number | undefined): Tool {
  return {
    describe(target) {
      if (!("node" in target) || !isEndpoint(target.node)) return namingTool.describe(target);
      const name = labelOf(network.value, target.node);
      if (sender === undefined) return [name, "Click to let it send."];
      return [name, sender === target.node ? "Click to take it back." : "Click to let it receive."];
    },
    click(target) {
      if (target && "node" in target && isEndpoint(target.node)) pickForTraffic(target.node).catch(showError);
    },
  };
}

function virtualLinkTool(options: [number, number][]): Tool {
  return {
    ...namingTool,
    virtual: {
      targets: options,
      describe: (ends) => [ends.map(namerOf(request.value)).join(" – "), "Click to let it enter."],
      click(ends) {
        const option = options.findIndex((other) => String(other) === String(ends));
        if (option >= 0) answer({ option }).catch(showError);
      },
    },
  };
}

export function answerTool({ question: { wanted }, links, sender }: ActiveQuestion): Tool {
  switch (wanted.kind) {
    case "links":
      return linkTool(links, toggleAnswerLink);
    case "traffic":
      return trafficTool(sender);
    case "virtualLink":
      return virtualLinkTool(wanted.options);
    default:
      return namingTool;
  }
}
