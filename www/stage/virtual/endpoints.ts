// The endpoints while they are off the network, and what is written on the ring.
import type { NetworkView } from "#core";
import type { Box } from "../../model/layout";
import { labelOf } from "../../model/network";
import { Labels, type Row } from "../labels";
import { mix } from "../motion";
import { around, Batches, circle, cross, direction, polyline, type Shape, square } from "../shapes";
import { diameterArcs, LEAST_DETAILED_SPACING, type VirtualPicture } from "./links";
import { pointOn } from "./ring";

/** Where along a link its number may go, the best place first. */
const ALONG = [0.5, 0.38, 0.62, 0.27, 0.73, 0.18, 0.82];
const FROM_THE_END = [0.24, 0.34, 0.16, 0.44, 0.54, 0.64, 0.74];
/** Up to this many endpoints, a number is best in the middle of its link. */
const MOST_FOR_MIDDLES = 5;
/** With less room than this between neighbours, only the endpoints and links that the step is about are labelled. */
const LEAST_SPACING_FOR_NAMES = 34;
const LEAST_SPACING_FOR_LOADS = 50;
const LEAST_SPACING_FOR_HOSES = 85;
const RING_SAMPLES = 90;
const MOST_WAITING_SHOWN = 60;

function writeNames(
  labels: Labels,
  network: NetworkView,
  picture: VirtualPicture,
  namedInside: ReadonlySet<number>,
): void {
  const { ring, frame, view } = picture;
  const swapped = frame.virtualLinks.filter(({ role }) => role === "enters" || role === "leaves");
  const talkedOf = [frame.joined - 1, ...swapped.flatMap(({ ends }) => ends)];
  // With room for all, the order stays the same at every step, so that no name moves.
  const isRoomy = ring.spacing >= LEAST_SPACING_FOR_HOSES;
  const others = ring.spacing >= LEAST_SPACING_FOR_NAMES ? ring.places() : [];
  for (const endpoint of new Set([...(isRoomy ? [] : talkedOf), ...others])) {
    const row = ring.endpoints[endpoint];
    if (!row) continue;
    const hasJoined = endpoint < frame.joined;
    const quiet = (rows: Row[]) => (hasJoined ? rows : rows.map((one) => ({ ...one, fill: view.palette.quietInk })));
    const name = namedInside.has(endpoint) ? [] : [labels.nameRow(labelOf(network, row.node), hasJoined)];
    const at = ring.at(endpoint);
    const write = (rows: Row[]) =>
      labels.beside(quiet(rows), at, ring.half * 1.3 + 10 * view.boost, direction(ring.centre, at));
    const withHose =
      (isRoomy || talkedOf.includes(endpoint)) && write([...name, ...labels.hoseRows(row, !name.length)]);
    if (!withHose) write(name);
  }
}

function writeOnLinks(labels: Labels, picture: VirtualPicture): void {
  const { view, ring, pose, frame } = picture;
  const { palette, boost } = view;
  const looks = [...pose.links.values()];
  for (const { ends, crossed } of looks.filter(({ crossed }) => crossed)) {
    const size = Math.min(6 * boost, 2 + ring.half * 0.4);
    const centres = ALONG.map((part) => pointOn(ring.arc(ends), part));
    const centre = centres.find((one) => labels.placer.place([one], 3.6 * size, 3.6 * size));
    if (!centre) continue;
    const ink = { stroke: palette.leaves, opacity: crossed };
    labels.shapes.push({ d: circle(centre, size * 1.7), fill: palette.paper, width: 1.5, ...ink });
    labels.shapes.push({ d: cross(centre, size * 0.65), width: 2.4 * boost, ...ink });
  }
  // Links crowd together at a hub, so on a full ring each number goes towards the end that has fewer.
  const degrees = new Map<number, number>();
  for (const end of looks.flatMap(({ ends, solid }) => (solid ? ends : [])))
    degrees.set(end, (degrees.get(end) ?? 0) + 1);
  const placesAlong = ([earlier, later]: [number, number]) => {
    const towardsEarlier = Math.sign((degrees.get(later) ?? 0) - (degrees.get(earlier) ?? 0));
    if (frame.joined <= MOST_FOR_MIDDLES || !towardsEarlier) return ALONG;
    return FROM_THE_END.map((part) => (towardsEarlier > 0 ? 1 - part : part));
  };
  for (const { ends, load, colour } of looks) {
    if (load === undefined || (ring.spacing < LEAST_SPACING_FOR_LOADS && colour === palette.virtual)) continue;
    labels.tag([{ value: load }], colour, () => placesAlong(ends).map((part) => pointOn(ring.arc(ends), part)));
  }
  if (pose.diameter < 1 || !frame.longestPath.length) return;
  const row = { ...labels.nameRow(`diameter ${frame.longestPath.length - 1}`, false), fill: palette.ink };
  const spots = [0.5, 0.3, 0.7].flatMap((part) => diameterArcs(picture).map((arc) => pointOn(arc, part)));
  spots.some((spot) => labels.beside([row], spot, 14 * boost, direction(ring.centre, spot), 1, "forbid"));
}

