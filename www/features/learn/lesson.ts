// What a lesson and its pages consist of.
import type { JSX } from "preact";
import type { Algorithm, Key, Limits, Outline } from "#core";
import type { Marks } from "../../stage/marks";
import type { Tool } from "../../stage/network-picture";
import type { StepRange } from "../../state/playhead";
import type { Diagram, GalleryDiagram } from "./diagrams";
import type { LessonNumbers } from "./numbers";

export interface Page {
  title: string;
  /** Without one, the paper's example. Pages that share one keep the reader's changes to it. */
  diagram?: Diagram | GalleryDiagram;
  algorithm?: Algorithm;
  /** Whether it opens with HIST's pruning off. */
  unpruned?: boolean;
  limits?: Limits;
  /** Sets every ingress to this many times its egress. */
  ratio?: number;
  /** The steps that the page is about. With them it has a player, which covers no others. */
  steps?(outline: Outline, endpoints: number): StepRange;
  /** Whether it opens at the last of its steps, and not the first. */
  opensAtEnd?: boolean;
  /** The link to select, by its ends, and the side whose traffic to show. */
  link?: [string, string];
  traffic?: 0 | 1;
  /** What to draw in place of the `result`, which is the algorithm's at the present step. */
  picture?(numbers: LessonNumbers, result: Marks): Marks;
  /** The names of the picture's roles, if not the algorithm's. */
  keys?: Key[];
  tool?: Tool;
  /** It is called as a function, so that its terms can be marked, and may use no hooks. */
  Text(numbers: LessonNumbers): JSX.Element;
}

/** The first step of the phase at this place in the outline. */
export const startOf = ({ phases }: Outline, phase: number): number => phases[phase]?.start ?? 0;

export interface Lesson {
  title: string;
  about: string;
  pages: Page[];
}
