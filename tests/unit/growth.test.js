import { expect, test } from "vitest";
import { shootsOf, treeChange } from "../../www/stage/growth";
import { stillFrame } from "../../www/stage/marks";

// A path 0 – 1 – 2 – 3, with a spur 1 – 4.
const network = { ends: Uint32Array.from([0, 1, 1, 2, 2, 3, 1, 4]) };
const treeOf = (...links) => links.map((link) => ({ link, role: "tree" }));

test("links grow away from the start, one wave after another", () => {
  expect(shootsOf(network, [0, 1, 2, 3], [3])).toEqual([
    { link: 2, from: 3, to: 2, wave: 0 },
    { link: 1, from: 2, to: 1, wave: 1 },
    { link: 0, from: 1, to: 0, wave: 2 },
    { link: 3, from: 1, to: 4, wave: 2 },
  ]);
});

test("links that both trees have hold still, and the others grow or fade", () => {
  const previous = stillFrame({ links: treeOf(0, 3) });
  const frame = stillFrame({ links: treeOf(0, 1, 2), nodes: [{ node: 0, role: "active" }] });
  const { shoots, gone } = treeChange(network, frame, previous);
  expect(shoots.map(({ link, wave }) => [link, wave])).toEqual([
    [1, 0],
    [2, 1],
  ]);
  expect(gone).toEqual(treeOf(3));
});
