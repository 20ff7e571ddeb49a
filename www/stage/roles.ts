// How each role looks, in the picture and in its legend. Every colour is backed by a width, a dash or a shape.
import type { Role } from "#core";
import type { Point } from "../model/layout";
import type { Palette } from "./palette";
import { circle, cross, type PathShape, round, type Stroke } from "./shapes";

/** `width` is that of a plain tree link. */
export function linkStyle(role: Role, palette: Palette, width: number): Stroke {
  const times = (factor: number, plus = 0) => round(width * factor + plus);
  // Dashes on hairlines would not show, and are slow to paint.
  const dash = (...lengths: number[]) => (width > 1.2 ? lengths.map((length) => times(length, 0.1)) : undefined);
  switch (role) {
    case "ball":
      return { stroke: palette.ball, width: times(3.6, 4) };
    case "best":
      return { stroke: palette.best, width: times(2.4, 1.5), opacity: 0.6 };
    case "core":
      return { stroke: palette.ink, width: Math.min(times(2), round(width + 4)) };
    case "enters":
      return { stroke: palette.enters, width: times(1.6) };
    case "leaves":
      return { stroke: palette.leaves, width, dash: dash(0, 2) };
    case "unprotected":
      return { stroke: palette.leaves, width: Math.max(width, 3), dash: [0.1, round(1.7 * Math.max(width, 3))] };
    case "candidate":
      return { stroke: palette.tree, width: times(0.5), dash: dash(1.5, 2) };
    case "done":
      return { stroke: palette.quietInk, width: times(0.7), dash: dash(2, 1.6) };
    case "active":
      return { stroke: palette.active, width };
    default:
      return { stroke: palette.tree, width };
  }
}

/** The mark on a node of this radius, and whether it goes over the node or under it. */
export function nodeMark(role: Role, palette: Palette, at: Point, radius: number): PathShape & { over?: boolean } {
  const margin = Math.min(7, radius * 1.2 + 1);
  switch (role) {
    case "ball":
      return { d: circle(at, radius + margin * 2), fill: palette.ball };
    case "open":
      return { d: circle(at, radius + 6), stroke: palette.enters, width: 3.5, over: true };
    case "leaves":
      return {
        d: cross(at, Math.max(2, radius * 0.9 + 1)),
        stroke: palette.leaves,
        width: round(Math.min(3, 0.6 + radius * 0.4)),
        over: true,
      };
    case "dismissed":
      return {
        d: cross(at, Math.max(2, radius + 2)),
        stroke: palette.quietInk,
        width: round(Math.min(2.5, 0.8 + radius * 0.4)),
        over: true,
      };
    case "done":
      return { d: circle(at, radius + 0.6), fill: palette.paper, opacity: 0.7, over: true };
    default:
      return { d: circle(at, radius + 7), fill: palette.active, opacity: 0.3 };
  }
}
