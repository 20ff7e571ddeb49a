// The main view: settings, the picture with its player, and the result.
import type { ComponentChildren, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { AlgorithmPanel } from "../../parts/panels/algorithm-settings";
import { EndpointsPanel } from "../../parts/panels/endpoints-panel";
import { Narration } from "../../parts/player/narration";
import { Player } from "../../parts/player/player";
import { Stage } from "../../parts/stage/stage";
import { network } from "../../state/document";
import { CostCard } from "./cost-card";
import { DetailsPanel } from "./details-panel";
import { LinkCard } from "./link-card";
import { NodeCard } from "./node-card";
import { VirtualLinkCard } from "./virtual-link-card";

export function Explore({ networkPanel }: { networkPanel: ComponentChildren }): JSX.Element {
  // On a phone the settings are below the picture, which a new network should bring back into view.
  useEffect(() => void scrollTo(0, 0), [network.value.title]);
  return (
    <main class="view">
      <div class="centre">
        <Stage />
        <Narration />
      </div>
      <Player />
      <div class="column results">
        <CostCard />
        <LinkCard />
        <VirtualLinkCard />
        <NodeCard />
        <DetailsPanel />
      </div>
      <div class="column settings">
        {networkPanel}
        <EndpointsPanel />
        <AlgorithmPanel />
      </div>
    </main>
  );
}
