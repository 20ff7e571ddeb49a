// How each virtual link looks at a moment. A step moves through a few poses, and the picture blends between them.
import { interpolateRgb } from "d3-interpolate";
import type { Frame, Role, VirtualMark } from "#core";
import { eased, type Interval, LIFT, type Motion, mix, PATH, SWAP } from "../motion";
import type { Palette } from "../palette";

/** A link is a solid line that can grow along a thin dashed one. */
export interface Look {
  ends: [number, number];
  /** How much of the solid line is drawn, from 0 to 1. */
  solid: number;
  colour: string;
  /** Its width, as a part of the widest. */
  weight: number;
  /** The opacity of the dashed line. */
  dashed: number;
  dashColour: string;
  /** The opacity of the cross on a link that leaves. */
  crossed: number;
  load: number | undefined;
  /** Whether the step is about it. */
  lit?: boolean | undefined;
}

export interface Pose {
  links: Map<number, Look>;
  /** The opacity of the tint on the two sides of a cut. */
  tint: number;
  /** How much of the longest path is drawn. */
  diameter: number;
}

const keyOf = ([earlier, later]: readonly [number, number]): number => earlier * 2 ** 20 + later;

/** `most` is the load that gets the full width. */
function lookOf(ends: [number, number], role: Role, load: number | undefined, most: number, palette: Palette): Look {
  const weight = load === undefined ? 0.35 : 0.2 + 0.8 * Math.min(1, load / most);
  const look = {
    ends,
    solid: 0,
    colour: palette.virtual,
    weight,
    dashed: 0,
    dashColour: palette.router,
    crossed: 0,
    load,
  };
  switch (role) {
    case "tree":
      return { ...look, solid: 1 };
    case "active":
      return { ...look, solid: 1, weight: 0.7, lit: true };
    case "enters":
      return { ...look, solid: 1, colour: palette.enters };
    case "couldEnter":
      return { ...look, dashed: 1, dashColour: palette.enters };
    case "leaves":
      return { ...look, dashed: 1, dashColour: palette.leaves, crossed: 1 };
    case "candidate":
      return { ...look, dashed: 0.5 };
    default:
      return look;
  }
}

/** What a link is in one pose of a step: its role and its load. */
type Casting = (mark: VirtualMark) => [role: Role, load: number | undefined];

/** Once a link has entered, more options than this would hide the tree, and are drawn as any unused link. */
export const MOST_OPTIONS_AT_REST = 4;

function atRest(frame: Frame): Casting {
  const hidesOptions = frame.cutOff.length > MOST_OPTIONS_AT_REST;
  return ({ role, load }) => [role === "couldEnter" && hidesOptions ? "candidate" : role, load];
}
const inParent: Casting = ({ parentLoad }) => [parentLoad === undefined ? "candidate" : "tree", parentLoad];
const onceCut: Casting = (mark) => (mark.role === "leaves" ? ["leaves", undefined] : inParent(mark));
const withOptions: Casting = (mark) =>
  mark.role === "enters" || mark.role === "couldEnter" ? ["couldEnter", undefined] : onceCut(mark);

export const isSwap = (frame: Frame): boolean => frame.cutOff.length > 0;

/** Whether a swap has to take back an earlier one first, since it is made on another tree than the one on screen. */
export function returnsToParent(frame: Frame, previous: Frame): boolean {
  const onScreen = new Set(
    previous.virtualLinks.filter(({ load }) => load !== undefined).map(({ ends }) => keyOf(ends)),
  );
  return frame.virtualLinks.some(({ ends, parentLoad }) => parentLoad !== undefined && !onScreen.has(keyOf(ends)));
}

function blendLooks(from: Look, to: Look, part: number): Look {
  // A line that is absent at one end of the blend keeps the style that it has at the other.
  const first = from.solid ? from : to;
  const last = to.solid ? to : from;
  const colour = (a: string, b: string) => (a === b || part === 1 ? b : interpolateRgb(a, b)(part));
  const solid = mix(from.solid, to.solid, part);
  return {
    ends: to.ends,
    lit: to.lit,
    solid,
    colour: colour(first.colour, last.colour),
    weight: mix(first.weight, last.weight, part),
    dashed: mix(from.dashed, to.dashed, part),
    dashColour: colour((from.dashed ? from : to).dashColour, (to.dashed ? to : from).dashColour),
    crossed: mix(from.crossed, to.crossed, part),
    load: solid > 0.9 ? (part < 0.5 ? from : to).load : undefined,
  };
}

function blend(from: Pose, to: Pose, part: number): Pose {
  const absent = (look: Look): Look => ({ ...look, solid: 0, dashed: 0, crossed: 0 });
  const links = new Map<number, Look>();
  for (const [key, look] of from.links) if (!to.links.has(key)) links.set(key, blendLooks(look, absent(look), part));
  for (const [key, look] of to.links) links.set(key, blendLooks(from.links.get(key) ?? absent(look), look, part));
  return { links, tint: mix(from.tint, to.tint, part), diameter: mix(from.diameter, to.diameter, part) };
}

export function poseOf(frame: Frame, motion: Motion | undefined, most: number, palette: Palette): Pose {
  const pose = (of: Frame, cast: Casting, tint: number, diameter: number) => (): Pose => {
    const looks = of.virtualLinks.map((mark) => lookOf(mark.ends, ...cast(mark), most, palette));
    return { links: new Map(looks.map((look) => [keyOf(look.ends), look])), tint, diameter };
  };
  const rest = pose(frame, atRest(frame), Number(isSwap(frame)), 1);
  if (!motion) return rest();

  const changesPlace = frame.virtualInFront !== motion.previous.virtualInFront;
  const change: Interval = changesPlace ? LIFT : frame.virtualInFront ? [0, 0.7] : [0, PATH.spread[0] + 0.1];
  const moves: [Interval, () => Pose][] = isSwap(frame)
    ? [
        [SWAP.undo, pose(frame, inParent, 0, 0)],
        [SWAP.cut, pose(frame, onceCut, 1, 0)],
        [SWAP.options, pose(frame, withOptions, 1, 0)],
        [SWAP.enter, pose(frame, atRest(frame), 1, 0)],
        [SWAP.measure, rest],
      ]
    : [
        [change, pose(frame, atRest(frame), 0, 0)],
        [[change[1], 1], rest],
      ];
  const current = Math.max(
    0,
    moves.findLastIndex(([[start]]) => start <= motion.progress),
  );
  const [interval, to] = moves[current] ?? [change, rest];
  const from = moves[current - 1]?.[1] ?? pose(motion.previous, atRest(motion.previous), 0, 0);
  return blend(from(), to(), eased(motion, interval));
}
