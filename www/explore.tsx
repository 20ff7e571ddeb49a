// The main view: settings, the picture with its player, and the result.

import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { AlgorithmPanel } from "./panels/algorithm-panel";
import { CostCard } from "./panels/cost-card";
import { DetailsPanel } from "./panels/details-panel";
import { EndpointsPanel } from "./panels/endpoints-panel";
import { LinkCard } from "./panels/link-card";
import { NetworkPanel } from "./panels/network-panel";
import { NodeCard } from "./panels/node-card";
import { Narration } from "./player/narration";
import { Player } from "./player/player";
import { Stage } from "./stage/stage";
import { network } from "./state/work";

export function Explore(): JSX.Element {
  // On a phone the settings are below the picture, which a new network should bring back into view.
  useEffect(() => void scrollTo(0, 0), [network.value.title]);
  return (
    <main class="workspace">
      <div class="centre">
        <Stage />
        <Narration />
      </div>
      <Player />
      <div class="column results">
        <CostCard />
        <LinkCard />
        <NodeCard />
        <DetailsPanel />
      </div>
      <div class="column settings">
        <NetworkPanel />
        <EndpointsPanel />
        <AlgorithmPanel />
      </div>
    </main>
  );
}
