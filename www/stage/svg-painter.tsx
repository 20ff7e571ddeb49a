// Shapes as SVG elements, for small networks. Names go in as text nodes, so they stay text.
import type { JSX } from "preact";
import { FONT, round, type Shape } from "./shapes";

/** From the middle of the type to its baseline, as a part of its size. */
export const BASELINE = 0.35;

export function SvgShapes({ shapes }: { shapes: readonly Shape[] }): JSX.Element {
  return (
    <g fill="none" stroke-linecap="round" stroke-linejoin="round" font-family={FONT}>
      {shapes.map((shape) =>
        "text" in shape ? (
          <text
            x={round(shape.at[0])}
            y={round(shape.at[1] + BASELINE * shape.size)}
            font-size={round(shape.size)}
            font-weight={shape.bold ? 600 : undefined}
            fill={shape.fill}
            stroke={shape.halo}
            stroke-width={shape.halo && round(shape.size * 0.3)}
            paint-order={shape.halo && "stroke"}
          >
            {shape.text}
          </text>
        ) : (
          <path
            class={shape.flows ? "flow" : undefined}
            d={shape.d}
            fill={shape.fill}
            stroke={shape.stroke}
            stroke-width={shape.width}
            stroke-dasharray={shape.dash?.join(" ")}
            opacity={shape.opacity}
          />
        ),
      )}
    </g>
  );
}
