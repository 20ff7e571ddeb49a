import { expect, test } from "vitest";
import { GLOSSARY, splitAtTerms } from "../../www/ui/glossary";

const marked = (text) =>
  splitAtTerms(text, new Set())
    .map((piece) => (typeof piece === "string" ? piece : `[${piece.text}: ${piece.entry.term}]`))
    .join("");

test("each term finds its own definition", () => {
  for (const { term } of GLOSSARY) expect(marked(term)).toBe(`[${term}: ${term}]`);
});

test("a term is marked once, in any of its forms, and never inside a word", () => {
  expect(marked("Those swaps are pruned, and this swap has no history.")).toBe(
    "Those [swaps: swap] are [pruned: pruning], and this swap has no history.",
  );
});
