// Where the endpoints and the virtual links are: on a ring in step one, over the network in step two, or in between.
import type { ZoomTransform } from "d3-zoom";
import type { EndpointRow } from "#core";
import type { Point } from "../../model/layout";
import { labelOf } from "../../model/network";
import { clamp } from "../../ui/format";
import type { Geometry } from "../geometry";
import { textWidth } from "../labels";
import { mix } from "../motion";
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
    bottom: number,
    camera: ZoomTransform,
  ) {
    const { width, boost } = geometry.view;
    const count = endpoints.length;
    const nameWidth = Math.max(
      0,
      ...endpoints.slice(0, 40).map(({ node }) => textWidth(labelOf(geometry.network, node), 12.5 * boost, true)),
    );
    // Four endpoints stand at the corners of a box, which leaves the ring's own top and sides empty.
    const reach = count === 3 || count === 4 ? 1.25 : 1;
    const sideMargin = Math.min(width * 0.24, clamp(nameWidth, 70 * boost, 170 * boost) + 24 * boost);
    const tall = Math.max(30, bottom / 2 - 40 * boost) * reach;
    const wide = Math.min((width / 2 - sideMargin) * reach, tall * (count > 6 ? 2.9 : 1.7));
    this.centre = camera.apply([width / 2, bottom / 2]);
    this.radii = [camera.k * wide, camera.k * tall];
    this.spacing = (Math.PI * (this.radii[0] + this.radii[1])) / Math.max(4, count);
    this.half = clamp(this.spacing * 0.12, 1.2, (count > 8 ? 8 : 17) * boost);
    this.thick = clamp(this.spacing * 0.06, 1, (count > 8 ? 6 : 9) * boost);
    this.type = clamp(11 + this.spacing / 90, 11.5, 15) * boost;
  }

  /** `endpoint` is a place in the given order. `lift` is 0 on the network and 1 on the ring. */
  at(endpoint: number, lift = 1): Point {
    const count = this.endpoints.length;
    const angle = Math.PI * (1 + (2 * endpoint + (count > 2 ? 1 : 0)) / count);
    const onRing: Point = [
      this.centre[0] + this.radii[0] * Math.cos(angle),
      this.centre[1] + this.radii[1] * Math.sin(angle),
    ];
    return lift === 1 ? onRing : between(this.geometry.at(this.endpoints[endpoint]?.node ?? 0), onRing, lift);
  }

  halfAt = (lift: number): number => mix(this.geometry.endpoint, this.half, lift);

  /** It starts at the later endpoint, from which a new link grows. */
  arc([earlier, later]: readonly [number, number], lift = 1): Arc {
    const from = this.at(later, lift);
    const to = this.at(earlier, lift);
    const bent = between(between(from, to, 0.5), this.centre, BEND);
    return [from, lift === 1 ? bent : between(archOver(from, to), bent, lift), to];
  }
}
