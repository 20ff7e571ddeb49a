// The physical network as shapes. Its appearance is a pure function of the state.

import { endsOf, linkCount, nodesOf } from "../model/network";
import { showsFailure, spareBandwidth } from "./failure";
import type { Geometry } from "./geometry";
import { capacityWidths, overloads, slowestBand } from "./limits";
import { isUnderlay, largestReservation, linkRoles, type Marks, reservedLinks, shownCut, shownTraffic } from "./marks";
import { eased, type Motion, mix, WIDEN } from "./motion";
import { linkStyle, nodeMark } from "./roles";
import {
  Batches,
  between,
  circle,
  cross,
  curve,
  diamond,
  inView,
  line,
  round,
  type Shape,
  type Stroke,
  square,
} from "./shapes";
import { archOver } from "./virtual/ring";
import { widthOf, workingPart } from "./widths";

/** Every link and node, pale. It changes only with the view, so it can be kept between steps. */
export function bareNetwork(geometry: Geometry): Shape[] {
  const { network, view } = geometry;
  const batches = new Batches();
  const crowded = linkCount(network) > 6 * network.ids.length;
  const unused = {
    stroke: view.palette.link,
    width: crowded ? 1 : round(geometry.thin),
    opacity: crowded ? 0.55 : 1,
  };
  for (let link = 0; link < linkCount(network); link++) {
    if (!geometry.shows(link)) continue;
    if (link < network.linksOn) batches.add(geometry.line(link), unused);
    else {
      batches.add(geometry.line(link), { stroke: view.palette.quietInk, width: 1.2, dash: [2, 5] });
      batches.add(cross(between(...geometry.ends(link), 0.5), 4 * view.boost), {
        stroke: view.palette.quietInk,
        width: 2,
      });
    }
  }
  const nodeStyle = { fill: view.palette.router };
  // A dot this small looks the same with corners, which are much quicker to paint, and one for each pixel is enough.
  const tiny = geometry.router < 1.5;
  const taken = new Set<number>();
  for (let node = 0; node < network.ids.length; node++) {
    const at = geometry.at(node);
    const pixel = Math.round(at[0]) * 8192 + Math.round(at[1]);
    if (!inView(view, at) || taken.has(pixel)) continue;
    taken.add(pixel);
    batches.add(tiny ? square(at, geometry.router) : circle(at, geometry.router), nodeStyle);
  }
  return batches.shapes();
}

/** With more links in the tree than this, the colours of the links alone tell the two sides of a cut apart. */
const MOST_TINTED_LINKS = 200;

function sideTints(geometry: Geometry, marks: Marks): Shape[] {
  const cut = shownCut(marks);
  if (!cut || marks.tree.length > MOST_TINTED_LINKS) return [];
  const { palette, boost } = geometry.view;
  const firstSide = new Set(cut.sides[0].nodes);
  const washOf = (node: number) => (firstSide.has(node) ? palette.sideWash : palette.ball);
  const reach = geometry.endpoint * 1.4 + 7 * boost;
  const washes = new Batches();
  for (const { link } of marks.tree.filter(({ link }) => link !== cut.link))
    washes.add(geometry.line(link), { stroke: washOf(endsOf(geometry.network, link)[0]), width: round(reach * 1.15) });
  for (const node of cut.sides.flatMap(({ nodes }) => nodes))
    washes.add(circle(geometry.at(node), reach), { fill: washOf(node) });
  return washes.shapes();
}

/** On the network, each link is one straight stretch. */
const straight = (geometry: Geometry) => ({
  view: geometry.view,
  thick: geometry.thick,
  stretches: (link: number) => (geometry.shows(link) ? [geometry.ends(link)] : []),
});

