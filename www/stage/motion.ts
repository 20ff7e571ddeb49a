// A step's motion: how far the picture has come from the step before. Every scene is a pure function of it.
import { easeCubicInOut } from "d3-ease";
import type { Frame } from "#core";
import { clamp } from "../ui/format";

export interface Motion {
  /** The frame that was on screen before. */
  previous: Frame;
  /** From 0 to 1. At 1 the picture is the same as without motion. */
  progress: number;
}

/** A part of a step's motion: the progress at which it starts, and that at which it ends. */
export type Interval = readonly [start: number, end: number];

/** How much of `interval` has passed, from 0 to 1. Without motion, all of it has. */
export const passed = (motion: Motion | undefined, [start, end]: Interval): number =>
  motion ? clamp((motion.progress - start) / (end - start), 0, 1) : 1;

/** As `passed`, but starting and stopping gently. */
export const eased = (motion: Motion | undefined, interval: Interval): number =>
  easeCubicInOut(passed(motion, interval));

export const mix = (from: number, to: number, part: number): number => from + part * (to - from);

/** The endpoints lift off the network, or settle back on it. */
export const LIFT: Interval = [0, 0.9];

/** One swap of step one, in the order in which it is shown. */
export const SWAP = {
  undo: [0, 0.18],
  cut: [0.24, 0.38],
  options: [0.44, 0.54],
  enter: [0.62, 0.8],
  measure: [0.8, 1],
} as const satisfies Record<string, Interval>;

/** One path of step two. The search and the fall are separate steps. */
export const PATH = { spread: [0.05, 0.68], found: [0.74, 1], fall: [0, 0.8] } as const satisfies Record<
  string,
  Interval
>;

/** One reservation of step three: the link takes its width once its sides have been seen. */
export const WIDEN: Interval = [0.5, 0.9];

/** A link fails, and then the links that take over grow. */
export const TAKEOVER = { fail: [0, 0.3], grow: [0.35, 0.85] } as const satisfies Record<string, Interval>;

/** New links grow, and a bound rises. */
export const GROW: Interval = [0, 0.85];

/** 0 with the endpoints on the network, and 1 with them on the ring. */
export function liftOf(frame: Frame | undefined, motion: Motion | undefined): number {
  const now = Number(frame?.virtualInFront ?? false);
  return motion ? mix(Number(motion.previous.virtualInFront), now, eased(motion, LIFT)) : now;
}
