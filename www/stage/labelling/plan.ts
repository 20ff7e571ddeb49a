// Where every label of the finished picture goes. Each step shows a part of this one plan, so no label moves.
import type { LinkReport, NetworkView } from "#core";
import type { Box } from "../../model/layout";
import { capacityOf, fullnessOf } from "../../model/limits";
import { labelOf, nodesOf } from "../../model/network";
import { Labels, textWidth } from "../labels";
import type { Marks } from "../marks";
import { around, distance, type Shape } from "../shapes";
import { Arrangement, type Label, type Placed, type Surroundings } from "./arrangement";
import type { Diagram } from "./diagram";
import { LabelMaker, REACH } from "./label-maker";

/** Of each kind. The screen is full well before this, and every try costs time. */
export const MOST_TRIES = 250;
/** Up to this many endpoints in view, every one is named, in smaller type if need be. */
const MOST_ALWAYS_NAMED = 40;
/** More endpoints are named while that covers no more than one part in this many of the picture. */
const AIR_PER_NAME = 5;
/** The sizes of type that are tried, as parts of the usual size. */
const TYPE_SCALES = [1, 0.88, 0.78];
/** The square pixels that the picture must have for each thing of a kind, for such things to be labelled. */
const ROOM = {
  mark: 1200,
  name: 3000,
  hose: 17_000,
  reservation: 4000,
  reservationOffLink: 11_000,
  capacity: 5000,
  everyRouter: 9000,
  otherRouter: 25_000,
};

const NOT_TO_SCALE = "Not to scale: empty stretches are shrunk";

export interface Plan {
  surroundings: Surroundings;
  maker: LabelMaker;
  placed: readonly Placed[];
  /** The names inside marks, and any word on the map's scale. */
  fixed: readonly Shape[];
}

const meanNameArea = (network: NetworkView, nodes: readonly number[]): number =>
  nodes.reduce((sum, node) => sum + 15 * textWidth(labelOf(network, node), 12, true), 0) / (nodes.length || 1);

/** Says in the upper left corner that the map is warped. Returns the box that this takes. */
function writeScaleNote({ view }: Diagram, labels: Labels): Box[] {
  if (!view.warp) return [];
  const form = labels.stacked([{ text: NOT_TO_SCALE, size: 10 * view.boost, fill: view.palette.quietInk }]);
  const box = { left: 8, top: 4, right: 8 + form.width, bottom: 4 + form.height };
  labels.shapes.push(...form.draw(box, [0, 0]));
  return [box];
}

function fullestOf(network: NetworkView, rows: readonly LinkReport[], first: LinkReport): LinkReport {
  const fullness = (row: LinkReport) => fullnessOf(network, row) ?? -1;
  return rows.reduce((fullest, row) => (fullness(row) > fullness(fullest) ? row : fullest), first);
}

/** Where several links are drawn as one line, the one with the least room. */
function fullestOfLine(diagram: Diagram, { tree }: Marks, row: LinkReport): LinkReport {
  const onLine = diagram.isSchematic ? tree.filter(({ link }) => diagram.standIn(link) === row.link) : [];
  return fullestOf(diagram.network, onLine, row);
}

/** While capacities are kept, those of a small network's unused links. */
function capacityLabels(diagram: Diagram, marks: Marks, maker: LabelMaker): Label[] {
  const { network, view } = diagram;
  const hasRoom = network.linksOn * ROOM.capacity * view.boost ** 2 < view.width * view.height;
  if (!marks.limits?.capacities || diagram.isSchematic || !hasRoom) return [];
  const used = new Set(marks.tree.map(({ link }) => link));
  return Array.from({ length: network.linksOn }, (_, link) => link).flatMap((link) => {
    const capacity = used.has(link) || !diagram.shows(link) ? undefined : capacityOf(network, link);
    return capacity === undefined ? [] : maker.capacity(link, capacity);
  });
}

