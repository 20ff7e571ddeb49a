// Where the nodes of a tree go. Each leaf has a row of its own and each depth a column, on one side of the root or on
// both. A tree with more leaves than there are rows goes in rings around its root.
import { cluster, type HierarchyNode, hierarchy } from "d3-hierarchy";
import type { Box, Point } from "../../model/layout";
import type { TreeNode } from "./outline";

export interface TidyNode extends TreeNode {
  at: Point;
  /** Its parent, which the root lacks. */
  parent: TidyNode | undefined;
  /** Where the link from its parent turns into its row. Without a turn, that is the parent's place. */
  bend: Point;
  /** The direction in which its name is best. */
  away: Point;
}

export interface Tidy {
  /** Parents before their children. */
  nodes: TidyNode[];
  /** The distance between two depths, and between two neighbouring leaves. */
  column: number;
  row: number;
}

/** The sizes of what has to fit, in pixels. */
export interface Room {
  box: Box;
  /** The width of an endpoint's label, and 0 for a router. */
  labelWidth(node: number): number;
  /** The size of ordinary type. */
  type: number;
}

/** In sizes of type: a column and a row that hold any label, the largest of each, and the lowest row that holds one. */
const ROOMY = { column: 8, row: 3 };
const LARGEST = { column: 18, row: 11 };
const LEAST_ROW = 1.25;
/** The height, in rows, that the name of an endpoint takes above a link that passes through it. */
const PASSING_NAME = 0.8;
/** In sizes of type: the straight stretch that a link keeps for its numbers, where the column allows. */
const STRAIGHT = 8.5;

type Placed = HierarchyNode<TreeNode>;

/** The branches on one side of the root. `x` of each node is its row, from 0 to 1, and `rows` is how many that spans. */
function sideOf(root: TreeNode, children: TreeNode[], room: Room): { top: Placed; rows: number } {
  const rowsOf = (leaf: Placed) => {
    let passing = 0;
    for (let above = leaf.parent; above?.parent && above.children?.length === 1; above = above.parent)
      if (room.labelWidth(above.data.node) > 0) passing++;
    return 1 + PASSING_NAME * Math.min(2, passing);
  };
  const top = hierarchy<TreeNode>({ ...root, children });
  // The layout asks for the gap between each leaf and the one before it, and last for that between the outer two.
  cluster<TreeNode>().separation((leaf) => rowsOf(leaf))(top);
  return { top, rows: top.leaves().reduce((sum, leaf) => sum + rowsOf(leaf), 0) };
}

/** The root's branches in two groups with about as many leaves, the largest branch on the right. */
function balanced(root: TreeNode): [right: TreeNode[], left: TreeNode[]] {
  const leaves = new Map(root.children.map((child) => [child, hierarchy(child).leaves().length]));
  const onLeft = new Set<TreeNode>();
  let excess = 0;
  for (const [child, count] of [...leaves].sort((a, b) => b[1] - a[1])) {
    if (excess > 0) onLeft.add(child);
    excess += excess > 0 ? -count : count;
  }
  return [root.children.filter((child) => !onLeft.has(child)), [...onLeft]];
}

/** The widest column at which all of `reach(column)` fits into `width`. */
function widestColumn(reach: (column: number) => number, width: number, most: number): number {
  let column = most;
  while (column > most / 20 && reach(column) > width) column *= 0.98;
  return column;
}

