// The key to the picture. It lists only what is in the picture.

import type { JSX } from "preact";
import { useContext } from "preact/hooks";
import type { Key, Role } from "#core";
import { Terms } from "../ui/terms";
import { DisplayContext } from "./display";
import { failureSign, IDLE, idleLinks, idleStyle, pipeStyles, spareStyle } from "./failure";
import { overloadStyles, shownOverloads, shownSlowest, slowestStyle } from "./limits";
import { type Marks, reservedLinks, shownTraffic } from "./marks";
import type { Palette } from "./palette";
import { regionStyle } from "./regions";
import { linkStyle, nodeMark } from "./roles";
import { circle, cross, curve, diamond, line, rounded, type Shape, type Stroke, square } from "./shapes";
import { SvgShapes } from "./svg-painter";
import { diameterStyle } from "./virtual/links";
import { MOST_OPTIONS_AT_REST } from "./virtual/poses";
import { ringSize } from "./virtual/ring";
import { workingPart } from "./widths";

export const SWATCH = { width: 26, height: 14, overflow: "visible" };

type Entry = [name: string, swatch: Shape[]];

export const legendOf = (marks: Marks, keys: readonly Key[], palette: Palette): Entry[] => [
  ...pictureEntries(marks, keys, palette),
  ...limitEntries(marks, palette),
  ...(marks.annotation?.legend(palette) ?? []),
];

function limitEntries(marks: Marks, palette: Palette): Entry[] {
  const d = line([5, 7], [21, 7]);
  const box = (right: number) => rounded({ left: 1, top: 1, right, bottom: 13 }, 1);
  const gauge: Shape[] = [
    { d: box(25), stroke: palette.tree, width: 1.2 },
    { d: box(17), fill: palette.tree, opacity: 0.3 },
  ];
  const showsFullness =
    marks.limits?.capacities && !shownTraffic(marks) && !marks.frame?.loads && reservedLinks(marks).length > 0;
  const entries: [applies: unknown, ...Entry][] = [
    [showsFullness, "how full", gauge],
    [shownOverloads(marks).length, "overloaded", overloadStyles(palette, 7).map((style) => ({ d, ...style }))],
    [shownSlowest(marks), "slowest path", [{ d, ...slowestStyle(palette, 11) }]],
  ];
  return entries.flatMap(([applies, ...entry]) => (applies ? [entry] : []));
}

