// The pictures of the first lesson: hoses, pipes, source trees and the shared tree, all on one scale.
import type { EndpointRow, LinkReport, NetworkView, Pipe, Sender } from "#core";
import type { Point } from "../../model/layout";
import { endsOf, labelOf, linksAt } from "../../model/network";
import { brief, number } from "../../ui/format";
import type { Annotation, Places } from "../annotation";
import type { Labels } from "../labels";
import type { Palette } from "../palette";
import { between, circle, direction, distance, line, polyline, round, type Shape } from "../shapes";
import { linkKey, type Ribbon, Ribbons } from "./ribbons";
import { ALONG, arrowhead, lineSwatch, toTheRight, writeTag } from "./strokes";

/** The hoses, and what each sender would reserve for itself. */
export interface Offices {
  network: NetworkView;
  endpoints: readonly EndpointRow[];
  senders: readonly Sender[];
}

/** The scale leaves room for at least this many Mbps over a link, so that it holds still while a slider moves. */
const LEAST_WIDEST_MBPS = 150;
/** The width of that many Mbps, as a part of the picture's width or of 1.5 times its height. */
const WIDEST_PART = 0.1;
const PALE = 0.22;

interface LinkSum {
  ends: [number, number];
  mbps: number;
}

/** What the pipes add up to over each link, both ways together. */
function sumsOf(pipes: readonly Pipe[]): Map<string, LinkSum> {
  const sums = new Map<string, LinkSum>();
  for (const { path, mbps } of pipes) {
    path.slice(1).forEach((to, i) => {
      const ends: [number, number] = [path[i] ?? 0, to];
      sums.set(linkKey(...ends), { ends, mbps: mbps + (sums.get(linkKey(...ends))?.mbps ?? 0) });
    });
  }
  return sums;
}

const allPipes = ({ senders }: Offices): Pipe[] => senders.flatMap(({ pipes }) => pipes);
const singly = (pipes: readonly Pipe[]): Ribbon[] => pipes.map((pipe) => [pipe]);

/** Pixels for each Mbps. It depends on the hoses alone, and so is the same on every page. */
function scaleOf(offices: Offices, { view }: Places): number {
  const widest = Math.max(
    LEAST_WIDEST_MBPS,
    ...[...sumsOf(allPipes(offices)).values()].map(({ mbps }) => mbps),
    ...offices.endpoints.map(({ ingress, egress }) => ingress + egress),
  );
  return (WIDEST_PART * Math.min(view.width, 1.5 * view.height)) / widest;
}

/** Each ribbon is edged with paper, which parts it from those that it crosses. */
function painted(ribbons: Ribbons, indices: readonly number[], fill: string, palette: Palette): Shape[] {
  return indices.flatMap((index) => {
    const d = ribbons.outline(index);
    return d
      ? [
          { d, stroke: palette.paper, width: 1.6 },
          { d, fill },
        ]
      : [];
  });
}

/** The pipes that a cheaper reservation takes the place of. */
function faded(ribbons: Ribbons, count: number, fill: string): Shape[] {
  const d = Array.from({ length: count }, (_, index) => ribbons.outline(index)).join("");
  return d ? [{ d, fill, opacity: PALE }] : [];
}

/** The routers that ribbons pass, drawn again on top of them. */
function routersOver(sums: Map<string, LinkSum>, { at, router, view }: Places): Shape[] {
  const nodes = new Set([...sums.values()].flatMap(({ ends }) => ends));
  const d = [...nodes].map((node) => circle(at(node), 0.85 * router)).join("");
  return d ? [{ d, fill: view.palette.paper, stroke: view.palette.quietInk, width: 1.5 }] : [];
}

/** Writes beside each link's ribbons, and not on them. */
function writeBeside(
  labels: Labels,
  places: Places,
  ribbons: Ribbons,
  ends: [number, number],
  text: string,
  colour: string,
): void {
  const [from, to] = ends.map(places.at).sort((a, b) => a[0] - b[0]) as [Point, Point];
  const heading = direction(from, to);
  const clearance =
    ribbons.widthBetween(...ends) / 2 + (14 + 3.8 * text.length * Math.abs(heading[1])) * places.view.boost;
  const spots = ALONG.flatMap((part) =>
    [-1, 1].map((side) => toTheRight(between(from, to, part), heading, side * clearance)),
  );
  writeTag(labels, places, text, colour, spots);
}

const nameOf = (network: NetworkView, nodes: readonly number[]): string =>
  nodes.map((node) => labelOf(network, node)).join(" – ");