/** Broad pale marks, which go beneath the bare network. */
export function underlay(geometry: Geometry, marks: Marks): Shape[] {
  const { view } = geometry;
  const balls = new Batches();
  const best = new Batches();
  const frame = marks.cut ? undefined : marks.frame;
  for (const { link, role } of frame?.links.filter(({ role }) => isUnderlay(role)) ?? []) {
    if (geometry.shows(link) && role !== "unprotected")
      (role === "best" ? best : balls).add(geometry.line(link), linkStyle(role, view.palette, geometry.plain));
  }
  for (const { node, role } of frame?.nodes.filter(({ role }) => isUnderlay(role)) ?? []) {
    const { d, ...style } = nodeMark(
      role,
      view.palette,
      geometry.at(node),
      geometry.endpoint > 12 ? geometry.endpoint * 1.2 : geometry.router,
    );
    if (inView(view, geometry.at(node))) balls.add(d, style);
  }
  const forLimits = [...capacityWidths(geometry, marks), ...slowestBand(straight(geometry), marks)];
  return [...forLimits, ...sideTints(geometry, marks), ...best.shapes(), ...balls.shapes()];
}

/** The width of a tree link that has yet to be reserved, beside others that have been. */
const unreservedWidth = (geometry: Geometry): number => Math.min(geometry.plain, 2.5 * geometry.view.boost);

/** The links that play a part in the step, and what runs along them. */
export function markedLinks(geometry: Geometry, marks: Marks): Shape[] {
  const { palette, boost } = geometry.view;
  const most = largestReservation(marks);
  const widths = new Map(reservedLinks(marks).map((link) => [link.link, widthOf(geometry, link, most)]));
  const cut = shownCut(marks);
  const firstSide = new Set(cut?.sides[0].nodes);
  const usualWidth = cut ? unreservedWidth(geometry) : geometry.plain;
  const under = new Batches();
  const plain = new Batches();
  const lit = new Batches();
  const workingParts = new Map(reservedLinks(marks).map((row) => [row.link, workingPart(row)]));
  const standsBack = shownTraffic(marks) || (showsFailure(marks) && marks.tree.length > MOST_TINTED_LINKS);
  const opacity = standsBack ? 0.45 : undefined;
  const styles = new Map<string, Stroke>();
  for (const [link, role] of linkRoles(marks)) {
    // The traced path draws the links that enter along it.
    if (!geometry.shows(link) || (role === "enters" && marks.frame?.path.length)) continue;
    const whole = widths.get(link) ?? usualWidth;
    // The working part of a link lies within its spare part.
    const working = workingParts.get(link) ?? 1;
    if (working === 0) continue;
    const width = Math.round(2 * Math.max(Math.min(whole, 1.5), working * whole)) / 2;
    const style = styles.get(role + width) ?? { ...linkStyle(role, palette, width), opacity };
    styles.set(role + width, style);
    if (role === "active" || role === "enters" || role === "leaves") lit.add(geometry.line(link), style);
    else if (firstSide.has(endsOf(geometry.network, link)[0]))
      plain.add(geometry.line(link), { ...style, stroke: palette.side });
    else plain.add(geometry.line(link), style);
  }
  for (const { link, role } of marks.frame?.links ?? []) {
    if (role === "unprotected" && geometry.shows(link))
      lit.add(geometry.line(link), linkStyle(role, palette, Math.round(widths.get(link) ?? 2)));
  }
  for (const link of marks.changed?.filter((link) => geometry.shows(link)) ?? []) {
    const width = Math.round((widths.get(link) ?? 2) + 12 * boost);
    under.add(geometry.line(link), { stroke: palette.active, width, opacity: 0.4 });
  }
  if (marks.selected !== undefined && marks.selected !== marks.frame?.failed) {
    const width = (widths.get(marks.selected) ?? 2) + 9 * boost;
    under.add(line(...geometry.ends(marks.selected)), { stroke: palette.active, width, opacity: 0.3 });
  }
  return [
    ...under.shapes(),
    ...spareBandwidth(geometry, marks),
    ...plain.shapes(),
    ...overloads(straight(geometry), marks),
    ...lit.shapes(),
    ...traffic(geometry, marks),
    ...pipes(geometry, marks),
  ];
}

