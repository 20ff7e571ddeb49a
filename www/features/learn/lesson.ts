// What a lesson and its pages consist of.
import type { JSX } from "preact";
import type { Algorithm, Outline } from "#core";
import type { Diagram } from "./diagrams";
import type { LessonNumbers } from "./numbers";

export interface Page {
  title: string;
  /** Without one, the paper's example. Pages that share one keep the reader's changes to it. */
  diagram?: Diagram;
  /** Instead of the algorithm's result. */
  shows?: "bare" | "ceiling" | "providerPipes" | "sourceTrees";
  algorithm?: Algorithm;
  /** Sets every ingress to this many times its egress. */
  ratio?: number;
  /** The steps that the page is about. With them it has a player. */
  steps?(outline: Outline, endpoints: number): [first: number, last: number];
  /** The link to select, by its ends, and the side whose traffic to show. */
  link?: [string, string];
  traffic?: 0 | 1;
  Text(numbers: LessonNumbers): JSX.Element;
}

export interface Lesson {
  title: string;
  about: string;
  pages: Page[];
}
