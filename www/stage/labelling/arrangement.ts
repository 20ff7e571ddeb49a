// Labels arranged so that none overlaps another. Each has candidate spots with costs, and takes the cheapest that is
// free. A local search then lets one label displace another wherever that lowers their cost together.
import type { Box, Point } from "../../model/layout";
import { crosses, overlap } from "../label-placer";
import type { Form } from "../labels";

export type Segment = readonly [from: Point, to: Point];

/** Costs are in pixels: a label would rather go that much further along a leader line than pay one. */
export interface Spot {
  form: Form;
  box: Box;
  cost: number;
  /** From what the label is about to its box, if it stands away from that. */
  leader?: Segment | undefined;
}

export interface Label {
  key: string;
  /** The point that it is about. */
  anchor: Point;
  /** The cheapest first. */
  spots: readonly Spot[];
  /** What leaving it out costs. It takes no spot that costs more. */
  worth: number;
  /** What it costs to lie on the line of a link, other than its own. */
  onLine: number;
  ownLink?: number;
}

/** What is in the picture before any label. */
export interface Surroundings {
  width: number;
  height: number;
  /** Marks and controls, which no label covers. */
  obstacles: readonly Box[];
  lines: readonly { link: number; segment: Segment }[];
  /** The endpoints. A name that touched another one than its own could be read as that one's. */
  sites: readonly Box[];
}

export interface Placed {
  label: Label;
  spot: Spot;
  cost: number;
}

const LEADER_OVER_LINE = 10;
const LEADER_OVER_LEADER = 45;
const LEADER_OVER_MARK = 45;
const BESIDE_OTHER_SITE = 30;
/** In pixels: how near another endpoint a name without a leader line becomes doubtful. */
const DOUBTFUL_GAP = 6;
/** What a label that must be shown pays for each one that it hides. */
const HIDING = 70;
/** How many of a label's spots the local search tries to clear. */
const MOST_DISPLACEMENTS = 10;

const holds = ({ left, top, right, bottom }: Box, [x, y]: Point): boolean =>
  left <= x && x <= right && top <= y && y <= bottom;

const grown = ({ left, top, right, bottom }: Box, by: number): Box => ({
  left: left - by,
  top: top - by,
  right: right + by,
  bottom: bottom + by,
});

const turn = (a: Point, b: Point, c: Point): number => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

const intersect = (a: Segment, b: Segment): boolean =>
  turn(a[0], a[1], b[0]) * turn(a[0], a[1], b[1]) < 0 && turn(b[0], b[1], a[0]) * turn(b[0], b[1], a[1]) < 0;

const strikes = (leader: Segment | undefined, box: Box): boolean =>
  leader !== undefined && crosses(box, leader[0], leader[1]);

const clash = (a: Spot, b: Spot): boolean =>
  overlap(a.box, b.box) || strikes(a.leader, b.box) || strikes(b.leader, a.box);

export class Arrangement {
  private readonly placed: Map<string, Placed>;
  /** What each spot costs among the surroundings alone. */
  private readonly fixedCosts = new Map<Spot, number>();

  constructor(
    private readonly surroundings: Surroundings,
    placed: readonly Placed[] = [],
  ) {
    this.placed = new Map(placed.map((one) => [one.label.key, one]));
  }

  all = (): Placed[] => [...this.placed.values()];

  has = (key: string): boolean => this.placed.has(key);