function pictureEntries(marks: Marks, keys: readonly Key[], palette: Palette): Entry[] {
  const stroke = ({ width = 3, ...style }: Stroke): Shape[] => {
    // A round cap adds half the width at each end.
    const inset = 1.5 + width / 2;
    return [{ d: line([inset, 7], [SWATCH.width - inset, 7]), width, ...style }];
  };
  const dashed = (colour: string, width = 2.5) => stroke({ stroke: colour, width, dash: [6, 5] });
  const endpoint = (fill: string): Shape[] => [{ d: square([13, 7], 5.5), fill }];
  const { frame } = marks;
  const sides: Entry[] = [
    ["side X", [{ d: diamond([13, 7], 7), fill: palette.side }]],
    ["side Y", endpoint(palette.tree)],
  ];
  const traffic: Entry = ["worst-case traffic (Mbps)", stroke({ stroke: palette.ink, width: 5, dash: [0.1, 9] })];
  if (marks.cut) {
    return [
      ...sides,
      ["selected link", stroke({ stroke: palette.active, width: 4 })],
      ...(marks.traffic ? [traffic] : []),
    ];
  }
  const shown = (entries: [applies: unknown, ...Entry][]): Entry[] =>
    entries.flatMap(([applies, ...entry]) => (applies ? [entry] : []));
  if (frame?.virtualInFront) {
    const has = (role: Role) => frame.virtualLinks.some((mark) => mark.role === role);
    const priced = frame.virtualLinks.some(({ load }) => load !== undefined);
    const tints = [palette.sideWash, palette.ball].map((fill, i) => ({ d: circle([7 + 12 * i, 7], 7), fill }));
    return shown([
      [!frame.virtualLinks.length, "endpoint", endpoint(palette.ink)],
      [
        frame.joined < ringSize(marks.endpoints.length, frame, undefined) && !priced,
        "yet to join",
        [{ d: square([13, 7], 5.5), stroke: palette.router, width: 1.2 }],
      ],
      [
        has("tree"),
        priced ? "virtual link (Mbps it would reserve)" : "virtual link",
        stroke({ stroke: palette.virtual, width: 4 }),
      ],
      [
        has("leaves"),
        "leaves",
        [...dashed(palette.leaves, 2), { d: cross([13, 7], 4), stroke: palette.leaves, width: 2.4 }],
      ],
      [has("enters"), "enters", stroke({ stroke: palette.enters, width: 4 })],
      [has("couldEnter") && frame.cutOff.length <= MOST_OPTIONS_AT_REST, "could enter", dashed(palette.enters, 2)],
      [has("candidate"), "unused", dashed(palette.router, 1.2)],
      [frame.cutOff.length || marks.virtualCut, "the two sides", tints],
      [
        frame.longestPath.length && !marks.virtualCut,
        "diameter: longest path",
        stroke(diameterStyle({ palette, boost: 1 })),
      ],
    ]);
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
  const regions = frame?.regions ?? [];
  const tint = (index: number, frozen: boolean): Shape => ({
    d: line([7 + 12 * index, 7], [7 + 12 * index, 7]),
    width: 14,
    ...regionStyle(palette, index, frozen),
  });
  const searches = frame?.spread.length;
  const reserved = stroke({ stroke: palette.tree, width: 5 });
  const isDown = frame?.failed !== undefined;
  const down: [boolean, ...Entry] = [isDown, "down", failureSign(palette, [13, 7], 7)];
  if (frame?.traffic.length)
    return shown([[true, "this link", stroke({ stroke: palette.active, width: 4 })], [true, ...traffic], down]);
  const pipe = (opacity: number): Shape[] =>
    pipeStyles(palette, 4, 1.4, opacity).map((style) => ({ d: line([5, 7], [21, 7]), ...style }));
  const usesSpare = reservedLinks(marks).some(({ spare }) => spare > 0);
  if (isDown) {
    return shown([
      down,
      [reservedLinks(marks).some((row) => workingPart(row) > 0), "working, in use", reserved],
      [idleLinks(marks).length, "working, idle", stroke(idleStyle(palette, 5))],
      [usesSpare, "spare, in use", stroke(spareStyle(palette, 5))],
      [marks.tree.some(({ spare }) => spare > 0), "spare, standing by", pipe(IDLE)],
    ]);
  }
  const reservedName = marks.limits?.capacities
    ? "reserved: wider is more"
    : "reserved, in Mbps each way: wider is more";
  if (frame?.cut) {
    return [
      ...sides,
      ["this link", stroke({ stroke: palette.active, width: 4 })],
      [reservedName, reserved],
      ...shown([[frame.reserved < marks.tree.length, "yet to reserve", stroke({ stroke: palette.tree, width: 2 })]]),
    ];
  }
  return shown([
    [!searches, "endpoint", endpoint(palette.ink)],
    [!searches && !marks.treeAlone, "router", [{ d: circle([13, 7], 4), fill: palette.router }]],
    [marks.treeAlone, "router", [{ d: circle([13, 7], 4), fill: palette.paper, stroke: palette.tree, width: 1.8 }]],
    [
      !searches && !marks.treeAlone,
      marks.limits?.capacities ? "unused, with its capacity" : "unused link",
      stroke({ stroke: palette.link, width: 1.5 }),
    ],
    [marks.someOff && !marks.treeAlone, "switched off", [{ d: cross([13, 7], 4), stroke: palette.quietInk, width: 2 }]],
    [marks.selected !== undefined, "selected link", stroke({ stroke: palette.active, width: 9, opacity: 0.3 })],
    [marks.changed, "changed", stroke({ stroke: palette.active, width: 11, opacity: 0.4 })],
    [marks.pipes, "a pipe each way", dashed(palette.active, 1.5)],
    [
      frame?.virtualLinks.length,
      "virtual link",
      [{ d: curve([2, 11], [13, -3], [24, 11]), stroke: palette.virtual, width: 2.4 }],
    ],
    [searches && onNodes.has("active"), "its ends", [nodeMark("active", palette, [13, 7], 0)]],
    [searches, "searched", stroke({ stroke: palette.searchWash, width: 11 })],
    [
      searches,
      "distance from the start",
      [
        { d: circle([13, 7], 7), fill: palette.searchInk },
        { d: line([10, 5], [16, 5]) + line([10, 9], [16, 9]), stroke: palette.paper, width: 1.4 },
      ],
    ],
    [regions.some(({ frozen }) => !frozen), "reached from an endpoint", [tint(0, false), tint(1, false)]],
    [regions.some(({ frozen }) => frozen), "frozen ball", [tint(0.5, true)]],
    ...inUse.map((key): [boolean, ...Entry] => [true, key.name, swatchOf(key)]),
    [frame?.reserved, usesSpare ? "working" : reservedName, reserved],
    [usesSpare, "spare; numbers are totals", pipe(1)],
  ]);
}

export function Legend({ marks, keys }: { marks: Marks; keys: readonly Key[] }): JSX.Element {
  const { palette } = useContext(DisplayContext);
  return (
    <Terms>
      <ul class="legend" aria-label="Legend">
        {legendOf(marks, keys, palette).map(([name, swatch]) => (
          <li key={name}>
            <svg {...SWATCH} aria-hidden="true">
              <SvgShapes shapes={swatch} />
            </svg>
            <span>{name}</span>
          </li>
        ))}
      </ul>
    </Terms>
  );
}
