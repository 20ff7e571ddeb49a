// A tooltip beside the pointer.
import type { ComponentChildren, JSX } from "preact";
import type { Point } from "../model/layout";

/** Opens towards the middle of the area that it is `within`. */
export function Tooltip({
  at,
  within,
  title,
  children,
}: {
  at: Point;
  within: Point;
  title: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div
      class="tooltip"
      data-left={at[0] > within[0] / 2 ? "" : undefined}
      data-above={at[1] > within[1] - 80 ? "" : undefined}
      style={{ left: `${at[0]}px`, top: `${at[1]}px` }}
    >
      <strong>{title}</strong>
      {children}
    </div>
  );
}