  private costInSurroundings({ anchor, onLine, ownLink }: Label, { box, leader, cost }: Spot): number {
    const { width, height, obstacles, lines, sites } = this.surroundings;
    if (box.left < 0 || box.top < 0 || box.right > width || box.bottom > height) return Infinity;
    let total = cost;
    for (const obstacle of obstacles) {
      if (overlap(box, obstacle)) return Infinity;
      if (strikes(leader, obstacle) && !holds(obstacle, anchor)) total += LEADER_OVER_MARK;
    }
    for (const { link, segment } of lines) {
      if (link === ownLink && !leader) continue;
      if (crosses(box, segment[0], segment[1])) total += onLine;
      if (leader && link !== ownLink && intersect(leader, segment)) total += LEADER_OVER_LINE;
    }
    if (ownLink !== undefined) return total;
    const near = grown(box, DOUBTFUL_GAP);
    const isDoubtful = sites.some((site) => overlap(near, site) && !holds(site, anchor));
    return total + (isDoubtful ? BESIDE_OTHER_SITE / (leader ? 2 : 1) : 0);
  }

  /** What a spot costs, apart from the labels that it clashes with. */
  private costOf(label: Label, spot: Spot): number {
    let cost = this.fixedCosts.get(spot) ?? this.costInSurroundings(label, spot);
    this.fixedCosts.set(spot, cost);
    if (!spot.leader || cost === Infinity) return cost;
    for (const { spot: other } of this.placed.values())
      if (other.leader && intersect(spot.leader, other.leader)) cost += LEADER_OVER_LEADER;
    return cost;
  }

  private isFree(spot: Spot): boolean {
    for (const other of this.placed.values()) if (clash(spot, other.spot)) return false;
    return true;
  }

  private inTheWayOf = (spot: Spot): Placed[] => this.all().filter((other) => clash(spot, other.spot));

  /** The cheapest free spot that costs less than `limit`. */
  private bestFree(label: Label, limit: number): Placed | undefined {
    let best: Placed | undefined;
    for (const spot of label.spots) {
      const least = best?.cost ?? limit;
      if (spot.cost >= least) break;
      const cost = this.isFree(spot) ? this.costOf(label, spot) : Infinity;
      if (cost < least) best = { label, spot, cost };
    }
    return best;
  }

  private set(key: string, placed: Placed | undefined): void {
    if (placed) this.placed.set(key, placed);
    else this.placed.delete(key);
  }

  /** Places a label if there is room, unless it has a place already. */
  add(label: Label): void {
    if (!this.has(label.key)) this.set(label.key, this.bestFree(label, label.worth));
  }

  /** Places a label even if that takes away others, but none that `stays`. */
  insist(label: Label, stays: (key: string) => boolean): void {
    if (this.has(label.key)) return;
    let best: Placed | undefined;
    for (const spot of label.spots) {
      const least = best?.cost ?? Infinity;
      if (spot.cost >= least) break;
      const hidden = this.inTheWayOf(spot);
      const cost = this.costOf(label, spot) + HIDING * hidden.length;
      if (cost < least && !hidden.some((other) => stays(other.label.key))) best = { label, spot, cost };
    }
    for (const other of best ? this.inTheWayOf(best.spot) : []) this.placed.delete(other.label.key);
    this.set(label.key, best);
  }

  /** Moves a label to a cheaper spot, if that is free, or if the one label in its way loses less than it gains. */
  improve(label: Label): void {
    const before = this.placed.get(label.key);
    this.placed.delete(label.key);
    const present = this.bestFree(label, label.worth) ?? before;
    const presentCost = present?.cost ?? label.worth;
    let tries = 0;
    for (const spot of label.spots) {
      if (spot.cost >= presentCost || tries === MOST_DISPLACEMENTS) break;
      const cost = this.costOf(label, spot);
      const [other, another] = cost < presentCost ? this.inTheWayOf(spot) : [];
      if (!other || another) continue;
      tries++;
      this.placed.delete(other.label.key);
      this.set(label.key, { label, spot, cost });
      const affordable = other.cost + presentCost - cost;
      const moved = this.bestFree(other.label, Math.min(affordable, other.label.worth));
      if (moved || other.label.worth < affordable) {
        this.set(other.label.key, moved);
        return;
      }
      this.placed.delete(label.key);
      this.set(other.label.key, other);
    }
    this.set(label.key, present);
  }
}