const paleSwatch = (colour: string): Shape[] => [
  { d: line([6, 7], [20, 7]), stroke: colour, width: 10, opacity: PALE },
];

/** The provider's network as a cloud round its routers. */
function cloud({ network, endpoints }: Offices, { at, view, router }: Places): Shape[] {
  const routers = [...network.ids.keys()].filter((node) => !endpoints.some((row) => row.node === node)).map(at);
  const [x = 0, y = 0] = [0, 1].map(
    (axis) => routers.reduce((sum, point) => sum + (point[axis] ?? 0), 0) / routers.length,
  );
  const around = routers.toSorted((a, b) => Math.atan2(a[1] - y, a[0] - x) - Math.atan2(b[1] - y, b[0] - x));
  const ink = view.palette.router;
  return around.length
    ? [{ d: `${polyline(around)}Z`, fill: ink, stroke: ink, width: round(5 * router), opacity: 0.16 }]
    : [];
}

/** Each office's hose: an arrow out to the network and one in from it, each as wide as its limit. */
export function hoses(offices: Offices): Annotation {
  const { network, endpoints } = offices;
  const arrows = (places: Places, { node, ingress, egress }: EndpointRow): Shape[] => {
    const { at, endpoint, router, view } = places;
    const scale = scaleOf(offices, places);
    const neighbour = at(linksAt(network, node)[0]?.other ?? node);
    const length = distance(at(node), neighbour) || 1;
    const near = between(at(node), neighbour, (1.4 * endpoint + 4) / length);
    const far = between(at(node), neighbour, Math.max(0.6, 1 - (3.2 * router) / length));
    const arrow = (from: Point, to: Point, mbps: number, fill: string): Shape[] => {
      const heading = direction(from, to);
      const head = 11 + 1.1 * mbps * scale;
      const aside = (point: Point, by: number) => toTheRight(point, heading, 3 + by * mbps * scale);
      const neck = between(to, from, Math.min(0.9, (0.95 * head) / (distance(from, to) || 1)));
      const shaft = `${polyline([aside(from, 0), aside(neck, 0), aside(neck, 1), aside(from, 1)])}Z`;
      return mbps
        ? [
            { d: shaft, fill },
            { d: arrowhead(aside(to, 0.5), heading, head), fill },
          ]
        : [];
    };
    return [...arrow(near, far, egress, view.palette.active), ...arrow(far, near, ingress, view.palette.tree)];
  };
  const arrowSwatch = (fill: string, tip: number): Shape[] => [
    { d: line([8, 7], [18, 7]), stroke: fill, width: 4 },
    { d: arrowhead([tip, 7], [Math.sign(tip - 13), 0], 9), fill },
  ];
  return {
    shapes: (places) => [...cloud(offices, places), ...endpoints.flatMap((row) => arrows(places, row))],
    legend: (palette) => [
      ["out: to anyone", arrowSwatch(palette.active, 25)],
      ["in: from anyone", arrowSwatch(palette.tree, 1)],
    ],
    rows: [],
  };
}

/** An arrow from every office to every other, each waiting for its number. */
export function pairs({ endpoints }: Offices): Annotation {
  const arrows = ({ at, endpoint, view }: Places) =>
    endpoints.flatMap((sender) =>
      endpoints
        .filter((receiver) => receiver !== sender)
        .map((receiver): [Point, Point] => {
          const from = at(sender.node);
          const to = at(receiver.node);
          const inset = (2.4 * endpoint) / (distance(from, to) || 1);
          const aside = (part: number) => toTheRight(between(from, to, part), direction(from, to), 4.5 * view.boost);
          return [aside(inset), aside(1 - inset)];
        }),
    );
  return {
    shapes: (places) =>
      arrows(places).flatMap(([from, to]) => [
        { d: line(from, to), stroke: places.view.palette.active, width: 1.6 },
        { d: arrowhead(to, direction(from, to), 9 * places.view.boost), fill: places.view.palette.active },
      ]),
    write(places, labels) {
      if (endpoints.length > 6) return;
      for (const [from, to] of arrows(places)) {
        const spots = [0.3, 0.22, 0.38, 0.14].map((part) =>
          toTheRight(between(from, to, part), direction(from, to), 6),
        );
        writeTag(labels, places, "?", places.view.palette.active, spots);
      }
    },
    legend: (palette) => [["a pipe to order", lineSwatch(palette.active, 1.6)]],
    rows: [],
  };
}

