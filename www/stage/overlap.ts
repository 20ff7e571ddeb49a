// Neighbouring cities share a pixel on a map of the world. Their marks are moved apart, by less as the zoom grows.
import type { Point } from "../model/layout";

const ROUNDS = 24;

/**
 * `homes`, each moved by at most `reach`, so that where that is enough they are as far apart as `gapOf` asks.
 * A point with room stays where it is.
 */
export function separated(homes: readonly Point[], gapOf: (i: number, j: number) => number, reach: number): Point[] {
  const marks = homes.map((home) => ({ home, x: home[0], y: home[1] }));
  const pairs = marks.flatMap((a, i) =>
    marks.slice(0, i).flatMap((b, j) => {
      const gap = gapOf(i, j);
      return Math.hypot(a.x - b.x, a.y - b.y) < gap + 2 * reach ? { a, b, gap } : [];
    }),
  );
  for (let round = 0; round < ROUNDS; round++) {
    for (const { a, b, gap } of pairs) {
      // Two marks on one spot move apart sideways.
      const dx = a.x - b.x || 0.01;
      const dy = a.y - b.y;
      const push = Math.max(0, gap / Math.hypot(dx, dy) - 1) / 2;
      a.x = a.x + push * dx;
      a.y = a.y + push * dy;
      b.x = b.x - push * dx;
      b.y = b.y - push * dy;
    }
    for (const mark of marks) {
      const dx = mark.x - mark.home[0];
      const dy = mark.y - mark.home[1];
      const kept = reach / Math.hypot(dx, dy);
      if (kept < 1) {
        mark.x = mark.home[0] + kept * dx;
        mark.y = mark.home[1] + kept * dy;
      }
    }
  }
  return marks.map(({ x, y }) => [x, y]);
}
