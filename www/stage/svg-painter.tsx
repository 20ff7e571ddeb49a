// Shapes as SVG elements, for small networks. Names go in as text nodes, so they stay text.
import type { JSX } from "preact";
import type { Point } from "../model/layout";
import { FONT, type PathShape, round, type Shape, type TextShape } from "./shapes";

/** From the middle of the type to its baseline, as a part of its size. */
export const BASELINE = 0.35;

function textElements(shape: TextShape, haloApart: boolean): JSX.Element[] {
  const type = {
    x: round(shape.at[0]),
    y: round(shape.at[1] + BASELINE * shape.size),
    "font-size": round(shape.size),
    "font-weight": shape.bold ? 600 : undefined,
  };
  const text = (paint: Record<string, string | number | boolean>) => (
    <text {...type} {...paint}>
      {shape.text}
    </text>
  );
  if (!shape.halo) return [text({ fill: shape.fill })];
  const halo = { stroke: shape.halo, "stroke-width": round(shape.size * 0.3) };
  return haloApart
    ? [text({ ...halo, fill: shape.halo, "aria-hidden": true }), text({ fill: shape.fill })]
    : [text({ ...halo, fill: shape.fill, "paint-order": "stroke" })];
}

const pathElement = (shape: PathShape): JSX.Element => (
  <path
    class={shape.flows ? "flow" : undefined}
    d={shape.d}
    fill={shape.fill}
    stroke={shape.stroke}
    stroke-width={shape.width}
    stroke-dasharray={shape.dash?.join(" ")}
    opacity={shape.opacity}
  />
);

/** The shapes in order, with those of one reservation label together. */
function runsOf(shapes: readonly Shape[]): Shape[][] {
  const runs: Shape[][] = [];
  for (const shape of shapes) {
    const run = runs.at(-1);
    if (run && run[0]?.reservationOf === shape.reservationOf) run.push(shape);
    else runs.push([shape]);
  }
  return runs;
}

/** The link whose reservation label is painted at this place in `picture`. A label hides what lies under it. */
export function labelledLinkAt(picture: HTMLElement | null, [x, y]: Point): { link: number } | undefined {
  if (!picture) return undefined;
  const { left, top } = picture.getBoundingClientRect();
  for (const label of picture.querySelectorAll<SVGElement>("[data-link]")) {
    const box = label.getBoundingClientRect();
    if (box.left <= left + x && left + x <= box.right && box.top <= top + y && top + y <= box.bottom)
      return { link: Number(label.dataset.link) };
  }
  return undefined;
}

interface Props {
  shapes: readonly Shape[];
  /** Makes each halo an element of its own, for drawing programs that do not know `paint-order`. */
  haloApart?: boolean;
}

export function SvgShapes({ shapes, haloApart = false }: Props): JSX.Element {
  const elementsOf = (shape: Shape) => ("text" in shape ? textElements(shape, haloApart) : [pathElement(shape)]);
  return (
    <g fill="none" stroke-linecap="round" stroke-linejoin="round" font-family={FONT}>
      {runsOf(shapes).flatMap((run) => {
        const link = run[0]?.reservationOf;
        const elements = run.flatMap(elementsOf);
        if (link === undefined) return elements;
        // The spaces keep the two numbers apart in the label's text.
        return (
          <g data-testid="reservation-label" data-link={link}>
            {elements.flatMap((element) => [element, " "])}
          </g>
        );
      })}
    </g>
  );
}
