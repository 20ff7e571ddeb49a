// The tree alone on the screen: where its nodes and links are, how large they are, and what lies under a point.
import type { NetworkView } from "#core";
import type { Point } from "../../model/layout";
import { endsOf, labelOf } from "../../model/network";
import { brief, clamp, count } from "../../ui/format";
import type { City } from "../cities";
import { fromSegment, nearest, type Target } from "../geometry";
import type { Segment } from "../labelling/arrangement";
import type { Diagram } from "../labelling/diagram";
import { shortened, textWidth } from "../labels";
import type { Marks } from "../marks";
import { distance, inView, onScreen, polyline, type View } from "../shapes";
import { outlineOf } from "./outline";
import { type Tidy, type TidyNode, tidy } from "./tidy";

/** With more links than this, a chain of transit routers is drawn as one link. */
const MOST_UNFOLDED = 40;
/** In pixels. Chains are also folded where a link would be shorter than this, as on a phone. */
const LEAST_COLUMN = 44;
const MOST_IN_LARGE_TYPE = 8;
/** In pixels. A narrower picture has smaller type. */
const NARROW = 500;
/** In sizes of type: the height of a row that has room for a hose beneath its name. */
const TWO_LINES = 2.55;
/** In pixels: the margin around the tree, and that below it, where the picture's controls are. */
const MARGIN = 10;
const FOOT = 40;

/** A tree that is laid out for a picture of one size, before any zoom. */
export interface TreeLayout extends Tidy {
  /** The size of its type. */
  type: number;
  /** For each link, the node at the outer end of the line that it is drawn as, and whether it points that way. */
  lineOf: ReadonlyMap<number, { to: TidyNode; outward: boolean }>;
  byNode: ReadonlyMap<number, TidyNode>;
}

function linesOf(network: NetworkView, nodes: readonly TidyNode[]): TreeLayout["lineOf"] {
  const lineOf = new Map<number, { to: TidyNode; outward: boolean }>();
  for (const to of nodes) {
    let reached = to.parent?.node;
    for (const link of to.links) {
      const [first, second] = endsOf(network, link);
      lineOf.set(link, { to, outward: first === reached });
      reached = first === reached ? second : first;
    }
  }
  return lineOf;
}

/** Undefined if the links form no tree. */
export function layOutTree(
  network: NetworkView,
  { endpoints, tree }: Pick<Marks, "endpoints" | "tree">,
  [width, height]: Point,
  boost: number,
): TreeLayout | undefined {
  const hoses = new Map(endpoints.map((row) => [row.node, row]));
  const links = tree.map(({ link }) => link);
  const type = (links.length <= MOST_IN_LARGE_TYPE ? 14 : 11.5) * (width < NARROW ? 0.87 : boost);
  const attempt = (fold: boolean) => {
    const root = outlineOf(network, links, new Set(hoses.keys()), fold);
    const labelWidth = (isOneLine: boolean) => (node: number) => {
      const row = hoses.get(node);
      if (!row) return 0;
      const name = textWidth(shortened(labelOf(network, node)), type, true);
      const hose = textWidth(`in ${brief(row.ingress)} · out ${brief(row.egress)}`, 0.88 * type);
      return 1.6 * type + (isOneLine ? name + hose + type / 2 : Math.max(name, hose));
    };
    const box = { left: MARGIN, top: MARGIN, right: width - MARGIN, bottom: Math.max(4 * MARGIN, height - FOOT) };
    if (!root) return undefined;
    const roomy = tidy(root, { box, labelWidth: labelWidth(false), type });
    return roomy.row >= TWO_LINES * type ? roomy : tidy(root, { box, labelWidth: labelWidth(true), type });
  };
  const unfolded = links.length <= MOST_UNFOLDED ? attempt(false) : undefined;
  const laidOut = unfolded && unfolded.column >= LEAST_COLUMN ? unfolded : attempt(true);
  if (!laidOut) return undefined;
  const byNode = new Map(laidOut.nodes.map((one) => [one.node, one]));
  return { ...laidOut, type, byNode, lineOf: linesOf(network, laidOut.nodes) };
}

