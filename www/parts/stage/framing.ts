// When a map is fitted anew. It holds still for as long as the endpoints and their tree stay in the picture.
import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import { zoomIdentity } from "d3-zoom";
import type { NetworkView } from "#core";
import type { Bounds, Layout, Point } from "../../model/layout";
import { fitTo } from "../../model/map-fit";
import { linkCount, nodesOf } from "../../model/network";
import type { Marks } from "../../stage/marks";
import { viewOf } from "../../stage/picture";
import { onScreen } from "../../stage/shapes";
import { layout, network, request } from "../../state/document";
import { points } from "../../state/positions";
import { shownResult } from "../../state/result";
import { mode } from "../../state/view";
import { display } from "./display";
import { cameras, sceneSize } from "./state";

/** In pixels. A node nearer than this to the edge of the picture counts as outside it. */
const EDGE = 12;
/** The picture is at least this many times as wide as the usual distance between nodes. */
const LEAST_SPACINGS = 4;
/** A map that is fitted closely keeps its marks as small as if this many stood side by side. */
const LEAST_MARKS_ACROSS = 11;
/** A larger network takes too long to paint for it to be fitted twice, to its endpoints and then to its tree. */
const MOST_NODES_FITTED_TWICE = 1000;

interface Fit {
  /** The bounds of the whole layout, which are another object after the network or its layout is replaced. */
  whole: Bounds;
  bounds: Bounds;
  endpoints: ReadonlySet<number>;
  /** The endpoints and the nodes of their trees. */
  nodes: ReadonlySet<number>;
  /** Whether it was made before there was a tree. */
  awaitsTree: boolean;
}

/** The links of the trees that are shown beside the result's own, by the picture that shows them. */
const otherTrees = signal<ReadonlyMap<object, readonly number[]>>(new Map());

/** Keeps `links` in the picture until the function that it returns is called. */
export function keepInPicture(links: readonly number[]): () => void {
  const key = {};
  otherTrees.value = new Map([...otherTrees.peek(), [key, links]]);
  return () => {
    otherTrees.value = new Map([...otherTrees.peek()].filter(([other]) => other !== key));
  };
}

const placeOf = (node: number): Point => [points.peek()[2 * node] ?? 0, points.peek()[2 * node + 1] ?? 0];

function isInPicture(node: number, bounds: Bounds): boolean {
  const [width, height] = sceneSize.peek();
  const [x, y] = onScreen(viewOf(bounds, [width, height], zoomIdentity, display.peek()), placeOf(node));
  return x > EDGE && x < width - EDGE && y > EDGE && y < height - EDGE;
}

function needsNewFit(last: Fit, next: Omit<Fit, "bounds">): boolean {
  if (last.whole !== next.whole) return true;
  if (cameras.network.isMoved() || cameras.compare.isMoved()) return false;
  if (last.awaitsTree && !next.awaitsTree && network.peek().ids.length <= MOST_NODES_FITTED_TWICE) return true;
  return [...next.nodes].some((node) => !last.nodes.has(node) && !isInPicture(node, last.bounds));
}

let last: Fit | undefined;

const bounds = computed((): Bounds => {
  const { bounds: whole, onMap, spacing } = layout.value;
  const endpoints = new Set(request.value.endpoints.map(({ node }) => node));
  // A student who builds a tree needs the whole network, and must not be shown where the answer lies.
  if (!onMap || mode.value === "challenge") {
    last = undefined;
    return whole;
  }
  const result = shownResult.value;
  const isCurrent = result?.run.request.endpoints === request.value.endpoints;
  const links = [...(isCurrent ? result.report.links.map(({ link }) => link) : []), ...otherTrees.value.values()];
  const nodes = new Set([
    ...endpoints,
    ...nodesOf(
      network.value,
      links.flat().filter((link) => link < linkCount(network.value)),
    ),
  ]);
  const next = { whole, endpoints, nodes, awaitsTree: !isCurrent };
  // More than one new endpoint at a time is a new draw or a file, and no edit.
  const before = last;
  const isNewProblem = [...endpoints].filter((node) => !before?.endpoints.has(node)).length > 1;
  if (before && !isNewProblem && !untracked(() => needsNewFit(before, next))) {
    last = { ...next, bounds: before.bounds, awaitsTree: before.awaitsTree && next.awaitsTree };
    return before.bounds;
  }
  const fitted = endpoints.size < 2 ? whole : fitTo([...nodes].map(placeOf), LEAST_SPACINGS * spacing);
  last = { ...next, bounds: fitted };
  return fitted;
});

function withBounds(layout: Layout, bounds: Bounds): Layout {
  const { left, top, right, bottom } = bounds;
  const widest = layout.onMap ? Math.max(right - left, 1.5 * (bottom - top)) / LEAST_MARKS_ACROSS : Infinity;
  return { ...layout, bounds, spacing: Math.min(layout.spacing, widest) };
}

/** The document's layout, with the bounds that the pictures fit into view. */
export const fittedLayout: ReadonlySignal<Layout> = computed(() => withBounds(layout.value, bounds.value));

/** The same for a picture that is not on screen, and so has no earlier fit to hold still in. */
export function fittedTo(layout: Layout, points: Float32Array, network: NetworkView, marks: Marks): Layout {
  if (!layout.onMap || marks.endpoints.length < 2) return withBounds(layout, layout.bounds);
  const links = marks.tree.map(({ link }) => link);
  const nodes = new Set([...marks.endpoints.map(({ node }) => node), ...nodesOf(network, links)]);
  const places = [...nodes].map((node): Point => [points[2 * node] ?? 0, points[2 * node + 1] ?? 0]);
  return withBounds(layout, fitTo(places, LEAST_SPACINGS * layout.spacing));
}

// A zoom refers to the fit that it was made in.
effect(() => {
  void bounds.value;
  cameras.network.reset();
  cameras.compare.reset();
});