/** The link that is being reserved, as it grows to its width. */
export function wideningLink(geometry: Geometry, marks: Marks, motion: Motion): Shape[] {
  const reserved = reservedLinks(marks).at(-1);
  if (!reserved) return [];
  const full = widthOf(geometry, reserved, largestReservation(marks));
  const width = mix(unreservedWidth(geometry), full, eased(motion, WIDEN));
  return [{ d: geometry.line(reserved.link), stroke: geometry.view.palette.active, width }];
}

/** Dots that run from the senders to the receivers, as large as the rate. */
function traffic(geometry: Geometry, marks: Marks): Shape[] {
  const traffic = shownTraffic(marks) ?? [];
  const most = traffic.reduce((most, { mbps }) => Math.max(most, mbps), 0);
  const dots = new Batches();
  for (const { from, to, mbps } of traffic) {
    const width = Math.round(2 + (geometry.thick - 2) * Math.sqrt(mbps / most));
    dots.add(line(geometry.at(from), geometry.at(to)), {
      stroke: geometry.view.palette.ink,
      width,
      dash: [0.1, 17.9],
      flows: true,
    });
  }
  return dots.shapes();
}

function pipes(geometry: Geometry, marks: Marks): Shape[] {
  const { palette, boost } = geometry.view;
  const places = marks.pipes ? marks.endpoints.map(({ node }) => geometry.at(node)) : [];
  const d = places.flatMap((from, i) => places.slice(0, i).map((to) => curve(from, archOver(from, to), to))).join("");
  return d ? [{ d, stroke: palette.active, width: 1.5 * boost, dash: [5 * boost, 5 * boost], opacity: 0.75 }] : [];
}

/** The endpoints, the routers of the tree, and the marks on nodes. */
export function markedNodes(geometry: Geometry, marks: Marks): Shape[] {
  const cut = shownCut(marks);
  const firstSide = new Set(cut?.sides[0].nodes);
  const { view, router, endpoint } = geometry;
  const { palette } = view;
  const halos = new Batches();
  const routers = new Batches();
  const sites = new Batches();
  const overlays = new Batches();
  const isEndpoint = new Set(marks.endpoints.map(({ node }) => node));
  const colour = (node: number) => (firstSide.has(node) ? palette.side : palette.tree);
  if (router >= 1.5) {
    const standingBy = showsFailure(marks) ? marks.tree.map(({ link }) => link) : [];
    const inTree = nodesOf(geometry.network, [...linkRoles(marks).keys(), ...standingBy]);
    for (const node of inTree) {
      const at = geometry.at(node);
      if (isEndpoint.has(node) || !inView(view, at)) continue;
      routers.add(circle(at, router + 0.5), {
        fill: palette.paper,
        stroke: colour(node),
        width: round(Math.min(3, router * 0.5)),
      });
    }
  }
  for (const { node, role } of marks.cut ? [] : (marks.frame?.nodes ?? [])) {
    const at = geometry.at(node);
    const { d, over, ...style } = nodeMark(role, palette, at, isEndpoint.has(node) ? endpoint * 1.3 : router);
    // A folded endpoint still matters, so it does not fade.
    if (isUnderlay(role) || !inView(view, at) || (role === "done" && isEndpoint.has(node))) continue;
    (over ? overlays : halos).add(d, style);
  }
  if (marks.selectedNode !== undefined) {
    overlays.add(circle(geometry.at(marks.selectedNode), endpoint * 1.4 + 6), { stroke: palette.active, width: 3 });
  }
  const outline = endpoint > 4 ? { stroke: palette.paper, width: 1.5 } : {};
  for (const node of isEndpoint) {
    const at = geometry.at(node);
    if (!inView(view, at)) continue;
    const d = firstSide.has(node) ? diamond(at, endpoint * 1.4) : geometry.square(node);
    sites.add(d, { fill: cut ? colour(node) : palette.ink, ...outline });
  }
  return [halos, routers, sites, overlays].flatMap((batches) => batches.shapes());
}
