// The labels of one step: those of the plan that apply so far, and whatever else the step is about.
import type { LinkReport } from "#core";
import type { Box } from "../../model/layout";
import { endsOf } from "../../model/network";
import { shownSlowest } from "../limits";
import { linkRoles, type Marks, reservedLinks, shownTraffic } from "../marks";
import { circle, direction, line, type Shape } from "../shapes";
import { Arrangement, type Label, type Placed } from "./arrangement";
import type { Diagram } from "./diagram";
import { linkKey, nodeKey, noteKey, REACH } from "./label-maker";
import { MOST_TRIES, type Plan, planLabels } from "./plan";

/** Of the nodes that a step marks, and of those on its path, at most so many are sure to be named. */
const MOST_MARKED = 6;
const MOST_ON_PATH = 12;
/** With more links bought than this, only those on the path in hand say that they are free. */
const MOST_FREE = 60;

const plans = new WeakMap<Diagram, { inputs: unknown[]; plan: Plan }>();

function planFor(diagram: Diagram, marks: Marks, covered: readonly Box[]): Plan {
  const inputs = [marks.endpoints, marks.tree, marks.limits?.capacities, covered];
  const known = plans.get(diagram);
  if (known?.inputs.every((input, i) => input === inputs[i])) return known.plan;
  const plan = planLabels(diagram, marks, covered);
  plans.set(diagram, { inputs, plan });
  return plan;
}

/** The nodes that the step is about, the most important first. */
function nodesInHand({ network }: Diagram, marks: Marks): number[] {
  const frame = marks.cut ? undefined : marks.frame;
  const activeLinks = [...linkRoles(marks)].filter(([, role]) => role === "active").slice(0, MOST_MARKED);
  const marked = frame?.nodes.filter(({ role }) => role === "active" || role === "open").slice(-MOST_MARKED) ?? [];
  const path = frame?.path ?? [];
  return [
    ...(marks.selectedNode === undefined ? [] : [marks.selectedNode]),
    ...activeLinks.flatMap(([link]) => endsOf(network, link)),
    ...marked.map(({ node }) => node),
    ...path.slice(-1),
    ...path.slice(0, MOST_ON_PATH),
  ];
}

/** The numbers on links that are no reservations: traffic, and the 0 of a link that is bought already. */
function otherNumbers(diagram: Diagram, { maker }: Plan, marks: Marks): { inHand: Label[]; others: Label[] } {
  const { network, view } = diagram;
  const numbers = { inHand: [] as Label[], others: [] as Label[] };
  const roles = linkRoles(marks);
  const traffic = shownTraffic(marks);
  if (traffic) {
    const linkBetween = new Map(marks.tree.map(({ link }) => [String(endsOf(network, link)), link]));
    for (const { from, to, mbps } of traffic.toSorted((a, b) => b.mbps - a.mbps).slice(0, MOST_TRIES)) {
      const forward = linkBetween.get(String([from, to]));
      const link = forward ?? linkBetween.get(String([to, from]));
      if (link === undefined || !diagram.shows(link)) continue;
      const [first, second] = diagram.ends(link);
      const amounts = [
        { value: mbps, towards: forward === undefined ? direction(second, first) : direction(first, second) },
      ];
      if (roles.get(link) === "active")
        numbers.inHand.push(maker.numbers(link, amounts, view.palette.active, REACH.endpoint));
      else
        numbers.others.push(
          maker.numbers(link, amounts, view.palette.quietInk, traffic.length > MOST_FREE ? 0 : REACH.reservation),
        );
    }
  }
  const path = marks.frame?.path ?? [];
  const isOnPath = (link: number) => {
    const [a, b] = endsOf(network, link).map((node) => path.indexOf(node));
    return a !== undefined && b !== undefined && Math.min(a, b) >= 0 && Math.abs(a - b) === 1;
  };
  const zero = (link: number, reach: number) => maker.numbers(link, [{ value: 0 }], view.palette.tree, reach);
  for (const [link, role] of roles) {
    if (role !== "free" || !diagram.shows(link)) continue;
    if (isOnPath(link) && numbers.inHand.length < MOST_ON_PATH) numbers.inHand.push(zero(link, REACH.endpoint));
    else if (roles.size <= MOST_FREE) numbers.others.push(zero(link, 0));
  }
  return numbers;
}

