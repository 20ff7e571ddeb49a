// Where the endpoints and the virtual links are: on a ring in step one, over the network in step two, or in between.
import type { ZoomTransform } from "d3-zoom";
import type { EndpointRow, Frame } from "#core";
import type { Point } from "../../model/layout";
import { labelOf } from "../../model/network";
import { clamp } from "../../ui/format";
import type { Geometry } from "../geometry";
import { textWidth } from "../labels";
import { eased, LIFT, type Motion, mix } from "../motion";
import { between, distance } from "../shapes";

/** A quadratic curve: its start, its control point and its end. */
export type Arc = readonly [from: Point, via: Point, to: Point];

/** How far a link on the ring bends towards the centre, as a part of the way there. */
const BEND = 0.25;

export const pointOn = ([from, via, to]: Arc, part: number): Point =>
  between(between(from, via, part), between(via, to, part), part);

/** The beginning of an arc, up to `part` of it. */
export const startOf = (arc: Arc, part: number): Arc => [arc[0], between(arc[0], arc[1], part), pointOn(arc, part)];

/** The control point of an arc that arches above the straight line between two points. */
export function archOver(from: Point, to: Point): Point {
  const [x, y] = between(from, to, 0.5);
  const bow = Math.min(0.55, 210 / (distance(from, to) || 1)) * (to[0] > from[0] ? 1 : -1);
  return [x + bow * (to[1] - from[1]), y - bow * (to[0] - from[0])];
}

/** The room for names is judged by the first so many. */
const MOST_MEASURED = 40;
/** Up to this many endpoints all lift off at once, and wait on the ring for their turn. */
const MOST_LIFTED_AT_ONCE = 5;
/** Of more, this many lift off first and each of the others when it joins, so that every search fills the ring. */
const FIRST_LIFTED = 4;

/** How many of `count` endpoints the ring holds. It is no whole number while the ring makes room for a newcomer. */
export function ringSize(count: number, frame: Frame | undefined, motion: Motion | undefined): number {
  if (count <= MOST_LIFTED_AT_ONCE || !frame?.virtualInFront) return count;
  const sizeIn = ({ joined }: Frame) => Math.max(FIRST_LIFTED, joined);
  return motion ? mix(sizeIn(motion.previous), sizeIn(frame), eased(motion, LIFT)) : sizeIn(frame);
}

/** The endpoints in their given order, clockwise from the upper left. */
export class Ring {
  readonly centre: Point;
  private readonly radii: Point;
  /** The distance between neighbours. */
  readonly spacing: number;
  /** Half the side of an endpoint's mark. */
  readonly half: number;
  /** The width of the link that reserves the most. */
  readonly thick: number;
  readonly type: number;

  /** The ring takes the part of the picture that is above `bottom`, and has a camera of its own. */
  constructor(
    private readonly geometry: Geometry,
    readonly endpoints: readonly EndpointRow[],
    readonly size: number,
    bottom: number,
    camera: ZoomTransform,
  ) {
    const { width, boost } = geometry.view;
    const names = endpoints.slice(0, MOST_MEASURED).map(({ node }) => labelOf(geometry.network, node));
    const nameWidth = Math.max(0, ...names.map((name) => textWidth(name, 12.5 * boost, true)));
    const sideMargin = Math.min(width * 0.24, clamp(nameWidth, 70 * boost, 170 * boost) + 24 * boost);
    // Four endpoints stand at the corners of a box, which leaves the ring's own top and sides empty.
    const reach = size < 4 ? 1 : mix(1.3, 1, clamp(size - 4, 0, 1));
    const fullness = clamp((size - 4) / 8, 0, 1);
    const tall = Math.max(30, bottom / 2 - 40 * boost) * reach;
    const wide = Math.min((width / 2 - sideMargin) * reach, tall * mix(1.7, 2.9, fullness));
    this.centre = camera.apply([width / 2, bottom / 2]);
    this.radii = [camera.k * wide, camera.k * tall];
    this.spacing = (Math.PI * (this.radii[0] + this.radii[1])) / Math.max(4, size);
    // Short names are written inside the marks.
    const largest = names.every(({ length }) => length <= 2) ? mix(17, 12, fullness) : mix(10, 8, fullness);
    this.half = clamp(this.spacing * 0.12, 1.2, largest * boost);
    this.thick = clamp(this.spacing * 0.06, 1, mix(9, 6, fullness) * boost);
    this.type = clamp(11 + this.spacing / 90, 11.5, 14.5) * boost;
  }

  /** `endpoint` is a place in the given order. `lift` is 0 on the network and 1 on the ring. */
  at(endpoint: number, lift = 1): Point {
    const angle = Math.PI * (1 + (2 * endpoint + (this.size > 2 ? 1 : 0)) / this.size);
    const onRing: Point = [
      this.centre[0] + this.radii[0] * Math.cos(angle),
      this.centre[1] + this.radii[1] * Math.sin(angle),
    ];
    const own = this.liftOf(endpoint, lift);
    return own === 1 ? onRing : between(this.geometry.at(this.endpoints[endpoint]?.node ?? 0), onRing, own);
  }

  /** An endpoint for which the ring has no place yet stays on the network. */
  liftOf = (endpoint: number, lift: number): number => lift * clamp(this.size - endpoint, 0, 1);

  /** The places in the given order of the endpoints that are on the ring, or on their way to it. */
  places = (): number[] => Array.from({ length: Math.ceil(this.size) }, (_, place) => place);

  halfAt = (lift: number): number => mix(this.geometry.endpoint, this.half, lift);

  /** It starts at the later endpoint, from which a new link grows. */
  arc([earlier, later]: readonly [number, number], lift = 1): Arc {
    const from = this.at(later, lift);
    const to = this.at(earlier, lift);
    const bent = between(between(from, to, 0.5), this.centre, BEND);
    return [from, lift === 1 ? bent : between(archOver(from, to), bent, lift), to];
  }
}
