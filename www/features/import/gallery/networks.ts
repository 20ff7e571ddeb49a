// Opening a network of the gallery.
import { FIRST_DRAW } from "../../../model/draw";
import { type GalleryNetwork, scenarioOf } from "../../../model/gallery";
import { openScenarioObject } from "../../../state/open";

export function openFromGallery(network: GalleryNetwork): Promise<boolean> {
  // A tenth of the nodes would leave a small network two endpoints.
  const share = Math.ceil(100 * Math.max(0.2, Math.min(6 / network.nodes.length, 0.55))) / 100;
  return openScenarioObject(scenarioOf(network), { ...FIRST_DRAW, share });
}
