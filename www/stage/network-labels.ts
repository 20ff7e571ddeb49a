// Which labels the network gets, most important first.
import type { LinkReport, NetworkView } from "#core";
import type { Box, Point } from "../model/layout";
import { endsOf, labelOf, linkCount, nodesOf } from "../model/network";
import { brief } from "../ui/format";
import { citiesIn } from "./cities";
import type { Geometry } from "./geometry";
import { beside, type Lines } from "./label-placer";
import { type Amount, Labels, type Row, textWidth } from "./labels";
import { linkRoles, type Marks, reservedLinks } from "./marks";
import { around, between, direction, distance, inView, type Shape } from "./shapes";

/** Of each kind. The screen is full well before this, and every try costs time. */
const MOST_TRIES = 250;

/** Endpoints are named while that covers no more than one part in this many of the picture. */
const AIR_PER_NAME = 5;

const meanNameArea = (network: NetworkView, nodes: readonly number[]): number =>
  nodes.reduce((sum, node) => sum + 15 * textWidth(labelOf(network, node), 12, true), 0) / (nodes.length || 1);

const neighbourLists = new WeakMap<NetworkView, { neighbours: number[][]; byDegree: number[] }>();

const inSight = new WeakMap<Geometry, number[]>();

function surveyed(network: NetworkView): { neighbours: number[][]; byDegree: number[] } {
  const known = neighbourLists.get(network);
  if (known) return known;
  const neighbours = network.ids.map((): number[] => []);
  for (let link = 0; link < linkCount(network); link++) {
    const [a, b] = endsOf(network, link);
    neighbours[a]?.push(b);
    neighbours[b]?.push(a);
  }
  const degree = (node: number) => neighbours[node]?.length ?? 0;
  const survey = { neighbours, byDegree: [...neighbours.keys()].sort((a, b) => degree(b) - degree(a)) };
  neighbourLists.set(network, survey);
  return survey;
}

