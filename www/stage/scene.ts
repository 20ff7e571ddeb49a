// The whole picture as a stack of layers. The screen keeps each layer until what it needs changes; an export flattens them.
import type { EndpointRow, Frame } from "#core";
import type { Box } from "../model/layout";
import { annotationLabels, placesOf } from "./annotating";
import type { Annotation } from "./annotation";
import { noteBadges } from "./badges";
import { failedLinkSign, takeover } from "./failure";
import type { Geometry } from "./geometry";
import { growingTree, type TreeChange, treeChange } from "./growth";
import { landShapes } from "./land";
import type { Marks } from "./marks";
import { GROW, liftOf, type Motion, mix, PATH, passed, TAKEOVER, WIDEN } from "./motion";
import { networkLabels } from "./network-labels";
import { bareNetwork, markedLinks, markedNodes, underlay, wideningLink } from "./network-scene";
import { arcFalls, distances, fallingArc, foundPath, searchWash } from "./path-search";
import { regionTints } from "./regions";
import type { Shape } from "./shapes";
import { ringEndpoints } from "./virtual/endpoints";
import { type VirtualPicture, virtualLinks } from "./virtual/links";
import { poseOf } from "./virtual/poses";
import type { Ring } from "./virtual/ring";

/** The opacity of the network behind the ring. */
const FADED = 0.09;

export interface Scene {
  geometry: Geometry;
  ring: Ring;
  onMap: boolean;
  marks: Marks;
  motion: Motion | undefined;
  /** Where controls lie over the picture, and no label may go. */
  covered: readonly Box[];
}

export interface SceneLayer {
  shapes(): readonly Shape[];
  /** The shapes stay the same for as long as these do. */
  needs: readonly unknown[];
  opacity: number;
}

/** `make`, called once for each object. */
function remembered<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    const value = known.get(key) ?? make(key);
    known.set(key, value);
    return value;
  };
}

const withFrame = (change: (frame: Frame) => Partial<Frame>) =>
  remembered((marks: Marks): Marks => ({ ...marks, frame: marks.frame && { ...marks.frame, ...change(marks.frame) } }));

const beforeWidening = withFrame(({ reserved }) => ({ reserved: reserved - 1 }));
const beforeFound = withFrame(({ links }) => ({ links: links.filter(({ role }) => role !== "enters"), path: [] }));
const beforeTakeover = withFrame(({ links, loads }) => {
  const kept = links.filter(({ role }) => role !== "enters");
  const isKept = new Set(kept.map(({ link }) => link));
  return { links: kept, loads: loads?.filter(({ link }) => isKept.has(link)) };
});
const beforeLanding = remembered((previous: Frame) => withFrame(() => ({ links: previous.links, path: [] })));
const beforeGrowth = remembered(({ shoots }: TreeChange) => {
  const growing = new Set(shoots.map(({ link }) => link));
  return withFrame(({ links }) => ({ links: links.filter(({ link, role }) => role === "best" || !growing.has(link)) }));
});

/** The marks for the layers that do not move. They hold back a step's outcome until its motion has shown it. */
function stillMarks(marks: Marks, motion: Motion | undefined, change: TreeChange | undefined): Marks {
  const { frame } = marks;
  if (!frame || !motion) return marks;
  if (change) return beforeGrowth(change)(marks);
  if (frame.cut && passed(motion, WIDEN) < 1) return beforeWidening(marks);
  if (frame.failed !== undefined && passed(motion, TAKEOVER.grow) < 1) return beforeTakeover(marks);
  if (frame.spread.length && passed(motion, PATH.found) < 1) return beforeFound(marks);
  if (arcFalls(frame) && passed(motion, PATH.fall) < 1) return beforeLanding(motion.previous)(marks);
  return marks;
}

/** The frame without the virtual link that is falling onto its path, which is drawn apart. */
const withoutActiveLink = remembered(
  (frame: Frame): Frame => ({ ...frame, virtualLinks: frame.virtualLinks.filter(({ role }) => role !== "active") }),
);

/** The most that a link between these endpoints can reserve: the lesser of all they receive and all they send. */
function largestLoad(endpoints: readonly EndpointRow[]): number {
  const total = (hose: "ingress" | "egress") => endpoints.reduce((sum, row) => sum + row[hose], 0);
  return Math.min(total("ingress"), total("egress")) || 1;
}

function virtualPicture({ geometry, ring, marks, motion }: Scene, frame: Frame, lift: number): VirtualPicture {
  const { view } = geometry;
  const falls = arcFalls(frame);
  const pose = poseOf(
    falls ? withoutActiveLink(frame) : frame,
    falls ? undefined : motion,
    largestLoad(marks.endpoints.slice(0, frame.joined)),
    view.palette,
  );
  const picture = { view, ring, lift, frame, pose, firstSide: new Set(frame.cutOff), selected: undefined };
  if (!marks.virtualCut) return picture;
  const placeOf = new Map(ring.endpoints.map(({ node }, place) => [node, place]));
  const [earlier = 0, later = 0] = marks.virtualCut.ends.map((node) => placeOf.get(node));
  const firstSide = new Set(marks.virtualCut.sides[0].nodes.map((node) => placeOf.get(node) ?? 0));
  return { ...picture, pose: { ...pose, tint: 1, diameter: 0 }, firstSide, selected: [earlier, later] };
}

