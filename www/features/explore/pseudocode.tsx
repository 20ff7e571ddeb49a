// The algorithm's pseudocode, with the lines of the current step marked.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { resultMarks } from "../../parts/stage/state";
import { shownResult } from "../../state/result";

export function Pseudocode(): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  const lit = resultMarks.value.frame?.lines ?? [];
  // Scrolls the list alone: scrollIntoView would move the page as well.
  useLayoutEffect(() => {
    const box = list.current;
    const line = list.current?.children[lit.at(-1) ?? 0];
    if (!box || !(line instanceof HTMLElement)) return;
    const lowest = line.offsetTop + 2 * line.offsetHeight - box.clientHeight;
    const highest = line.offsetTop - 3 * line.offsetHeight;
    box.scrollTop = Math.max(lowest, Math.min(highest, box.scrollTop));
  });
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <ol ref={list} class="pseudocode" data-testid="pseudocode" aria-label="Pseudocode" tabIndex={0}>
      {shownResult.value?.outline.pseudocode.map(({ depth, text }, i) => (
        <li
          class={depth ? undefined : "heading"}
          style={{ "--depth": depth }}
          aria-current={lit.includes(i) ? "step" : undefined}
        >
          {/* A long line wraps between its brackets, not inside them. */}
          {text.replace(/\([^()]{0,20}\)/g, (inside) => inside.replaceAll(" ", "\u00a0"))}
        </li>
      ))}
    </ol>
  );
}
