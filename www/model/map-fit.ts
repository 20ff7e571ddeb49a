// The part of a map that the picture shows: the endpoints and their tree, spread out if they would be a strip.
import { type Bounds, type Box, boundsOf, type Point } from "./layout";
import { AxisWarp, type Warp, warped } from "./warp";

/** The fit is judged in a picture of this many pixels, so that a map has the same shape on every screen. */
const WIDTH = 660;
const HEIGHT = 420;
/** In pixels. Sites whose nearest neighbours are typically further off than this need no spreading. */
const ROOMY_GAP = 30;
/** A map is left to scale unless spreading it moves neighbours this many times further apart. */
const LEAST_GAIN = 1.2;
/** Along each axis, the density of sites is smoothed over this part of their range. */
const BLUR = 0.035;
/** How much more one axis may be stretched than the other, to fill the picture. */
const MOST_STRETCH = 2.4;
/** The density and the gaps are measured on at most this many sites. */
const SAMPLE = 150;

const boxOf = (sites: readonly Point[]): Box => boundsOf(Float32Array.from(sites.flat()));

/** The geometric mean of the distance from a site to its nearest neighbour, in pixels. */
function typicalGap(sites: readonly Point[]): number {
  const { left, top, right, bottom } = boxOf(sites);
  const scale = Math.min(WIDTH / (right - left), HEIGHT / (bottom - top));
  const logarithms = sites.flatMap(([x, y]) => {
    const gaps = sites.map((other) => Math.hypot(other[0] - x, other[1] - y)).filter((gap) => gap > 0);
    return gaps.length ? [Math.log(scale * Math.min(...gaps))] : [];
  });
  return Math.exp(logarithms.reduce((sum, value) => sum + value, 0) / logarithms.length);
}

function spreading(sites: readonly Point[], { left, top, right, bottom }: Box): Warp {
  // Sites in a row have no range across it.
  const blurX = BLUR * Math.max(right - left, (bottom - top) / 3);
  const blurY = BLUR * Math.max(bottom - top, (right - left) / 3);
  const xs = [left, right, ...sites.map(([x]) => x)];
  const ys = [top, bottom, ...sites.map(([, y]) => y)];
  const x = new AxisWarp(xs, blurX);
  const y = new AxisWarp(ys, blurY);
  const filling = ((x.apply(right) - x.apply(left)) * HEIGHT) / ((y.apply(bottom) - y.apply(top)) * WIDTH);
  const stretch = Math.min(MOST_STRETCH, Math.max(1 / MOST_STRETCH, filling));
  return { x, y: new AxisWarp(ys, blurY, stretch) };
}

/** What to fit into the picture to show `sites`. It is at least `least` wide and high, so that some land is seen. */
export function fitTo(sites: readonly Point[], least: number): Bounds {
  const box = boxOf(sites);
  const padX = Math.max(0, least - (box.right - box.left)) / 2;
  const padY = Math.max(0, (least * HEIGHT) / WIDTH - (box.bottom - box.top)) / 2;
  const toScale = { left: box.left - padX, top: box.top - padY, right: box.right + padX, bottom: box.bottom + padY };
  if (padX > 0 && padY > 0) return toScale;

  const stride = Math.ceil(sites.length / SAMPLE);
  const sample = sites.filter((_, i) => i % stride === 0);
  const gap = typicalGap(sample);
  if (!(gap < ROOMY_GAP)) return toScale;
  const warp = spreading(sample, box);
  const gain = typicalGap(sample.map((site) => warped(warp, site))) / gap;
  return gain >= LEAST_GAIN ? { ...boxOf(sites.map((site) => warped(warp, site))), warp } : toScale;
}