/** Every pipe along its path, with those of `chosen` picked out. */
export function providerPipes(offices: Offices, chosen: Sender | undefined): Annotation {
  const { network } = offices;
  const pipes = allPipes(offices);
  const own = chosen?.pipes ?? [];
  const sums = sumsOf(pipes);
  const ribbonsIn = (places: Places) => new Ribbons(places, singly(pipes), scaleOf(offices, places));
  return {
    shapes(places) {
      const { palette } = places.view;
      const ribbons = ribbonsIn(places);
      const indices = (areOwn: boolean) => pipes.flatMap((pipe, i) => (own.includes(pipe) === areOwn ? [i] : []));
      return [
        ...painted(ribbons, indices(false), palette.router, palette),
        ...painted(ribbons, indices(true), palette.active, palette),
        ...routersOver(sums, places),
      ];
    },
    write(places, labels) {
      const { at, endpoint, view } = places;
      const ribbons = ribbonsIn(places);
      for (const { path, mbps } of own) {
        const [before = 0, receiver = 0] = path.slice(-2);
        const heading = direction(at(before), at(receiver));
        const nearTip = between(at(receiver), at(before), (4.2 * endpoint) / (distance(at(before), at(receiver)) || 1));
        const spot = toTheRight(nearTip, heading, ribbons.widthBetween(before, receiver) / 2 + 17 * view.boost);
        writeTag(labels, places, brief(mbps), view.palette.active, [spot]);
      }
      for (const { ends, mbps } of sums.values())
        writeBeside(labels, places, ribbons, ends, `all: ${brief(mbps)}`, view.palette.router);
    },
    legend: (palette) => [
      [`a pipe from ${labelOf(network, chosen?.node ?? 0)} (Mbps)`, lineSwatch(palette.active, 5)],
      ["another office’s pipe", lineSwatch(palette.router, 5)],
    ],
    rows: pipes.map(({ path, mbps }) => ({ name: "Pipe", state: nameOf(network, path), amount: number(mbps) })),
  };
}

/** What takes the place of `pipes`, drawn over their pale outline. Each link says what it had and what it has. */
function replacement(
  offices: Offices,
  pipes: readonly Pipe[],
  reserved: readonly Pipe[],
  {
    name,
    colour,
    draw,
  }: { name: string; colour(palette: Palette): string; draw(places: Places, scale: number): Shape[] },
): Annotation {
  const before = sumsOf(pipes);
  const after = sumsOf(reserved);
  const links = new Map([...before, ...after]);
  const change = (key: string) => {
    const [now, was] = [after, before].map((sums) => brief(sums.get(key)?.mbps ?? 0));
    return now === was ? `${now}` : `${now}, was ${was}`;
  };
  const pipesIn = (places: Places) => new Ribbons(places, singly(pipes), scaleOf(offices, places));
  return {
    shapes: (places) => [
      ...faded(pipesIn(places), pipes.length, colour(places.view.palette)),
      ...draw(places, scaleOf(offices, places)),
      ...routersOver(links, places),
    ],
    write(places, labels) {
      const ribbons = pipesIn(places);
      for (const [key, { ends }] of links)
        writeBeside(labels, places, ribbons, ends, change(key), colour(places.view.palette));
    },
    legend: (palette) => [
      ["what the pipes took", paleSwatch(colour(palette))],
      [`${name} (Mbps)`, lineSwatch(colour(palette), 5)],
    ],
    rows: [...links].map(([key, { ends }]) => ({
      name: nameOf(offices.network, ends),
      state: name,
      amount: change(key),
    })),
  };
}

/** The source tree of `chosen`, or else all of them side by side. */
export function sourceTrees(offices: Offices, chosen: Sender | undefined): Annotation {
  const senders = chosen ? [chosen] : offices.senders;
  const trees = senders.map(({ tree }) => tree);
  return replacement(offices, allPipes({ ...offices, senders }), trees.flat(), {
    name: chosen ? `the tree of ${labelOf(offices.network, chosen.node)}` : "the senders’ trees",
    colour: ({ active }) => active,
    draw(places, scale) {
      const { palette } = places.view;
      return painted(new Ribbons(places, trees, scale), [...trees.keys()], palette.active, palette);
    },
  });
}

export function sharedTree(offices: Offices, tree: readonly LinkReport[]): Annotation {
  const reserved = tree.map(({ link, forward, backward }) => ({
    path: endsOf(offices.network, link),
    mbps: forward + backward,
  }));
  return replacement(offices, allPipes(offices), reserved, {
    name: "the one tree",
    colour: ({ tree }) => tree,
    draw: ({ at, view }, scale) =>
      reserved.map(({ path, mbps }) => ({
        d: polyline(path.map(at)),
        stroke: view.palette.tree,
        width: round(mbps * scale),
      })),
  });
}