/** Also says whether every endpoint that should be named is. */
function planInType(diagram: Diagram, marks: Marks, covered: readonly Box[], type: number): [Plan, boolean] {
  const { network, view, nodes } = diagram;
  const { palette, width, height } = view;
  const area = (width * height) / view.boost ** 2;
  const roomy = (count: number, pixelsEach: number) => count * pixelsEach < area;
  const labels = new Labels(view, type, covered);
  const sites = marks.endpoints.filter(({ node }) => nodes.has(node));
  const isSite = new Set(sites.map(({ node }) => node));
  const inView = marks.tree.filter(({ link }) => diagram.standIn(link) === link && diagram.shows(link));
  const tree = inView.length <= MOST_TRIES ? inView : [];
  const treeLinks = new Set(tree.map(({ link }) => link));
  const treeRouters = [...nodesOf(network, tree.length ? marks.tree.map(({ link }) => link) : [])].filter(
    (node) => nodes.has(node) && !isSite.has(node),
  );

  const radiusOf = (node: number) => (isSite.has(node) ? diagram.endpoint : diagram.router);
  const markOf = (node: number) => around(diagram.at(node), radiusOf(node) + 1);
  const few = roomy(nodes.size, ROOM.mark);
  const siteMarks = roomy(sites.length, ROOM.mark) ? [...isSite] : [];
  const namedInside = new Set(
    [...(few ? nodes : siteMarks)].filter((node) =>
      labels.inside(
        labelOf(network, node),
        diagram.at(node),
        radiusOf(node),
        isSite.has(node) ? palette.paper : palette.ink,
      ),
    ),
  );
  const namesAll = sites.length <= MOST_ALWAYS_NAMED;
  const namesSites =
    namesAll || roomy(sites.length, Math.max(ROOM.name, AIR_PER_NAME * meanNameArea(network, [...isSite])));
  const cities = namesSites ? [] : diagram.cities();
  const surroundings: Surroundings = {
    width,
    height,
    obstacles: [
      ...covered,
      ...writeScaleNote(diagram, labels),
      ...[...new Set([...siteMarks, ...treeRouters, ...namedInside])].map(markOf),
      ...cities.map(({ centre, radius }) => around(centre, 0.7 * radius)),
    ],
    lines: [...treeLinks].flatMap((link) => diagram.stretches(link).map((segment) => ({ link, segment }))),
    sites: siteMarks.map(markOf),
  };

  const maker = new LabelMaker(diagram, labels, namedInside);
  const arrangement = new Arrangement(surroundings);
  const addAll = (all: Label[]) => {
    for (const label of all) arrangement.add(label);
  };
  // The endpoints with the most near neighbours have the least choice, and so go first.
  const crowding = (node: number) =>
    sites.filter((other) => distance(diagram.at(node), diagram.at(other.node)) < 70).length;
  const names = (namesSites ? sites : [])
    .toSorted((a, b) => crowding(b.node) - crowding(a.node))
    .map((row) =>
      maker.endpoint(row, diagram.isSchematic || roomy(sites.length, ROOM.hose), namesAll ? REACH.endpoint : 0),
    );
  const hasRoomForLeaders = diagram.isSchematic || roomy(tree.length, ROOM.reservationOffLink);
  const reach = hasRoomForLeaders ? REACH.reservation : 0;
  const fullest = marks.limits?.capacities && tree[0] && fullestOf(network, tree, tree[0]);
  const tagOf = (row: LinkReport): Label =>
    (marks.limits?.capacities
      ? maker.fullness(fullestOfLine(diagram, marks, row), row === fullest ? REACH.city : reach)
      : undefined) ?? maker.numbers(row.link, maker.amountsOf(row), palette.quietInk, reach);
  const hasRoomForTags = roomy(tree.length, diagram.isSchematic ? ROOM.mark : ROOM.reservation);
  const overloaded = inView.filter(({ link }) => marks.limits?.overloaded.has(link)).slice(0, MOST_ALWAYS_NAMED);
  const reservations = (hasRoomForTags ? tree : overloaded)
    .toSorted((a, b) => b.forward + b.backward - a.forward - a.backward)
    .map(tagOf)
    .toSorted((a, b) => b.worth - a.worth);
  addAll([...names, ...reservations]);
  if (namesAll) for (const label of [...reservations, ...names, ...reservations, ...names]) arrangement.improve(label);

  addAll(capacityLabels(diagram, marks, maker));
  addAll(diagram.notes().map(([link, text]) => maker.note(link, text)));
  addAll(cities.map((city) => maker.city(city)));
  if (!cities.length && roomy(sites.length + treeRouters.length, ROOM.name))
    addAll(treeRouters.map((node) => maker.router(node, "tree")));
  // Other routers are named as the room for each grows.
  const others = roomy(nodes.size, ROOM.everyRouter) ? MOST_TRIES : few ? Math.round(area / ROOM.otherRouter) : 0;
  const routers = others ? [...nodes].slice(0, others).filter((node) => !isSite.has(node)) : [];
  addAll(routers.map((node) => maker.router(node, "other")));

  const isComplete = !namesAll || names.every(({ key, anchor }) => arrangement.has(key) || isOutside(anchor));
  return [{ surroundings, maker, placed: arrangement.all(), fixed: labels.shapes }, isComplete];

  function isOutside([x, y]: readonly [number, number]): boolean {
    return x < 0 || y < 0 || x > width || y > height;
  }
}

export function planLabels(diagram: Diagram, marks: Marks, covered: readonly Box[]): Plan {
  const attempt = (index: number): Plan => {
    const [plan, isComplete] = planInType(diagram, marks, covered, diagram.type * (TYPE_SCALES[index] ?? 1));
    return isComplete || index === TYPE_SCALES.length - 1 ? plan : attempt(index + 1);
  };
  return attempt(0);
}
