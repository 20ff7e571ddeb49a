// A network on the screen: where its nodes are, how large they are, and what lies under a point.
import type { NetworkView } from "#core";
import type { Layout, Point } from "../model/layout";
import { endsOf, linkCount, nodesOf } from "../model/network";
import { clamp } from "../ui/format";
import type { Marks } from "./marks";
import { separated } from "./overlap";
import { between, distance, inView, line, onScreen, square, type View } from "./shapes";

export type Target = { node: number } | { link: number };

/** With fewer nodes than this, every mark is drawn large enough to be seen. */
const FEW = 400;
const MOST_SEPARATED = 150;

/** The endpoints and the finished tree, whose marks must not hide each other. */
export type Foreground = Pick<Marks, "endpoints" | "tree">;

/** Only a map has a foreground: other layouts are evenly spaced, and a city's routers are meant to be read as one. */
export function foregroundOf(
  network: NetworkView,
  { onMap }: Layout,
  { endpoints, tree }: Marks,
): Foreground | undefined {
  const wanted = onMap && network.ids.length < FEW && Math.max(endpoints.length, tree.length) <= MOST_SEPARATED;
  return wanted ? { endpoints, tree } : undefined;
}

export class Geometry {
  /** A router's radius, and half an endpoint's side. */
  readonly router: number;
  readonly endpoint: number;
  /** The width of an unused link, and of the link that reserves the most. */
  readonly thin: number;
  readonly thick: number;
  /** The width of a tree link whose reservation is not shown. */
  readonly plain: number;
  readonly type: number;

  /** Playback draws the same places at every step, so each is worked out once. */
  private readonly places: Point[];
  private readonly lines: string[];
  private readonly squares: string[];

  constructor(
    readonly network: NetworkView,
    private readonly points: Float32Array,
    spacing: number,
    readonly view: View,
    foreground?: Foreground,
  ) {
    this.places = new Array(network.ids.length);
    this.squares = new Array(network.ids.length);
    this.lines = new Array(linkCount(network));
    const room = view.scale * spacing;
    const boost = view.miniature ? 0.5 : view.boost;
    const few = network.ids.length < FEW && !view.miniature;
    // Short names are written inside the marks, which is worth a little crowding.
    const named =
      few &&
      room > 50 &&
      network.labels.every(({ length }) => length <= 2) &&
      leastGap(points) * view.scale > 20 * boost;
    const least = named ? 10 * boost : few ? 2 * boost : 0.7;
    this.router = clamp(room * (room > 120 ? 0.075 : 0.055), least, 15 * boost);
    this.endpoint = clamp(
      Math.min(room * 0.14, 6.5 * boost),
      Math.max(few ? 4 * boost : 1.3, this.router * 1.2),
      18 * boost,
    );
    this.thin = network.ends.length > 4000 ? 1 : clamp(room / 55, view.miniature ? 0.6 : 1, 1.8 * boost);
    this.thick = clamp(room * (room > 120 ? 0.14 : 0.11), few ? 4 : 2.2, 11 * boost);
    this.plain = Math.max(Math.min(3.2 * boost, this.thick * 0.55), this.thick * 0.38);
    this.type = clamp(10.5 + room / 45, 11.5, 15) * view.boost;
    if (foreground && !view.miniature) this.separateMarks(foreground);
  }

  private separateMarks({ endpoints, tree }: Foreground): void {
    const { network, view } = this;
    const sites = new Set(endpoints.map(({ node }) => node));
    const links = tree.map(({ link }) => link);
    const nodes = [...new Set([...sites, ...nodesOf(network, links)])].sort((a, b) => a - b);
    const linked = new Set(
      links.map((link) => endsOf(network, link)).map(([a, b]) => Math.max(a, b) * FEW + Math.min(a, b)),
    );
    const radius = (node: number) => (sites.has(node) ? this.endpoint * 1.25 : this.router + 1.5);
    // Between the ends of a tree link, enough of it shows to be seen and clicked.
    const gapOf = (a = 0, b = 0) => radius(a) + radius(b) + (linked.has(a * FEW + b) ? 7 : 1.5) * view.boost;
    const homes = nodes.map((node) => this.at(node));
    separated(homes, (i, j) => gapOf(nodes[i], nodes[j]), 12 * view.boost).forEach((place, i) => {
      this.places[nodes[i] ?? 0] = place;
    });
  }

  at(node: number): Point {
    this.places[node] ??= onScreen(this.view, [this.points[2 * node] ?? 0, this.points[2 * node + 1] ?? 0]);
    return this.places[node];
  }

  shows(link: number): boolean {
    const { ends } = this.network;
    return inView(this.view, this.at(ends[2 * link] ?? 0), this.at(ends[2 * link + 1] ?? 0));
  }

  line(link: number): string {
    this.lines[link] ??= line(...this.ends(link));
    return this.lines[link];
  }

  /** The outline of an endpoint on this node. */
  square(node: number): string {
    this.squares[node] ??= square(this.at(node), this.endpoint);
    return this.squares[node];
  }

  ends(link: number): [Point, Point] {
    const [a, b] = endsOf(this.network, link);
    return [this.at(a), this.at(b)];
  }

  /** The node under the pointer, or else the link. Those in `favoured` win a close contest. */
  pick(
    pointer: Point,
    slack: number,
    favoured: { nodes: ReadonlySet<number>; links: ReadonlySet<number> },
  ): Target | undefined {
    const node = nearest(this.network.ids.length, slack * 0.6, (node) => {
      return distance(pointer, this.at(node)) - (favoured.nodes.has(node) ? this.endpoint * 1.15 : this.router);
    });
    if (node !== undefined) return { node };
    const link = nearest(linkCount(this.network), slack, (link) => {
      return fromSegment(pointer, ...this.ends(link)) - (favoured.links.has(link) ? this.thick / 2 + 2 : 0);
    });
    return link === undefined ? undefined : { link };
  }
}

function leastGap(points: Float32Array): number {
  let least = Infinity;
  for (let i = 0; i < points.length; i += 2) {
    for (let j = 0; j < i; j += 2)
      least = Math.min(
        least,
        Math.hypot((points[i] ?? 0) - (points[j] ?? 0), (points[i + 1] ?? 0) - (points[j + 1] ?? 0)),
      );
  }
  return least;
}

export function nearest(count: number, within: number, gapOf: (index: number) => number): number | undefined {
  let best: number | undefined;
  let least: number = within;
  for (let index = 0; index < count; index++) {
    const gap = gapOf(index);
    if (gap < least) {
      best = index;
      least = gap;
    }
  }
  return best;
}

export function fromSegment(point: Point, from: Point, to: Point): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const along = ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy || 1);
  return distance(point, between(from, to, clamp(along, 0, 1)));
}
