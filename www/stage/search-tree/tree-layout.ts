// A short search as a tree of cards, each below its parent. Room is kept for every tree, so none moves as it grows.
import type { SearchNode } from "#core";
import type { Box } from "../../model/layout";
import { clamp } from "../../ui/format";

/** The space that a search is drawn in. Lengths are pixels. */
export interface Area {
  width: number;
  height: number;
  /** The size of the type. */
  type: number;
  /** The height of the heading and the switch, which stand in the upper corners. */
  header: number;
  /** Whether those two leave the root between them no room for words. */
  isNarrow: boolean;
}

/** The widths of the longest texts. */
export interface TextWidths {
  /** A cost alone. */
  number: number;
  /** A cost or a diameter with its word. */
  words: number;
  /** What is said below a pruned tree. */
  reason: number;
}

export interface CardStyle {
  thumbnail: "beside" | "above" | "none";
  /** Whether it says "cost" and gives the diameter, or has the bare cost. */
  inWords: boolean;
}

export interface TreeLayout {
  /** Each tree's card, by its step. */
  boxes: Map<number, Box>;
  style: CardStyle;
  rootStyle: CardStyle;
  /** The width that each tree has to itself. */
  slot: number;
  /** Whether each stub has room to explain itself. If not, a key at the bottom does. */
  explainsStubs: boolean;
}

/** Each tree's depth and column. Each leaf has a column to itself, and a parent is centred above its children. */
function arrange(nodes: readonly SearchNode[]) {
  const places = new Map<number, { depth: number; column: number }>();
  let columns = 0;
  const place = (node: SearchNode, depth: number): number => {
    const below = nodes.filter(({ parent }) => parent === node.step).map((child) => place(child, depth + 1));
    const column = below.length ? (Math.min(...below) + Math.max(...below)) / 2 : columns++;
    places.set(node.step, { depth, column });
    return column;
  };
  if (nodes[0]) place(nodes[0], 0);
  return { places, columns, levels: Math.max(...[...places.values()].map(({ depth }) => depth)) };
}

/** The cards from the most telling to the least, each with the least size that it needs, and the most that it uses. */
function cardKinds(type: number, text: TextWidths) {
  const kind = (thumbnail: CardStyle["thumbnail"], inWords: boolean, width: number, height: number, grows = 1.3) => ({
    style: { thumbnail, inWords },
    width,
    height: height * type,
    widest: width + (grows - 1) * 6 * type,
    tallest: height * type * grows,
  });
  return [
    kind("beside", true, text.words + 4.2 * type, 2.8, 1.5),
    kind("above", true, text.words + 0.5 * type, 4.7),
    kind("above", false, Math.max(text.number + 0.5 * type, 2.6 * type), 3.4),
    kind("beside", false, text.number + 3.2 * type, 1.8),
    kind("none", false, text.number + 0.5 * type, 1.4, 1.2),
  ];
}

/** Undefined if the trees are too many for cards. */
export function layOutTree(nodes: readonly SearchNode[], area: Area, text: TextWidths): TreeLayout | undefined {
  const { width, height, type, header, isNarrow } = area;
  const { places, columns, levels } = arrange(nodes);
  const slot = Math.min((width - type) / columns, 17 * type);
  const explainsStubs = slot >= text.reason + 0.4 * type;
  const somePruned = nodes.some(({ fate }) => fate === "pruned");
  const stubs = (explainsStubs ? (somePruned ? 4.1 : 2.1) : somePruned ? 3.7 : 2.2) * type;
  const leastGap = (levels > 1 ? 0.9 : 1.2) * type;

  const rootTop = 0.95 * type;
  const rootHeight = Math.min(header - rootTop, levels > 1 ? 3.3 * type : Infinity);
  const rootWidth = (isNarrow ? text.number : text.words) + rootHeight * 1.2 + type;
  const rootBottom = rootTop + rootHeight;
  const top = Math.max(rootBottom, header - 0.4 * type);
  const row = Math.min((height - stubs - top) / Math.max(1, levels), 8.5 * type);
  const across = slot - 0.35 * type;
  const kind = cardKinds(type, text).find((one) => one.width <= across && one.height <= row - leastGap);
  if (!kind) return undefined;

  const cardWidth = Math.min(across, kind.widest);
  // Room to spare goes to the branches first, so that they can be followed.
  const cardHeight = clamp(row - 1.6 * type, kind.height, kind.tallest);
  const boxes = new Map<number, Box>();
  for (const [step, { depth, column }] of places) {
    const x = depth ? width / 2 + (column - (columns - 1) / 2) * slot : width / 2;
    const half = (depth ? cardWidth : rootWidth) / 2;
    const bottom = depth ? top + depth * row : rootBottom;
    boxes.set(step, { left: x - half, top: depth ? bottom - cardHeight : rootTop, right: x + half, bottom });
  }
  return { boxes, style: kind.style, rootStyle: { thumbnail: "beside", inWords: !isNarrow }, slot, explainsStubs };
}
