// What annotations are drawn with: hollow lines beside links, arrows, and tags of text.
import type { Point } from "../../model/layout";
import { endsOf } from "../../model/network";
import type { Places } from "../annotation";
import { type Labels, textWidth } from "../labels";
import type { Palette } from "../palette";
import { around, between, direction, distance, line, polyline, round, rounded, type Shape } from "../shapes";

/** Where along a line a tag may go, the best place first. */
export const ALONG = [0.5, 0.36, 0.64, 0.24, 0.76];

/** `point`, moved `by` pixels to the right of someone who faces along the unit vector. */
export const toTheRight = ([x, y]: Point, [dx, dy]: Point, by: number): Point => [x - by * dy, y + by * dx];

/** A line that is paper inside. It stands for what is not the picture's own: an answer, or another tree. */
export function hollow(d: string, colour: string, { palette, boost }: { palette: Palette; boost: number }): Shape[] {
  if (!d) return [];
  return [
    { d, stroke: colour, width: round(6.5 * boost) },
    { d, stroke: palette.paper, width: round(2.7 * boost) },
  ];
}

export const hollowSwatch = (colour: string, palette: Palette): Shape[] =>
  hollow(line([4, 7], [22, 7]), colour, { palette, boost: 1 });

export const lineSwatch = (colour: string, width = 4): Shape[] => [{ d: line([4, 7], [22, 7]), stroke: colour, width }];

/** Where a link leaves its two routers. With `isBeside`, a line between these points clears the link's own. */
export function endsOnScreen(
  { network, at, router, thick, view }: Places,
  link: number,
  isBeside = false,
): [Point, Point] {
  const [from, to] = endsOf(network, link).map(at) as [Point, Point];
  const inset = Math.min(0.3, (router + 2) / (distance(from, to) || 1));
  const pointAt = (part: number) =>
    toTheRight(between(from, to, part), direction(from, to), isBeside ? thick / 2 + 5 * view.boost : 0);
  return [pointAt(inset), pointAt(1 - inset)];
}

/** Places for a tag on any of these links, the middle links first. */
export function spotsOnLinks(places: Places, links: readonly number[]): Point[] {
  const middleFirst = [...links.slice(links.length >> 1), ...links.slice(0, links.length >> 1)];
  return ALONG.flatMap((part) => middleFirst.map((link) => between(...endsOnScreen(places, link), part)));
}

export function arrowhead(tip: Point, heading: Point, size: number): string {
  const base: Point = [tip[0] - size * heading[0], tip[1] - size * heading[1]];
  return `${polyline([tip, toTheRight(base, heading, 0.55 * size), toTheRight(base, heading, -0.55 * size)])}Z`;
}

/** Writes a tag at the first free place on or near `spots`, or else on the first of them. */
export function writeTag(
  labels: Labels,
  { view }: Places,
  text: string,
  colour: string,
  spots: readonly Point[],
): void {
  const size = 13 * view.boost;
  const width = textWidth(text, size, true) + 0.9 * size;
  const height = 1.55 * size;
  const near = [1, -1, 2, -2].flatMap((rows) => spots.map(([x, y]): Point => [x, y + rows * height]));
  const [x = 0, y = 0] = spots[0] ?? [];
  const box = labels.placer.place([...spots, ...near], width, height) ?? around([x, y], width / 2, height / 2);
  labels.shapes.push(
    { d: rounded(box, 0.4 * size), fill: view.palette.paper, stroke: colour, width: round(2 * view.boost) },
    { text, at: [box.left + 0.45 * size, box.top + height / 2], size, bold: true, fill: view.palette.ink },
  );
}
