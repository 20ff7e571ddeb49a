import { expect, test } from "vitest";
import { layOutDots } from "../../www/stage/search-tree/dot-layout.ts";
import { progressOf, runsOf } from "../../www/stage/search-tree/progress.ts";
import { layOutTree } from "../../www/stage/search-tree/tree-layout.ts";
import { amount } from "../../www/stage/search-tree/words.ts";

const FIRST = 10;
const TEXT = { number: 20, words: 64, reason: 125 };
const PLOT = { left: 50, top: 60, right: 550, bottom: 160 };
const area = (width, height) => ({ width, height, type: 12, header: 55, isNarrow: false });

const node = (index, cost, parent, ties = 0) => ({
  step: FIRST + index,
  parent: parent === undefined ? undefined : FIRST + parent,
  cost,
  ties,
  fate: "noSwapsLeft",
  links: [],
});
const fan = (costs) => costs.map((cost, i) => node(i, cost, i ? 0 : undefined));
const search = (nodes, more) => ({ firstStep: FIRST, examined: nodes.length, nodes, omitted: 0, ...more });
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** A search of `size` trees in depth-first order. */
function randomSearch(size, random) {
  const nodes = [node(0, 50)];
  const ancestors = [0];
  for (let i = 1; i < size; i++) {
    ancestors.length = 1 + Math.floor(random() * ancestors.length);
    nodes.push(node(i, 50, ancestors.at(-1)));
    ancestors.push(i);
  }
  return nodes;
}

test("cards stay inside the area, clear of each other, and below their parents", () => {
  let seed = 1;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  let laidOut = 0;
  for (let round = 0; round < 300; round++) {
    const nodes = randomSearch(3 + Math.floor(random() * 25), random);
    const room = area(600 + random() * 900, 150 + random() * 200);
    const layout = layOutTree(nodes, room, TEXT);
    if (!layout) continue;
    laidOut++;
    const boxes = nodes.map(({ step }) => layout.boxes.get(step));
    const isOutside = (box) => box.left < 0 || box.top < 0 || box.right > room.width || box.bottom > room.height;
    expect(boxes.filter(isOutside)).toEqual([]);
    expect(boxes.filter((box, i) => boxes.slice(0, i).some((other) => overlap(box, other)))).toEqual([]);
    for (const { step, parent } of nodes.slice(1))
      expect(layout.boxes.get(step).top).toBeGreaterThan(layout.boxes.get(parent).bottom);
  }
  expect(laidOut).toBeGreaterThan(100);
});

test("cards say less as the trees get more, and then give way to dots", () => {
  const styleOf = (size) => layOutTree(fan(Array(size).fill(50)), area(776, 210), TEXT)?.style;
  expect(styleOf(6)).toEqual({ thumbnail: "beside", inWords: true });
  expect(styleOf(10)).toEqual({ thumbnail: "above", inWords: true });
  expect(styleOf(18)).toEqual({ thumbnail: "above", inWords: false });
  expect(styleOf(40)).toBeUndefined();
});

test("a tree is not the best until its cost is shown, and the first of equals stays the best", () => {
  const whole = search(fan([54, 66, 41, 41]));
  expect(progressOf(whole, FIRST + 2, "made").best.cost).toBe(54);
  expect(progressOf(whole, FIRST + 2).best.cost).toBe(41);
  expect(progressOf(whole, FIRST + 3).best.step).toBe(FIRST + 2);
  expect(progressOf(whole, FIRST - 1)).toMatchObject({ shown: [], soFar: 0, present: undefined });
  const kept = progressOf({ ...whole, present: FIRST + 2 }, FIRST + 4);
  expect(kept).toMatchObject({ isKept: true, soFar: 4, present: { step: FIRST + 2 } });
});

test("neighbours of one cost are one run, unless trees between them are left out", () => {
  const runs = runsOf([...fan([5, 5, 5, 7, 5]), node(90, 5, 0, 3)]);
  expect(runs.map(({ step, ties }) => [step - FIRST, ties])).toEqual([
    [0, 2],
    [3, 0],
    [4, 0],
    [90, 3],
  ]);
});

test("the dots of a short search never move, and the cheaper are lower", () => {
  const whole = search(fan([54, 66, 41, 90]));
  const early = layOutDots(progressOf(whole, FIRST + 1), PLOT);
  const late = layOutDots(progressOf(whole, FIRST + 3), PLOT);
  expect([early.x(FIRST + 1), early.y(66)]).toEqual([late.x(FIRST + 1), late.y(66)]);
  expect([late.y(90), late.y(41)]).toEqual([PLOT.top, PLOT.bottom]);
});

test("of a million trees, the early best ones and the latest all have room", () => {
  const latest = Array.from({ length: 120 }, (_, i) => node(900_000 + i, 60 + i, 0));
  const nodes = [node(0, 54), node(7, 41, 0), ...latest];
  const layout = layOutDots(progressOf(search(nodes, { examined: 1e6 }), FIRST + 900_119), PLOT);
  const xs = [PLOT.left, ...nodes.map(({ step }) => layout.x(step)), PLOT.right];
  expect(Math.min(...xs.slice(1).map((x, i) => x - xs[i]))).toBeGreaterThan(1);
  expect(xs.filter((x) => x < layout.breakAt)).toHaveLength(3);
});

test("huge numbers of trees stay short", () => {
  expect([2816, 2.5e7, 4.2e49].map(amount)).toEqual(["2,816", "25M", "4×10⁴⁹"]);
});
