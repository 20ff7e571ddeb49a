// The icons.
import type { JSX } from "preact";

/** Outlines on a grid of 20 by 20. */
const OUTLINES = {
  play: "M6.5 4.5v11l9-5.5z",
  pause: "M6 5h2v10H6zM12 5h2v10h-2z",
  back: "M12.5 5l-5 5 5 5",
  forward: "M7.5 5l5 5-5 5",
  more: "M4 5.5h12M4 10h12M4 14.5h12",
  sliders: "M3.5 6.5h13M3.5 13.5h13M7.5 4v5M12.5 11v5",
  plus: "M10 5v10M5 10h10",
  minus: "M5 10h10",
  close: "M5.5 5.5l9 9M14.5 5.5l-9 9",
  fit: "M4 8V4h4M12 4h4v4M16 12v4h-4M8 16H4v-4",
  reset: "M4.5 4v4h4M4.8 8A5.6 5.6 0 1 1 4.6 11.5",
  open: "M3 15.5v-11h5l1.5 2H17v9z",
  link: "M8 12l4-4M9.2 5.8l1-1a3.5 3.5 0 0 1 5 5l-1 1M10.8 14.2l-1 1a3.5 3.5 0 0 1-5-5l1-1",
  shuffle: "M3 6h3l7 8h4M3 14h3l7-8h4M15 4l2 2-2 2M15 12l2 2-2 2",
  grip: "M8 6v0M12 6v0M8 10v0M12 10v0M8 14v0M12 14v0",
  search: "M9 3.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11zM13 13l4 4",
  undo: "M7 4.5l-3.5 3.5 3.5 3.5M3.5 8H12a4 4 0 0 1 0 8H9",
  redo: "M13 4.5l3.5 3.5-3.5 3.5M16.5 8H8a4 4 0 0 0 0 8h3",
  download: "M10 3.5v9M6.5 9l3.5 3.5 3.5-3.5M4 16h12",
  edit: "M4 16l.8-3.4 8.4-8.4 2.6 2.6-8.4 8.4z",
  table: "M3.5 4.5h13v11h-13zM3.5 8.5h13M3.5 12h13M8.5 8.5v7",
  present: "M3 4h14v9H3zM10 13v3.5M7 16.5h6",
  help: "M7.3 7.3a2.7 2.7 0 1 1 4.2 2.3c-1 .6-1.5 1.1-1.5 2.2M10 15v0",
  theme: "M10 3.5a6.5 6.5 0 1 0 6.5 7.2A5 5 0 0 1 10 3.5z",
} as const;

export type IconName = keyof typeof OUTLINES;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={OUTLINES[name]} fill={name === "play" || name === "pause" ? "currentColor" : "none"} />
    </svg>
  );
}