export function networkLabels(geometry: Geometry, marks: Marks, covered: readonly Box[]): Shape[] {
  const { network, view, router, endpoint } = geometry;
  const { palette } = view;
  const { neighbours, byDegree } = surveyed(network);
  const labels = new Labels(view, geometry.type, covered);
  const hoses = new Map(marks.endpoints.map((row) => [row.node, row]));
  const roles = linkRoles(marks);
  const inTree = nodesOf(network, roles.keys());
  const visible = (nodes: Iterable<number>) => [...nodes].filter((node) => inView(view, geometry.at(node)));
  const radiusOf = (node: number) => (hoses.has(node) ? endpoint : router);
  const sites = visible(hoses.keys());
  const everyNode = inSight.get(geometry) ?? visible(byDegree);
  inSight.set(geometry, everyNode);
  // Where labels would bury the picture, only the ones that the step is about are written.
  const roomy = (count: number, pixelsEach: number) => count * pixelsEach * view.boost ** 2 < view.width * view.height;

  // The finished tree, at every step, so that labels stay where they are as it grows.
  const treeInView = new Set(marks.tree.filter(({ link }) => geometry.shows(link)).map(({ link }) => link));
  const onTree = new Set<number>();
  for (const link of treeInView.size <= MOST_TRIES ? treeInView : []) {
    labels.placer.avoid(...geometry.ends(link));
    for (const end of endsOf(network, link)) onTree.add(end);
  }

  const named = new Set<number>();
  const few = roomy(everyNode.length, 1200);
  for (const node of few ? everyNode : roomy(sites.length, 1200) ? sites : []) {
    const at = geometry.at(node);
    const radius = radiusOf(node);
    const fill = hoses.has(node) ? palette.paper : palette.ink;
    if (labels.inside(labelOf(network, node), at, radius, fill)) named.add(node);
    if (hoses.has(node) || onTree.has(node) || named.has(node)) labels.placer.block(around(at, radius + 1));
  }

  const away = (node: number): Point => {
    const pulls = (neighbours[node] ?? [])
      .slice(0, 24)
      .map((other) => direction(geometry.at(other), geometry.at(node)));
    return pulls.reduce<Point>((sum, pull) => [sum[0] + pull[0], sum[1] + pull[1]], [0, 0.01]);
  };
  const done = new Set<number>();
  const name = (node: number, air = 1, strong = hoses.has(node)) => {
    if (done.has(node)) return;
    done.add(node);
    const hose = hoses.get(node);
    const rows = named.has(node) ? [] : [labels.nameRow(labelOf(network, node), strong)];
    const write = (all: Row[], lines: Lines) =>
      labels.beside(all, geometry.at(node), radiusOf(node) + 4, away(node), air, lines);
    // A hose is worth a second row only where that hides nothing of the tree.
    if (
      hose &&
      (roomy(sites.length, 20_000) || !rows.length) &&
      write([...rows, ...labels.hoseRows(hose, !rows.length)], rows.length ? "forbid" : "avoid")
    )
      return;
    write(rows, strong || inTree.has(node) ? "avoid" : "forbid");
  };
  const tag = ([from, to]: [Point, Point], amounts: Amount[], lit: boolean) => {
    const along = direction(from, to);
    // On a short link, a tag that lay on another link too would be read as that one's.
    const lines = lit || distance(from, to) > 12 * geometry.type ? "avoid" : "forbid";
    labels.tag(
      amounts,
      lit ? palette.active : palette.quietInk,
      (width, height) => {
        const covers = Math.abs(along[0]) * width + Math.abs(along[1]) * height;
        const on =
          distance(from, to) > covers * 0.9 ? [0.5, 0.38, 0.62, 0.28, 0.72].map((t) => between(from, to, t)) : [];
        return lit
          ? [...on, ...beside(between(from, to, 0.5), endpoint + 4, width, height, [-along[1], along[0]])]
          : on;
      },
      lines,
      [from, to],
    );
  };
  const reserve = ({ link, forward, backward }: LinkReport) => {
    const [from, to] = geometry.ends(link);
    tag(
      [from, to],
      [
        { value: forward, towards: direction(from, to) },
        { value: backward, towards: direction(to, from) },
      ],
      roles.get(link) === "active",
    );
  };

  const selectedEnds: number[] = marks.cut?.ends ?? [];
  for (const hop of marks.traffic?.toSorted((a, b) => b.mbps - a.mbps).slice(0, MOST_TRIES) ?? []) {
    const from = geometry.at(hop.from);
    const to = geometry.at(hop.to);
    tag(
      [from, to],
      [{ value: hop.mbps, towards: direction(from, to) }],
      [hop.from, hop.to].every((node) => selectedEnds.includes(node)),
    );
  }
  const reserved = marks.traffic ? [] : reservedLinks(marks).filter(({ link }) => treeInView.has(link));
  const lit = reserved.filter(({ link }) => roles.get(link) === "active");
  if (marks.selectedNode !== undefined) name(marks.selectedNode, 1, true);
  lit.forEach(reserve);
  for (const node of lit.flatMap(({ link }) => endsOf(network, link))) name(node);
  for (const node of visible(
    marks.frame?.nodes
      .filter(({ role }) => role === "active" || role === "open")
      .slice(-6)
      .map(({ node }) => node) ?? [],
  ))
    name(node);
  // A long link's middle is far from any name, and is the one place where its numbers can go.
  const tagged = roomy(reserved.length, 8000) ? reserved.filter((link) => !lit.includes(link)) : [];
  tagged.sort((a, b) => b.forward + b.backward - a.forward - a.backward);
  const isLong = ({ link }: LinkReport) => distance(...geometry.ends(link)) > 14 * geometry.type;
  tagged.filter(isLong).forEach(reserve);
  const nameSites = roomy(sites.length, 3000) && roomy(sites.length, AIR_PER_NAME * meanNameArea(network, sites));
  const cities = nameSites ? [] : citiesIn(geometry);
  if (nameSites) for (const node of sites) name(node);
  for (const node of visible(marks.frame?.path.slice(0, 12) ?? [])) name(node);
  tagged.filter((link) => !isLong(link)).forEach(reserve);
  // Prices explain a tree that would otherwise look wrong, so a small network shows them.
  if (marks.priced && !marks.cut && roomy(network.linksOn, 6000)) {
    for (let link = 0; link < network.linksOn; link++) {
      const weight = network.attributes.price[link] ?? Number.NaN;
      const ends = geometry.ends(link);
      if (Number.isNaN(weight) || roles.get(link) === "free") continue;
      const row = labels.nameRow(`×${brief(weight)}`, false);
      const [dx, dy] = direction(...ends);
      const gap = roles.has(link) ? geometry.thick / 2 + 3 : 3;
      [0.5, 0.25, 0.75].some((t) => labels.beside([row], between(...ends, t), gap, [dy, -dx], 1, "forbid"));
    }
  }
  // Links whose weight has fallen say so.
  if (roomy(roles.size, 6000)) {
    for (const [link, role] of roles) {
      if (role === "free") labels.tag([{ value: 0 }], palette.tree, () => [between(...geometry.ends(link), 0.5)]);
    }
  }
  for (const { centre, radius } of cities) labels.placer.block(around(centre, 0.7 * radius));
  for (const { name, centre, radius } of cities) {
    const outward = direction([view.width / 2, view.height / 2], centre);
    labels.beside([{ ...labels.nameRow(name, false), fill: palette.ink }], centre, radius + 3, outward, 2);
  }
  if (!cities.length && roomy(inTree.size, 3000))
    for (const node of visible(inTree).slice(0, MOST_TRIES)) name(node, 2);
  // Other routers are named as the room for each grows, the best connected first.
  const area = (view.width * view.height) / view.boost ** 2;
  const others = roomy(everyNode.length, 9000) ? MOST_TRIES : few ? Math.round(area / 25_000) : 0;
  for (const node of everyNode.slice(0, others)) if (!hoses.has(node)) name(node, 3);
  return labels.shapes;
}
