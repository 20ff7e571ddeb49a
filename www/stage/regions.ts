// The balls and regions that grow round the endpoints, each as a tint of its own under the network.
import type { Frame, NetworkView, Region } from "#core";
import { clamp } from "../ui/format";
import type { Geometry } from "./geometry";
import { grown, MOST_GROWING, type Shoot, shootsOf, waveCount } from "./growth";
import { GROW, type Motion, passed } from "./motion";
import { type Palette, REGION_HUES } from "./palette";
import { Batches, line, round, type Shape, type Stroke } from "./shapes";

/** With more regions than this, those of one colour are painted together. */
const MOST_PAINTED_APART = 40;

/** The tints are see-through, so that it shows where several balls hold one node. */
export function regionStyle(palette: Palette, index: number, frozen: boolean): Stroke {
  return { stroke: frozen ? palette.router : REGION_HUES[index % REGION_HUES.length], opacity: 0.3 };
}

/** For each region: the links that it had before the step, and those that it grows along now. */
function split(network: NetworkView, regions: readonly Region[], previous: Frame | undefined) {
  const earlier = new Map(previous?.regions.map(({ centre, links }) => [centre, links.length]));
  const sizeBefore = ({ centre, links }: Region) => (previous ? (earlier.get(centre) ?? 0) : links.length);
  const isTooMany = regions.reduce((sum, region) => sum + region.links.length - sizeBefore(region), 0) > MOST_GROWING;
  return regions.map((region): { old: readonly number[]; shoots: Shoot[] } => {
    const old = isTooMany ? region.links : region.links.slice(0, sizeBefore(region));
    const held = [region.centre, ...old.flatMap((link) => [...network.ends.slice(2 * link, 2 * link + 2)])];
    const added = region.links.slice(old.length);
    return { old, shoots: added.length ? shootsOf(network, added, held) : [] };
  });
}

export function regionTints(geometry: Geometry, frame: Frame, motion: Motion | undefined): Shape[] {
  const { palette, boost } = geometry.view;
  const parts = split(geometry.network, frame.regions, motion?.previous);
  const waves = passed(motion, GROW) * waveCount(parts.flatMap(({ shoots }) => shoots));
  const width = round(clamp(geometry.endpoint * 2.6 + 2, 5, 46 * boost));
  const apart: Shape[] = [];
  const together = new Batches();
  for (const [index, { centre, frozen }] of frame.regions.entries()) {
    const { old = [], shoots = [] } = parts[index] ?? {};
    const outlines = [
      // With its round ends, a line of no length is a disc.
      line(geometry.at(centre), geometry.at(centre)),
      ...old.filter((link) => geometry.shows(link)).map((link) => geometry.line(link)),
      ...shoots.map((shoot) => grown(geometry, shoot, waves)),
    ];
    const style = { ...regionStyle(palette, index, frozen), width };
    if (frame.regions.length <= MOST_PAINTED_APART) apart.push({ d: outlines.join(""), ...style });
    else for (const d of outlines) together.add(d, style);
  }
  return [...apart, ...together.shapes()];
}
