// A map that is not to scale: each axis is stretched where the sites crowd and shrunk where there are none.
// This is histogram equalisation of a smoothed density, so what lies west or north of a place still does.

type Point = readonly [x: number, y: number];

const CELLS = 256;
/** The scale follows the density to this power. At 1 the sites would be evenly spaced, and the land unrecognisable. */
const STRENGTH = 0.75;
/** The scale of an empty stretch, as a part of that of the most crowded one. */
const LEAST_SCALE = 0.08;

/** An increasing function that is linear within each of its cells, and goes on straight beyond the first and last. */
export class AxisWarp {
  private readonly start: number;
  private readonly cell: number;
  /** Where each boundary between cells is drawn. */
  private readonly drawn = [0];

  /** `sites` are smoothed over `blur`, which must be positive. The most crowded stretch gets the scale `peak`. */
  constructor(sites: readonly number[], blur: number, peak = 1) {
    this.start = Math.min(...sites) - blur;
    this.cell = (Math.max(...sites) + blur - this.start) / CELLS;
    const densities = Array.from({ length: CELLS }, (_, i) => {
      const middle = this.start + (i + 0.5) * this.cell;
      return sites.reduce((sum, site) => sum + Math.exp(-0.5 * ((site - middle) / blur) ** 2), 0);
    });
    const highest = Math.max(...densities);
    let total = 0;
    for (const density of densities) {
      total += peak * this.cell * (LEAST_SCALE + (1 - LEAST_SCALE) * (density / highest) ** STRENGTH);
      this.drawn.push(total);
    }
  }

  apply(value: number): number {
    const cells = (value - this.start) / this.cell;
    const index = Math.min(CELLS - 1, Math.max(0, Math.floor(cells)));
    const from = this.drawn[index] ?? 0;
    const to = this.drawn[index + 1] ?? 0;
    return from + (cells - index) * (to - from);
  }

  invert(value: number): number {
    const lastBelow = this.drawn.findLastIndex((boundary) => boundary <= value);
    const index = Math.min(CELLS - 1, Math.max(0, lastBelow));
    const from = this.drawn[index] ?? 0;
    const to = this.drawn[index + 1] ?? 0;
    return this.start + this.cell * (index + (value - from) / (to - from));
  }
}

export interface Warp {
  x: AxisWarp;
  y: AxisWarp;
}

export const warped = (warp: Warp | undefined, point: Point): Point =>
  warp ? [warp.x.apply(point[0]), warp.y.apply(point[1])] : point;

export const unwarped = (warp: Warp | undefined, point: Point): Point =>
  warp ? [warp.x.invert(point[0]), warp.y.invert(point[1])] : point;