export function ringEndpoints(network: NetworkView, picture: VirtualPicture, covered: readonly Box[]): Shape[] {
  const { view, ring, lift, frame, pose } = picture;
  const { palette, boost } = view;
  const half = ring.halfAt(lift);
  // On its way an endpoint keeps its name, wherever it passes.
  const labels = new Labels(view, ring.type, lift < 1 ? [] : covered);
  const marks = new Batches();
  const namedInside = new Set<number>();
  const joined = frame.virtualInFront ? frame.joined : ring.endpoints.length;
  if (frame.virtualInFront) {
    const newcomer = circle(ring.at(frame.joined - 1, lift), half * 1.45 + 3 * boost);
    marks.add(newcomer, { stroke: palette.virtual, width: 2.5 * boost, opacity: lift });
  }
  // Marks that touch are drawn as the line that they make, which is far quicker.
  const marksTouch = lift === 1 && ring.spacing < 2 * half;
  if (marksTouch) {
    const points = Array.from({ length: RING_SAMPLES + 1 }, (_, i) => ring.at((i * (ring.size - 1)) / RING_SAMPLES));
    marks.add(polyline(points), { stroke: palette.ink, width: 2 * half });
  }
  (marksTouch ? [] : ring.endpoints).forEach(({ node }, endpoint) => {
    const at = ring.at(endpoint, lift);
    if (endpoint >= ring.size) {
      // Its turn has yet to come, so it fades with the network. Many such marks would only blacken the map.
      const opacity = mix(1, ring.endpoints.length > MOST_WAITING_SHOWN ? 0 : 0.14, lift);
      if (opacity) marks.add(square(at, ring.halfAt(0)), { fill: palette.ink, opacity });
      return;
    }
    // An endpoint that has yet to join turns hollow as it arrives on the ring.
    const waits = endpoint >= joined && lift > 0.85;
    marks.add(
      square(at, half),
      waits ? { fill: palette.paper, stroke: palette.router, width: 1.2 } : { fill: palette.ink },
    );
    if (half > 8 && labels.inside(labelOf(network, node), at, half, waits ? palette.quietInk : palette.paper))
      namedInside.add(endpoint);
    if (ring.spacing >= LEAST_DETAILED_SPACING) labels.placer.block(around(at, half + 1));
  });
  if (lift < 1) return [...marks.shapes(), ...labels.shapes];

  if (ring.spacing >= LEAST_SPACING_FOR_NAMES) {
    for (const { ends } of [...pose.links.values()].filter(({ solid }) => solid)) {
      const arc = ring.arc(ends);
      for (let quarter = 0; quarter < 4; quarter++)
        labels.placer.avoid(pointOn(arc, quarter / 4), pointOn(arc, (quarter + 1) / 4));
    }
  }
  writeNames(labels, network, picture, namedInside);
  writeOnLinks(labels, picture);
  return [...marks.shapes(), ...labels.shapes];
}
