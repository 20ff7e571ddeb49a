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
 * How far a line may stray at a place, in steps.
 * @param {Point} place
 */
function toleranceAt([longitude, latitude]) {
  if (DETAILED.some(([w, s, e, n]) => longitude > w && longitude < e && latitude > s && latitude < n)) return 0.8;
  return latitude > 71 || (latitude > 58 && (longitude < -26 || longitude > 40)) ? 16 : 3;
}

/**
 * Mercator's projection, as in src/layout/mercator.rs. A line runs on past the date line.
 * @param {Point[]} line
 */
function projected(line) {
  let before = line[0]?.[0] ?? 0;
  return line.map(([longitude, latitude]) => {
    before = longitude + 360 * Math.round((before - longitude) / 360);
    const down = (-Math.asinh(Math.tan((latitude * Math.PI) / 180)) * 180) / Math.PI;
    return { x: before * STEPS_PER_DEGREE, y: down * STEPS_PER_DEGREE, tolerance: toleranceAt([longitude, latitude]) };
  });
}

/**
 * Douglas and Peucker's method, with a tolerance for each point.
 * @param {ReturnType<typeof projected>} line
 * @returns {ReturnType<typeof projected>}
 */
function simplified(line) {
  const [first, last] = [line[0], line.at(-1)];
  if (!first || !last || line.length < 3) return line;
  const [dx, dy] = [last.x - first.x, last.y - first.y];
  const strays = line.map(({ x, y, tolerance }) => {
    const along = Math.min(1, Math.max(0, ((x - first.x) * dx + (y - first.y) * dy) / (dx * dx + dy * dy || 1)));
    return Math.hypot(x - first.x - along * dx, y - first.y - along * dy) / tolerance;
  });
  const worst = Math.max(...strays);
  if (worst <= 1) return [first, last];
  const at = strays.indexOf(worst);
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
    .map((steps) => steps.map(characters).join(""))
    .join("\n");
}

/**
 * A number in the encoded polyline format.
 * @param {number} step
 */
function characters(step) {
  let [text, rest] = ["", step < 0 ? -2 * step - 1 : 2 * step];
  for (; rest >= 32; rest >>= 5) text += String.fromCharCode(95 + (rest & 31));
  return text + String.fromCharCode(63 + rest);
}

export function land() {
  const { feature, mesh } = fromNpm("topojson-client", "3.1.0");
  const world = fromNpm("world-atlas", "2.0.2", "countries-50m.json");
  const coasts = feature(world, world.objects.land).features[0].geometry.coordinates.flat();
  /** @type {(a: object, b: object) => boolean} */
  const differ = (a, b) => a !== b;
  return `${written(coasts, 4)}\n\n${written(mesh(world, world.objects.countries, differ).coordinates, 2)}\n`;
}
