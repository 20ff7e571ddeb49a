// The tree alone as a stack of layers, in the colours and widths that it has on the network.
import type { Box } from "../../model/layout";
import { stepLabels } from "../labelling/step-labels";
import { overloads, slowestBand } from "../limits";
import { largestReservation, type Marks, reservedLinks, shownCut } from "../marks";
import { eased, type Motion, mix, passed, WIDEN } from "../motion";
import type { SceneLayer } from "../scene";
import { Batches, circle, diamond, line, round, type Shape, square } from "../shapes";
import type { TreeGeometry } from "./geometry";

/** With more lines in view than this, their colours alone tell the two sides of a cut apart. */
const MOST_TINTED_LINES = 200;

export interface TreeScene {
  geometry: TreeGeometry;
  marks: Marks;
  motion: Motion | undefined;
  covered: readonly Box[];
}

const thinnest = ({ view, thick }: TreeGeometry): number => Math.min(1.6 * view.boost, thick * 0.2);

/** The width of each line that has a reserved link, by the link that stands for it. */
function widthsOf(geometry: TreeGeometry, marks: Marks): Map<number, number> {
  const most = largestReservation(marks);
  return new Map(
    reservedLinks(marks).map(({ link, forward, backward }) => [
      geometry.standIn(link),
      mix(thinnest(geometry), geometry.thick, (forward + backward) / most),
    ]),
  );
}

/** Every line but that of the cut, with the tints of the cut's two sides beneath. */
function links(geometry: TreeGeometry, marks: Marks): Shape[] {
  const { palette, boost } = geometry.view;
  const cut = shownCut(marks);
  const firstSide = new Set(cut?.sides[0].nodes);
  const widths = widthsOf(geometry, marks);
  const washes = new Batches();
  const lines = new Batches();
  const isTinted = cut && geometry.lines.length <= MOST_TINTED_LINES;
  const reach = geometry.endpoint * 1.4 + 6 * boost;
  const washOf = (node: number) => (firstSide.has(node) ? palette.sideWash : palette.ball);
  for (const to of geometry.lines) {
    if (cut?.link !== undefined && to.links.includes(cut.link)) continue;
    const width = Math.round(2 * (widths.get(to.links[0] ?? 0) ?? thinnest(geometry))) / 2;
    const stroke = firstSide.has(to.node) ? palette.side : palette.tree;
    lines.add(geometry.outline(to), { stroke, width, opacity: marks.traffic && 0.45 });
    if (isTinted) washes.add(geometry.outline(to), { stroke: washOf(to.node), width: round(reach * 1.15) });
  }
  for (const node of isTinted ? geometry.nodes : [])
    washes.add(circle(geometry.at(node), reach), { fill: washOf(node) });
  return [...slowestBand(geometry, marks), ...washes.shapes(), ...lines.shapes(), ...overloads(geometry, marks)];
}

/** The line of the cut, which grows to its width while it is being reserved. */
function cutLine(geometry: TreeGeometry, marks: Marks, motion: Motion | undefined): Shape[] {
  const link = shownCut(marks)?.link;
  const to = link === undefined ? undefined : geometry.layout.lineOf.get(link)?.to;
  if (link === undefined || !to) return [];
  const { palette, boost } = geometry.view;
  const full = widthsOf(geometry, marks).get(geometry.standIn(link)) ?? thinnest(geometry);
  const width = mix(thinnest(geometry), full, eased(motion, WIDEN));
  const style = { d: geometry.outline(to), stroke: palette.active };
  return [
    { ...style, width: width + 9 * boost, opacity: 0.3 },
    { ...style, width },
  ];
}

/** Dots that run from the senders to the receivers, as large as the rate. */
function traffic(geometry: TreeGeometry, { traffic = [] }: Marks): Shape[] {
  const most = traffic.reduce((most, { mbps }) => Math.max(most, mbps), 0);
  const arriving = new Map<number, { from: number; mbps: number }[]>();
  for (const hop of traffic) arriving.set(hop.to, [...(arriving.get(hop.to) ?? []), hop]);
  const dots = new Batches();
  for (const to of geometry.lines) {
    // The last link of a line is the one at its outer node.
    const link = to.links.at(-1) ?? 0;
    const inner = geometry.network.ends.slice(2 * link, 2 * link + 2).find((end) => end !== to.node) ?? 0;
    const outward = arriving.get(to.node)?.find(({ from }) => from === inner);
    const hop = outward ?? arriving.get(inner)?.find(({ from }) => from === to.node);
    if (!hop) continue;
    const d = geometry.stretches(link).map(([a, b]) => (outward ? line(a, b) : line(b, a)));
    const width = Math.round(2 + (geometry.thick - 2) * Math.sqrt(hop.mbps / most));
    dots.add(d.join(""), { stroke: geometry.view.palette.ink, width, dash: [0.1, 17.9], flows: true });
  }
  return dots.shapes();
}

function nodes(geometry: TreeGeometry, marks: Marks): Shape[] {
  const { view, router, endpoint } = geometry;
  const { palette } = view;
  const cut = shownCut(marks);
  const firstSide = new Set(cut?.sides[0].nodes);
  const isEndpoint = new Set(marks.endpoints.map(({ node }) => node));
  const rim = endpoint > 4 ? { stroke: palette.paper, width: 1.5 } : {};
  const routers = new Batches();
  const sites = new Batches();
  for (const node of geometry.nodes) {
    const at = geometry.at(node);
    const colour = firstSide.has(node) ? palette.side : palette.tree;
    if (isEndpoint.has(node)) {
      const d = firstSide.has(node) ? diamond(at, endpoint * 1.4) : square(at, endpoint);
      sites.add(d, { fill: cut ? colour : palette.ink, ...rim });
    } else if (router >= 1.5)
      routers.add(circle(at, router + 0.5), {
        fill: palette.paper,
        stroke: colour,
        width: round(Math.min(3, router / 2)),
      });
    if (node === marks.selectedNode) sites.add(circle(at, endpoint * 1.4 + 6), { stroke: palette.active, width: 3 });
  }
  return [...routers.shapes(), ...sites.shapes()];
}

/** From the bottom up. */
export function treeLayers({ geometry, marks, motion: given, covered }: TreeScene): SceneLayer[] {
  const { frame } = marks;
  const motion = marks.cut ? undefined : given;
  // A link's numbers appear once it has taken its width.
  const isWidening = frame?.cut !== undefined && passed(motion, WIDEN) < 1;
  const labelled = frame && isWidening ? { ...marks, frame: { ...frame, reserved: frame.reserved - 1 } } : marks;
  const layer = (shapes: () => Shape[], ...needs: unknown[]) => ({
    shapes,
    needs: [geometry, marks, ...needs],
    opacity: 1,
  });
  return [
    layer(() => links(geometry, marks)),
    layer(() => [...cutLine(geometry, marks, motion), ...traffic(geometry, marks)], motion),
    layer(() => nodes(geometry, marks)),
    layer(() => stepLabels(geometry, labelled, covered), covered, isWidening),
  ];
}
