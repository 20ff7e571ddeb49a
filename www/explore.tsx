// The main view: settings, the picture with its player, and the result.

import type { JSX } from "preact";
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

export function Explore(): JSX.Element {
  return (
    <main class="workspace">
      <div class="column settings">
        <NetworkPanel />
        <EndpointsPanel />
        <AlgorithmPanel />
      </div>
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
    </main>
  );
}
