// Links that are new in a step grow along themselves, outward from what was there before.
import type { Frame, NetworkView, Role } from "#core";
import { endsOf } from "../model/network";
import { clamp } from "../ui/format";
import type { Geometry } from "./geometry";
import { GROW, type Motion, passed } from "./motion";
import { linkStyle } from "./roles";
import { Batches, between, line, type Shape } from "./shapes";

/** More new links than this appear at once, since they could not be painted in every frame. */
export const MOST_GROWING = 1500;

/** A link with the direction in which it grows. Those of one wave grow together, and the waves in turn from 0. */
export interface Shoot {
  link: number;
  from: number;
  to: number;
  wave: number;
}

/** Orders `links` by a breadth-first search from `starts`. A part that no start touches begins at its first link. */
export function shootsOf(network: NetworkView, links: readonly number[], starts: Iterable<number>): Shoot[] {
  const linksAt = new Map<number, number[]>();
  for (const link of links) {
    for (const end of endsOf(network, link)) linksAt.set(end, [...(linksAt.get(end) ?? []), link]);
  }
  const shoots = new Map<number, Shoot>();
  const spread = (sources: Iterable<number>) => {
    // A map visits the entries that are added while it is being read, so it serves as the queue.
    const waveAt = new Map([...sources].map((node) => [node, 0]));
    for (const [from, wave] of waveAt) {
      for (const link of linksAt.get(from) ?? []) {
        if (shoots.has(link)) continue;
        const to = endsOf(network, link).find((end) => end !== from) ?? from;
        shoots.set(link, { link, from, to, wave });
        if (!waveAt.has(to)) waveAt.set(to, wave + 1);
      }
    }
  };
  spread(starts);
  for (const link of links) if (!shoots.has(link)) spread([endsOf(network, link)[0]]);
  return [...shoots.values()];
}

/** How many waves there are. */
export const waveCount = (shoots: readonly Shoot[]): number =>
  shoots.reduce((most, { wave }) => Math.max(most, wave + 1), 0);

/** The outline of as much of a shoot as has grown when so many waves have passed. Empty if none has. */
export function grown(geometry: Geometry, { from, to, wave }: Shoot, waves: number): string {
  const part = clamp(waves - wave, 0, 1);
  return part > 0 ? line(geometry.at(from), between(geometry.at(from), geometry.at(to), part)) : "";
}

/** The roles of links that are drawn growing. */
const GROWS: ReadonlySet<Role> = new Set(["tree", "enters", "core", "candidate"]);

/** The links of a tree that change from one step to the next. */
export interface TreeChange {
  shoots: readonly (Shoot & { role: Role })[];
  gone: readonly { link: number; role: Role }[];
}

const changes = new WeakMap<Frame, { previous: Frame; change: TreeChange | undefined }>();

/** Undefined where nothing grows, or the step has a motion of its own. */
export function treeChange(network: NetworkView, frame: Frame, previous: Frame): TreeChange | undefined {
  const known = changes.get(frame);
  if (known?.previous === previous) return known.change;
  const hasOwnMotion = frame.joined > 0 || frame.path.length > 0 || frame.reserved > 0 || frame.failed !== undefined;
  const change = hasOwnMotion ? undefined : compare(network, frame, previous);
  changes.set(frame, { previous, change });
  return change;
}

function compare(network: NetworkView, frame: Frame, previous: Frame): TreeChange | undefined {
  const lines = ({ links }: Frame) =>
    new Map(links.filter(({ role }) => GROWS.has(role)).map(({ link, role }) => [link, role]));
  const before = lines(previous);
  const now = lines(frame);
  const marked = new Set(frame.links.filter(({ role }) => role !== "best").map(({ link }) => link));
  const added = [...now.keys()].filter((link) => !before.has(link));
  const gone = [...before].filter(([link]) => !marked.has(link)).map(([link, role]) => ({ link, role }));
  if (added.length === 0 || added.length + gone.length > MOST_GROWING) return undefined;

  const roots = frame.nodes.filter(({ role }) => role === "active" || role === "open").map(({ node }) => node);
  const order = shootsOf(network, [...now.keys()], roots).filter(({ link }) => !before.has(link));
  // A wave in which nothing is new takes no time.
  const waves = [...new Set(order.map(({ wave }) => wave))].sort((a, b) => a - b);
  const shoots = order.map((shoot) => ({
    ...shoot,
    wave: waves.indexOf(shoot.wave),
    role: now.get(shoot.link) ?? "tree",
  }));
  return { shoots, gone };
}

/** The new links as far as they have grown, and the fading links that they replace. */
export function growingTree(geometry: Geometry, { shoots, gone }: TreeChange, motion: Motion): Shape[] {
  const progress = passed(motion, GROW);
  const styleOf = (role: Role) => linkStyle(role, geometry.view.palette, geometry.plain);
  const batches = new Batches();
  const opacity = 1 - 2 * progress;
  if (opacity > 0) for (const { link, role } of gone) batches.add(geometry.line(link), { ...styleOf(role), opacity });
  const waves = progress * waveCount(shoots);
  for (const shoot of shoots) batches.add(grown(geometry, shoot, waves), styleOf(shoot.role));
  return batches.shapes().filter(({ d }) => d);
}
