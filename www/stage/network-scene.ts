// The physical network as shapes. Its appearance is a pure function of the state.

import type { Box, Point } from "../model/layout";
import { endsOf, linkCount, nodesOf } from "../model/network";
import type { Geometry } from "./geometry";
import { isUnderlay, linkRoles, type Marks, reservedLinks } from "./marks";
import { networkLabels } from "./network-labels";
import { linkStyle, nodeMark } from "./roles";
import {
  Batches,
  between,
  circle,
  cross,
  curve,
  diamond,
  distance,
  inView,
  line,
  polyline,
  round,
  type Shape,
  type Stroke,
  square,
} from "./shapes";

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

/** Broad pale marks, which go beneath the bare network. */
export function underlay(geometry: Geometry, marks: Marks): Shape[] {
  const { view } = geometry;
  const balls = new Batches();
  const best = new Batches();
  const frame = marks.cut ? undefined : marks.frame;
  for (const { link, role } of frame?.links.filter(({ role }) => isUnderlay(role)) ?? []) {
    if (geometry.shows(link))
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
  return [...balls.shapes(), ...best.shapes()];
}

export function markedNetwork(geometry: Geometry, marks: Marks, covered: readonly Box[]): Shape[] {
  const firstSide = new Set(marks.cut?.sides[0].nodes);
  return [
    ...links(geometry, marks, firstSide),
    ...(marks.cut ? traffic(geometry, marks) : tracedPath(geometry, marks)),
    ...nodes(geometry, marks, firstSide),
    ...(geometry.view.miniature ? [] : networkLabels(geometry, marks, covered)),
  ];
}

function links(geometry: Geometry, marks: Marks, firstSide: ReadonlySet<number>): Shape[] {
  const { view, thick } = geometry;
  const { palette } = view;
  const most = marks.tree.reduce((most, link) => Math.max(most, link.forward + link.backward), 0) || 1;
  const least = Math.min(1.6 * view.boost, thick * 0.4);
  const widths = new Map(
    reservedLinks(marks).map((link) => [link.link, least + ((thick - least) * (link.forward + link.backward)) / most]),
  );
  const under = new Batches();
  const plain = new Batches();
  const lit = new Batches();
  const opacity = marks.traffic && 0.45;
  const styles = new Map<string, Stroke>();
  for (const [link, role] of linkRoles(marks)) {
    // The growing path draws the links that enter along it.
    if (!geometry.shows(link) || (role === "enters" && marks.frame?.path.length)) continue;
    const width = Math.round(2 * (widths.get(link) ?? geometry.plain)) / 2;
    const style = styles.get(role + width) ?? { ...linkStyle(role, palette, width), opacity };
    styles.set(role + width, style);
    if (role === "active" || role === "enters" || role === "leaves") {
      lit.add(geometry.line(link), { ...style, key: `${role}${marks.frame?.step}`, motion: "appear" });
    } else {
      plain.add(
        geometry.line(link),
        firstSide.has(geometry.network.ends[2 * link] ?? 0) ? { ...style, stroke: palette.side } : style,
      );
    }
  }
  if (marks.selected !== undefined) {
    const width = (widths.get(marks.selected) ?? 2) + 9 * view.boost;
    under.add(line(...geometry.ends(marks.selected)), { stroke: palette.active, width, opacity: 0.3 });
  }
  return [...under.shapes(), ...plain.shapes(), ...lit.shapes()];
}

/** Dots that run from the senders to the receivers, as large as the rate. */
function traffic(geometry: Geometry, { traffic = [] }: Marks): Shape[] {
  const most = traffic.reduce((most, { mbps }) => Math.max(most, mbps), 0);
  const dots = new Batches();
  for (const { from, to, mbps } of traffic) {
    const width = Math.round(2 + (geometry.thick - 2) * Math.sqrt(mbps / most));
    dots.add(line(geometry.at(from), geometry.at(to)), {
      stroke: geometry.view.palette.ink,
      width,
      dash: [0.1, 17.9],
      motion: "flow",
    });
  }
  return dots.shapes();
}

function arc(from: Point, to: Point): string {
  const [x, y] = between(from, to, 0.5);
  const bow = Math.min(0.22, 130 / (distance(from, to) || 1)) * (to[0] > from[0] ? 1 : -1);
  return curve(from, [x + bow * (to[1] - from[1]), y - bow * (to[0] - from[0])], to);
}

/** Pipes or the virtual link being replaced, as arcs, and the path that replaces it. */
function tracedPath(geometry: Geometry, { frame, endpoints, pipes }: Marks): Shape[] {
  const { palette, boost } = geometry.view;
  const shapes: Shape[] = [];
  const lit = frame?.virtualInFront ? undefined : frame?.virtualLinks.find((mark) => mark.role === "active");
  if (lit) {
    const [from = [0, 0], to = [0, 0]] = lit.ends.map((end) => geometry.at(endpoints[end]?.node ?? 0));
    shapes.push({ d: arc(from, to), stroke: palette.active, width: 2.5 * boost, dash: [7 * boost, 7 * boost] });
  }
  const places = pipes ? endpoints.map(({ node }) => geometry.at(node)) : [];
  const d = places.flatMap((from, i) => places.slice(0, i).map((to) => arc(from, to))).join("");
  if (d) shapes.push({ d, stroke: palette.active, width: 1.5 * boost, dash: [5 * boost, 5 * boost], opacity: 0.75 });
  if (frame && frame.path.length > 1) {
    const d = polyline(frame.path.map((node) => geometry.at(node)));
    const width = Math.max(3, geometry.thick * 0.6);
    shapes.push({
      d,
      stroke: palette.enters,
      width: width + 8 * boost,
      opacity: 0.25,
      key: `route${frame.step}`,
      motion: "grow",
    });
    const entering = frame.links
      .filter(({ role }) => role === "enters")
      .map(({ link }) => endsOf(geometry.network, link));
    const isNew = (a: number, b: number) => entering.some((ends) => ends.includes(a) && ends.includes(b));
    const hops = frame.path.flatMap((node, i) => {
      const before = frame.path[i - 1];
      return before !== undefined && isNew(before, node) ? line(geometry.at(before), geometry.at(node)) : [];
    });
    if (hops.length)
      shapes.push({ d: hops.join(""), stroke: palette.enters, width, key: `new${frame.step}`, motion: "late" });
  }
  return shapes;
}

function nodes(geometry: Geometry, marks: Marks, firstSide: ReadonlySet<number>): Shape[] {
  const { view, router, endpoint } = geometry;
  const { palette } = view;
  const halos = new Batches();
  const routers = new Batches();
  const sites = new Batches();
  const overlays = new Batches();
  const isEndpoint = new Set(marks.endpoints.map(({ node }) => node));
  const colour = (node: number) => (firstSide.has(node) ? palette.side : palette.tree);
  if (router >= 1.5) {
    const inTree = nodesOf(geometry.network, linkRoles(marks).keys());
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
    sites.add(d, { fill: marks.cut ? colour(node) : palette.ink, ...outline });
  }
  return [halos, routers, sites, overlays].flatMap((batches) => batches.shapes());
}