/** From the bottom up. There are always as many. */
export function sceneLayers(scene: Scene): SceneLayer[] {
  const { geometry, ring, onMap, marks, covered } = scene;
  // A selected link's cut is shown on the finished tree, in place of the step.
  const frame = marks.cut ? undefined : marks.frame;
  const motion = frame && scene.motion;
  const lift = liftOf(frame, motion);
  const isGrowing = frame && motion && passed(motion, GROW) < 1;
  const change = isGrowing ? treeChange(geometry.network, frame, motion.previous) : undefined;
  const still = stillMarks(marks, motion, change);
  const hasVirtual = frame !== undefined && (lift > 0 || frame.virtualLinks.length > 0);
  let made: VirtualPicture | undefined;
  const virtual = (of: Frame) => (made ??= virtualPicture(scene, of, lift));

  const faded = mix(1, FADED, lift);
  const background = (shapes: () => Shape[], needs: unknown[]): SceneLayer => ({ shapes, needs, opacity: faded });
  const onNetwork = (shapes: () => readonly Shape[], opacity = 1): SceneLayer => ({
    shapes: lift === 1 ? () => [] : shapes,
    needs: lift === 1 ? [] : [geometry, still, covered, lift > 0],
    opacity,
  });
  const moving = (applies: unknown, shapes: (frame: Frame) => Shape[]): SceneLayer => ({
    shapes: () => (frame && applies ? shapes(frame) : []),
    needs: applies ? [geometry, ring, marks, motion, covered] : [],
    opacity: 1,
  });
  // An annotation is about the step's outcome, so it waits for the motion to end.
  const annotation = motion ? undefined : marks.annotation;
  const annotated = (shapes: (annotation: Annotation) => Shape[]): SceneLayer => ({
    shapes: () => (annotation ? shapes(annotation) : []),
    needs: annotation ? [geometry, ring, marks, covered] : [],
    opacity: 1,
  });
  const written = () =>
    frame && lift ? ringEndpoints(geometry.network, virtual(frame), covered) : labelsOf(geometry, still, covered);
  return [
    background(() => (onMap ? landShapes(geometry.view) : []), [onMap]),
    onNetwork(() => underlay(geometry, still)),
    moving(frame?.spread.length || frame?.regions.length, (frame) => [
      ...regionTints(geometry, frame, motion),
      ...searchWash(geometry, frame, motion),
    ]),
    background(() => bareNetwork(geometry), [geometry]),
    onNetwork(() => markedLinks(geometry, still)),
    moving(hasVirtual || frame?.path.length || (frame?.cut && motion) || change, (frame) => [
      ...(change && motion ? growingTree(geometry, change, motion) : []),
      ...(frame.cut && motion ? wideningLink(geometry, marks, motion) : []),
      ...(arcFalls(frame) ? fallingArc(geometry, frame, motion) : foundPath(geometry, frame, motion)),
      ...(hasVirtual ? virtualLinks(virtual(frame)) : []),
    ]),
    moving(frame?.failed !== undefined, (frame) => takeover(geometry, marks, frame, motion)),
    annotated(({ shapes }) => shapes(placesOf(geometry, ring))),
    onNetwork(() => (lift ? [] : markedNodes(geometry, still))),
    onNetwork(() => (lift ? [] : labelsOf(geometry, still, covered))),
    moving(lift || frame?.spread.length || frame?.notes.length, (frame) => {
      if (lift) return ringEndpoints(geometry.network, virtual(frame), covered);
      const labels = labelsOf(geometry, still, covered);
      return [...distances(geometry, frame, motion, labels, covered), ...noteBadges(geometry, frame, labels, covered)];
    }),
    moving(frame?.failed !== undefined, (frame) => failedLinkSign(geometry, frame, motion)),
    annotated((annotation) => annotationLabels(annotation, geometry, ring, written(), covered)),
  ];
}

let lastLabels: { inputs: unknown[]; shapes: Shape[] } | undefined;

/** The network's labels. The distances need them at every moment of a search, so the last ones are kept. */
function labelsOf(...inputs: Parameters<typeof networkLabels>): Shape[] {
  if (inputs[0].view.miniature) return [];
  if (!lastLabels?.inputs.every((input, i) => input === inputs[i]))
    lastLabels = { inputs, shapes: networkLabels(...inputs) };
  return lastLabels.shapes;
}

/** All the shapes of a scene, for an export. */
export const sceneShapes = (scene: Scene): Shape[] =>
  sceneLayers(scene).flatMap(({ shapes, opacity }) =>
    shapes().map((shape) =>
      opacity === 1 || "text" in shape ? shape : { ...shape, opacity: opacity * (shape.opacity ?? 1) },
    ),
  );
