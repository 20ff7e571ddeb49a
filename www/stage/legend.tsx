// The key to the picture. It lists only what the present step can show.
import type { JSX } from "preact";
import { useContext } from "preact/hooks";
import type { Key } from "#core";
import { DisplayContext } from "./display";
import type { Marks } from "./marks";
import type { Palette } from "./palette";
import { linkStyle, nodeMark } from "./roles";
import { circle, cross, diamond, line, type Shape, type Stroke, square } from "./shapes";
import { SvgShapes } from "./svg-painter";

export const SWATCH = { width: 26, height: 14, overflow: "visible" };

export function legendOf(marks: Marks, keys: readonly Key[], palette: Palette): [name: string, swatch: Shape[]][] {
  const stroke = ({ width = 3, ...style }: Stroke): Shape[] => {
    // A round cap adds half the width at each end.
    const inset = 1.5 + width / 2;
    return [{ d: line([inset, 7], [SWATCH.width - inset, 7]), width, ...style }];
  };
  const dashed = (colour: string, width = 2.5) => stroke({ stroke: colour, width, dash: [6, 5] });
  const endpoint = (fill: string): Shape[] => [{ d: square([13, 7], 5.5), fill }];
  const { frame, cut } = marks;
  if (cut) {
    return [
      ["side X", [{ d: diamond([13, 7], 7), fill: palette.side }]],
      ["side Y", endpoint(palette.tree)],
      ["selected link", stroke({ stroke: palette.active, width: 4 })],
      ...(marks.traffic
        ? [
            ["worst-case traffic (Mbps)", stroke({ stroke: palette.ink, width: 5, dash: [0.1, 9] })] satisfies [
              string,
              Shape[],
            ],
          ]
        : []),
    ];
  }
  if (frame?.virtualInFront) {
    return [
      ["tree", dashed(palette.tree)],
      ["enters", dashed(palette.enters, 3.5)],
      ["leaves", [{ d: cross([13, 7], 4), stroke: palette.leaves, width: 2.4 }]],
      ["best so far", stroke({ stroke: palette.best, width: 8 })],
      ["rest of G′", dashed(palette.link, 1.5)],
    ];
  }
  const onLinks = new Set(frame?.links.map(({ role }) => role));
  const onNodes = new Set(frame?.nodes.map(({ role }) => role));
  const swatchOf = ({ role }: Key): Shape[] =>
    onLinks.has(role)
      ? stroke(linkStyle(role, palette, 3))
      : [nodeMark(role, palette, [13, 7], role === "open" || role === "active" ? 0 : 3)];
  const inUse = keys.filter(
    ({ role }) => (onLinks.has(role) || onNodes.has(role)) && !(frame?.reserved && role === "tree"),
  );
  const entries: [shown: unknown, name: string, swatch: Shape[]][] = [
    [true, "endpoint", endpoint(palette.ink)],
    [true, "router", [{ d: circle([13, 7], 4), fill: palette.router }]],
    [true, "unused link", stroke({ stroke: palette.link, width: 1.5 })],
    [marks.someOff, "switched off", [{ d: cross([13, 7], 4), stroke: palette.quietInk, width: 2 }]],
    [marks.selected !== undefined, "selected link", stroke({ stroke: palette.active, width: 9, opacity: 0.3 })],
    [marks.pipes, "a pipe each way", dashed(palette.active, 1.5)],
    [frame?.joined, "virtual link", dashed(palette.active)],
    ...inUse.map((key): [boolean, string, Shape[]] => [true, key.name, swatchOf(key)]),
    [frame?.reserved, "reserved, in Mbps each way: wider is more", stroke({ stroke: palette.tree, width: 5 })],
  ];
  return entries.flatMap(([shown, name, swatch]) => (shown ? [[name, swatch]] : []));
}

export function Legend({ marks, keys }: { marks: Marks; keys: readonly Key[] }): JSX.Element {
  const { palette } = useContext(DisplayContext);
  return (
    <ul class="legend" aria-label="Legend">
      {legendOf(marks, keys, palette).map(([name, swatch]) => (
        <li key={name}>
          <svg {...SWATCH} aria-hidden="true">
            <SvgShapes shapes={swatch} />
          </svg>
          {name}
        </li>
      ))}
    </ul>
  );
}