/** By link: the step's loads that are less than all that the link reserves, and so need labels of their own. */
function unplannedLoads({ frame, tree }: Marks, loads: readonly LinkReport[]): Map<number, LinkReport> {
  if (!frame?.loads) return new Map();
  const planned = new Map(tree.map((row) => [row.link, row]));
  const differs = ({ link, forward, backward }: LinkReport) =>
    forward !== planned.get(link)?.forward || backward !== planned.get(link)?.backward;
  return new Map(loads.filter(differs).map((load) => [load.link, load]));
}

function leaderShapes({ view }: Diagram, placed: readonly Placed[]): Shape[] {
  const leaders = placed.flatMap(({ label, spot }) => (spot.leader ? [{ label, leader: spot.leader }] : []));
  const d = leaders.map(({ leader }) => line(...leader)).join("");
  // A dot says which link a leader line starts from, where it crosses others.
  const dots = leaders.map(({ label, leader }) =>
    label.ownLink === undefined ? "" : circle(leader[0], 1.8 * view.boost),
  );
  const shapes = [
    { d, stroke: view.palette.quietInk, width: 0.9 * view.boost },
    { d: dots.join(""), fill: view.palette.ink, stroke: view.palette.paper, width: 0.8 },
  ];
  return shapes.filter((shape) => shape.d);
}

export function stepLabels(diagram: Diagram, marks: Marks, covered: readonly Box[]): Shape[] {
  const plan = planFor(diagram, marks, covered);
  const { maker } = plan;
  const { palette } = diagram.view;
  const roles = linkRoles(marks);
  const reserved = shownTraffic(marks) ? [] : reservedLinks(marks);
  const reservedOn = new Set(reserved.map(({ link }) => diagram.standIn(link)));
  const unplanned = unplannedLoads(marks, reserved);
  const applies = ({ label: { key, ownLink } }: Placed) => {
    if (ownLink !== undefined) return reservedOn.has(ownLink) && !unplanned.has(ownLink);
    return !hiddenNotes.has(key);
  };
  // A price would contradict the 0 on a link that is bought.
  const free = roles.size <= MOST_TRIES ? [...roles].filter(([, role]) => role === "free") : [];
  const hiddenNotes = new Set(free.map(([link]) => noteKey(link)));
  const arrangement = new Arrangement(plan.surroundings, plan.placed.filter(applies));

  const hoses = new Map(marks.endpoints.map((row) => [row.node, row]));
  const numbers = otherNumbers(diagram, plan, marks);
  const active = reserved.filter(({ link }) => roles.get(link) === "active" && diagram.shows(link));
  const essential = new Set<string>();
  const plannedSites = new Set(hoses.size <= MOST_TRIES ? [...hoses.keys()].map(nodeKey) : []);
  const insist = (key: string, make: () => Label) => {
    if (!arrangement.has(key)) arrangement.insist(make(), (other) => essential.has(other) || plannedSites.has(other));
    essential.add(key);
  };
  for (const link of active) {
    const make = () => maker.numbers(link.link, maker.amountsOf(link), palette.active, REACH.endpoint);
    insist(linkKey(diagram.standIn(link.link)), make);
  }
  for (const label of numbers.inHand) insist(label.key, () => label);
  const slowest = shownSlowest(marks);
  const delay = slowest && maker.delay(slowest);
  if (delay) insist(delay.key, () => delay);
  for (const node of nodesInHand(diagram, marks).filter((node) => diagram.nodes.has(node))) {
    const row = hoses.get(node);
    const standing = node === marks.selectedNode ? "selected" : "inHand";
    insist(nodeKey(node), () => (row ? maker.endpoint(row, true, REACH.endpoint) : maker.router(node, standing)));
  }
  for (const label of numbers.others) arrangement.add(label);
  for (const load of unplanned.size <= MOST_FREE ? unplanned.values() : []) {
    if (diagram.shows(load.link))
      arrangement.add(maker.numbers(load.link, maker.amountsOf(load), palette.quietInk, REACH.reservation));
  }

  const lit = new Set(active.map(({ link }) => diagram.standIn(link)));
  const inActiveColour = (shape: Shape): Shape =>
    "d" in shape ? { ...shape, stroke: palette.active, width: 1.5 } : shape;
  const placed = arrangement.all();
  const written = placed.flatMap(({ label: { anchor, ownLink }, spot }) => {
    const shapes = spot.form.draw(spot.box, spot.leader?.[1] ?? anchor);
    if (ownLink === undefined || !reservedOn.has(ownLink)) return shapes;
    return shapes.map((shape) => ({ ...(lit.has(ownLink) ? inActiveColour(shape) : shape), reservationOf: ownLink }));
  });
  return [...plan.fixed, ...leaderShapes(diagram, placed), ...written];
}
