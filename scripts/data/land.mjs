// Coasts and borders, from Natural Earth. www/stage/land.ts describes the format.
import { fromNpm } from "./sources.mjs";

/** @typedef {[number, number]} Point */

/** Four to each unit of the map. */
const STEPS_PER_DEGREE = 40;
const SOUTHMOST = -58;

/**
 * Where networks of one small country are common, as west, south, east and north.
 * @type {[number, number, number, number][]}
 */
const DETAILED = [
  [-11, 35, 31, 61],
  [-126, 24, -66, 50],
  [125, 30, 146, 46],
];

/**
 * How far the simplified line may lie from the true one at a place, in steps.
 * @param {Point} place
 */
function toleranceAt([longitude, latitude]) {
  for (const [west, south, east, north] of DETAILED) {
    if (longitude > west && longitude < east && latitude > south && latitude < north) return 0.8;
  }
  const isFarNorth = latitude > 71 || (latitude > 58 && (longitude < -26 || longitude > 40));
  return isFarNorth ? 16 : 3;
}

/**
 * Mercator's projection, as in src/layout/mercator.rs. A line runs on past the date line.
 * @param {Point[]} line
 */
function projected(line) {
  let unwrapped = line[0]?.[0] ?? 0;
  return line.map(([longitude, latitude]) => {
    // Of the longitudes that name this meridian, take the one nearest to the previous point's.
    unwrapped = longitude + 360 * Math.round((unwrapped - longitude) / 360);
    const down = (-Math.asinh(Math.tan((latitude * Math.PI) / 180)) * 180) / Math.PI;
    return {
      x: unwrapped * STEPS_PER_DEGREE,
      y: down * STEPS_PER_DEGREE,
      tolerance: toleranceAt([longitude, latitude]),
    };
  });
}

/**
 * Douglas and Peucker's method, with a tolerance for each point.
 * @param {ReturnType<typeof projected>} line
 * @returns {ReturnType<typeof projected>}
 */
function simplified(line) {
  const first = line[0];
  const last = line.at(-1);
  if (!first || !last || line.length < 3) return line;
  const dx = last.x - first.x;
  const dy = last.y - first.y;
  // Each point's distance from the segment between the ends, over its tolerance.
  const errors = line.map(({ x, y, tolerance }) => {
    const along = Math.min(1, Math.max(0, ((x - first.x) * dx + (y - first.y) * dy) / (dx * dx + dy * dy || 1)));
    return Math.hypot(x - first.x - along * dx, y - first.y - along * dy) / tolerance;
  });
  const worst = Math.max(...errors);
  if (worst <= 1) return [first, last];
  const at = errors.indexOf(worst);
  return [...simplified(line.slice(0, at + 1)), ...simplified(line.slice(at)).slice(1)];
}

/**
 * @param {Point[][]} lines
 * @param {number} fewest the points that a line needs to be kept
 */
function written(lines, fewest) {
  return lines
    .filter((line) => line.every(([, latitude]) => latitude > SOUTHMOST))
    .map((line) => simplified(projected(line)).map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) })))
    .filter((line) => line.length >= fewest)
    .map((line) => line.flatMap(({ x, y }, i) => [x - (line[i - 1]?.x ?? 0), y - (line[i - 1]?.y ?? 0)]))
    .map((steps) => steps.map(encoded).join(""))
    .join("\n");
}

/**
 * A number in the encoded polyline format.
 * @param {number} step
 */
function encoded(step) {
  let text = "";
  let rest = step < 0 ? -2 * step - 1 : 2 * step;
  for (; rest >= 32; rest >>= 5) text += String.fromCharCode(95 + (rest & 31));
  return text + String.fromCharCode(63 + rest);
}

export function land() {
  const { feature, mesh } = fromNpm("topojson-client", "3.1.0");
  const world = fromNpm("world-atlas", "2.0.2", "countries-50m.json");
  const coasts = feature(world, world.objects.land).features[0].geometry.coordinates.flat();
  /** @type {(a: object, b: object) => boolean} */
  const differ = (a, b) => a !== b;
  const borders = mesh(world, world.objects.countries, differ).coordinates;
  return `${written(coasts, 4)}\n\n${written(borders, 2)}\n`;
}