export class TreeGeometry implements Diagram {
  readonly isSchematic = true;
  readonly type: number;
  readonly router: number;
  readonly endpoint: number;
  /** The width of the link that reserves the most. */
  readonly thick: number;
  readonly nodes: ReadonlySet<number>;
  /** The nodes at the outer ends of the lines that are in view. */
  readonly lines: readonly TidyNode[];
  private readonly outlines = new Map<TidyNode, string>();

  constructor(
    readonly network: NetworkView,
    readonly layout: TreeLayout,
    readonly view: View,
  ) {
    const { boost, scale } = view;
    const row = layout.row * scale;
    const namedInside = row > 50 * boost && layout.nodes.every(({ node }) => labelOf(network, node).length <= 2);
    this.type = layout.type;
    this.endpoint = namedInside ? 14 * boost : clamp(row * 0.3, 1.2, 5.5 * boost);
    this.router = namedInside ? 12 * boost : clamp(row * 0.2, 1, 3.6 * boost);
    this.thick = clamp(row * 0.3, 4, (namedInside ? 11 : 9) * boost);
    this.nodes = new Set(layout.nodes.map(({ node }) => node).filter((node) => inView(view, this.at(node))));
    this.lines = layout.nodes.filter(({ node, parent }) => parent && inView(view, this.at(node), this.at(parent.node)));
  }

  at = (node: number): Point => onScreen(this.view, this.layout.byNode.get(node)?.at ?? [0, 0]);

  away = (node: number): Point => this.layout.byNode.get(node)?.away ?? [1, 0];

  standIn = (link: number): number => this.layout.lineOf.get(link)?.to.links[0] ?? link;

  cities = (): City[] => [];

  notes = (): [number, string][] =>
    this.lines.length > 2 * MOST_UNFOLDED
      ? []
      : this.lines
          .filter(({ links }) => links.length > 1)
          .map(({ links }) => [links[0] ?? 0, count(links.length, "link")]);

  /** From the parent outwards. */
  private corners({ parent, bend, at }: TidyNode): Point[] {
    const corners = parent && parent.at !== bend ? [parent.at, bend, at] : [bend, at];
    return corners.map((corner) => onScreen(this.view, corner));
  }

  outline(to: TidyNode): string {
    const outline = this.outlines.get(to) ?? polyline(this.corners(to));
    this.outlines.set(to, outline);
    return outline;
  }

  stretches(link: number): Segment[] {
    const line = this.layout.lineOf.get(link);
    const corners = line ? this.corners(line.to) : [];
    return corners.slice(1).map((corner, i) => [corners[i] ?? corner, corner]);
  }

  ends(link: number): Segment {
    const nowhere: Point = [0, 0];
    const [inner, outer] = this.stretches(link).at(-1) ?? [nowhere, nowhere];
    return this.layout.lineOf.get(link)?.outward ? [inner, outer] : [outer, inner];
  }

  shows = (link: number): boolean => this.stretches(link).some(([from, to]) => inView(this.view, from, to));

  /** The node under the pointer, or else the link. A folded chain answers with its first link. */
  pick(pointer: Point, slack: number): Target | undefined {
    const nodes = [...this.nodes];
    const node = nearest(nodes.length, slack * 0.6, (i) => distance(pointer, this.at(nodes[i] ?? 0)) - this.endpoint);
    if (node !== undefined) return { node: nodes[node] ?? 0 };
    const links = this.lines.map(({ links }) => links[0] ?? 0);
    const gapTo = (link: number) =>
      Math.min(...this.stretches(link).map(([from, to]) => fromSegment(pointer, from, to)));
    const link = nearest(links.length, slack + this.thick / 2, (i) => gapTo(links[i] ?? 0));
    return link === undefined ? undefined : { link: links[link] ?? 0 };
  }
}