/** `groups` are the branches to the right of the root, and any to its left. */
function inRows(root: TreeNode, groups: TreeNode[][], room: Room): Tidy {
  const { box, type, labelWidth } = room;
  const sides = groups.map((children) => sideOf(root, children, room));
  const leaves = sides.map(({ top }) => top.leaves().map(({ depth, data }) => [depth, labelWidth(data.node)] as const));
  const reach = (side: number, column: number) =>
    Math.max(
      ...(leaves[side]?.map(([depth, label]) => depth * column + label) ?? [
        Math.max(2 * type, labelWidth(root.node) / 2),
      ]),
    );
  const width = box.right - box.left;
  const column = widestColumn((column) => reach(0, column) + reach(1, column), width, LARGEST.column * type);
  const height = box.bottom - box.top;
  const row = Math.min(LARGEST.row * type, height / Math.max(...sides.map(({ rows }) => rows)));

  // The root's two sides meet at its own row, as far as the height allows.
  const x = box.left + (width - reach(0, column) + reach(1, column)) / 2;
  const above = Math.max(...sides.map(({ top, rows }) => (top.x ?? 0) * rows * row));
  const below = Math.max(...sides.map(({ top, rows }) => (1 - (top.x ?? 0)) * rows * row));
  const y = box.top + (above + below <= height ? (height + above - below) / 2 : height / 2);
  const centre: TidyNode = { ...root, at: [x, y], parent: undefined, bend: [x, y], away: [groups[1] ? 0 : -1, -0.5] };
  const fan = Math.max(0.2 * column, Math.min(0.4 * column, column - STRAIGHT * type));
  const nodes = [centre];
  sides.forEach(({ top, rows }, side) => {
    const outward = side ? -1 : 1;
    const first = Math.max(box.top, Math.min(box.bottom - rows * row, y - (top.x ?? 0) * rows * row));
    const made = new Map([[top, centre]]);
    for (const one of top.descendants().slice(1)) {
      const parent = (one.parent && made.get(one.parent)) ?? centre;
      const at: Point = [x + outward * one.depth * column, first + (one.x ?? 0) * rows * row];
      const bend: Point = Math.abs(at[1] - parent.at[1]) < 0.5 ? parent.at : [parent.at[0] + outward * fan, at[1]];
      const passing: Point = [
        one.children?.length === 1 ? 0 : -0.6 * outward,
        at[1] > parent.at[1] + 1 && one.children?.length !== 1 ? 1 : -1,
      ];
      const node: TidyNode = { ...one.data, at, parent, bend, away: one.children ? passing : [outward, 0] };
      made.set(one, node);
      nodes.push(node);
    }
  });
  return { nodes, column, row };
}

/** Leaves evenly spaced on an ellipse. Each other node is as far out as its place between the root and its deepest leaf. */
function inRings(root: TreeNode, { box, type }: Room): Tidy {
  const top = cluster<TreeNode>().size([2 * Math.PI, 1])(hierarchy(root));
  const centre: Point = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
  const tall = (box.bottom - box.top) / 2 - type;
  const wide = Math.min(1.4 * tall, (box.right - box.left) * 0.38);
  const made = new Map<Placed, TidyNode>();
  for (const one of top.descendants()) {
    const out = one.depth / (one.depth + one.height);
    const away: Point = [Math.sin(one.x), -Math.cos(one.x)];
    const at: Point = [centre[0] + out * wide * away[0], centre[1] + out * tall * away[1]];
    const parent = one.parent ? made.get(one.parent) : undefined;
    made.set(one, { ...one.data, at, parent, bend: parent?.at ?? at, away });
  }
  return { nodes: [...made.values()], column: tall / top.height, row: (Math.PI * (wide + tall)) / top.leaves().length };
}

export function tidy(root: TreeNode, room: Room): Tidy {
  const { box, type } = room;
  const mostRows = (box.bottom - box.top) / (LEAST_ROW * type);
  if (hierarchy(root).leaves().length > 2 * mostRows) return inRings(root, room);
  const ease = ({ column, row }: Tidy) => Math.min(1, column / (ROOMY.column * type), row / (ROOMY.row * type));
  const oneSided = inRows(root, [root.children], room);
  const twoSided = root.children.length > 1 ? inRows(root, balanced(root), room) : oneSided;
  const best = ease(twoSided) >= ease(oneSided) || oneSided.row < LEAST_ROW * type ? twoSided : oneSided;
  return best.row < LEAST_ROW * type ? inRings(root, room) : best;
}
