// The card of whatever is selected.
import { computed } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { validSelectedLink, virtualCut } from "../../state/cut";
import { selectedNode } from "../../state/selection";
import { LinkCard } from "./link-card";
import { NodeCard } from "./node-card";
import { VirtualLinkCard } from "./virtual-link-card";

export const hasSelectionCard = computed(
  () => validSelectedLink.value !== undefined || virtualCut.value !== undefined || selectedNode.value !== undefined,
);

/** `otherwise` takes its place while nothing is selected. */
export function SelectionCard({ otherwise }: { otherwise?: ComponentChildren }): JSX.Element {
  if (validSelectedLink.value !== undefined) return <LinkCard link={validSelectedLink.value} />;
  if (virtualCut.value) return <VirtualLinkCard cut={virtualCut.value} />;
  if (selectedNode.value !== undefined) return <NodeCard node={selectedNode.value} />;
  return <>{otherwise}</>;
}
