// What is being looked at, as opposed to what is being solved.
import { signal } from "@preact/signals";
import { flag, linked, oneOf, whole } from "./link-fields";

/** Stands for the last step, whichever that is. */
export const END = Number.MAX_SAFE_INTEGER;
export const SPEEDS = [0.5, 1, 2, 4, 16, 64, 256];
const DETAILS = ["fine", "coarse"] as const;
export type Detail = (typeof DETAILS)[number];
const MODES = ["explore", "compare", "learn", "challenge", "experiments"] as const;
export type Mode = (typeof MODES)[number];

export const mode = linked<Mode>("view", "explore", oneOf(MODES));
export const whileIn = (wanted: Mode) => (): boolean => mode.value === wanted;
/** As links write it: `2.3` is the third page of the second lesson, and `2` its first. */
export const lessonPage = linked<string | undefined>(
  "lesson",
  undefined,
  (text) => (/^\d\.\d$/.test(text) ? text : /^\d$/.test(text) ? `${text}.1` : undefined),
  whileIn("learn"),
);
/** The numbers of the links in a challenge's tree. */
export const chosenLinks = linked("tree", "", (text) => text, whileIn("challenge"));
/** The step that is wanted. The frame follows it. */
export const step = linked("step", END, whole);
export const playing = signal(false);
export const speed = linked("speed", 1, oneOf(SPEEDS));
export const chosenDetail = linked<Detail | undefined>("detail", undefined, oneOf(DETAILS));
export const selectedLink = linked<number | undefined>("link", undefined, whole);
export const selectedNode = signal<number | undefined>(undefined);
/** The side of the selected link whose worst-case traffic is shown. */
export const sendingSide = linked<0 | 1 | undefined>("traffic", undefined, oneOf([0, 1] as const));
/** Whether the page is a frame in another, and so shows only the picture and the player. */
export const embedded = flag("embed");
export const asTable = flag("table");
