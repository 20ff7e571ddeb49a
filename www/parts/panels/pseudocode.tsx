// The pseudocode of the present phase, with the lines of the current step marked. Other phases fold to their headings.

import type { JSX } from "preact";
import { shownResult } from "../../state/result";
import { Terms } from "../../ui/terms";
import { resultMarks } from "../stage/state";

/** A long line wraps between its brackets, not inside them. */
const withWholeBrackets = (text: string): string =>
  text.replace(/\([^()]{0,20}\)/g, (inside) => inside.replaceAll(" ", "\u00a0"));

export function Pseudocode(): JSX.Element {
  const lines = shownResult.value?.outline.pseudocode ?? [];
  const lit = resultMarks.value.frame?.lines ?? [];
  const headingOf = (line: number) => lines.findLastIndex(({ depth }, i) => depth === 0 && i <= line);
  const openHeadings = (lit.length ? lit : [0]).map(headingOf);
  return (
    <Terms>
      <ol class="pseudocode" data-testid="pseudocode" aria-label="Pseudocode">
        {lines.map(({ depth, text }, i) => {
          const isOpen = openHeadings.includes(headingOf(i));
          if (depth > 0 && !isOpen) return null;
          return (
            <li
              class={depth ? undefined : "heading"}
              style={{ "--depth": depth }}
              data-open={isOpen ? "" : undefined}
              aria-current={lit.includes(i) ? "step" : undefined}
            >
              {withWholeBrackets(text)}
            </li>
          );
        })}
      </ol>
    </Terms>
  );
}
