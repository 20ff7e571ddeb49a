// The one tooltip that defines a term. It lies outside the text, so that a live region does not read it out.
import { clamp } from "./format";
import type { GlossaryEntry } from "./glossary";

const ID = "definition";
/** In pixels. */
const MARGIN = 6;
/** Time for the pointer to cross from the term to the tooltip, which then stays. */
const LINGER_MS = 150;

let tip: HTMLElement | undefined;
let owner: HTMLElement | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

/** With a `term`, only if the definition is that term's. */
export function hideDefinition(term = owner): void {
  if (!owner || term !== owner) return;
  owner.removeAttribute("aria-describedby");
  owner = undefined;
  tip?.hidePopover();
}

export function hideDefinitionSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(() => owner !== document.activeElement && hideDefinition(), LINGER_MS);
}

function place(tip: HTMLElement, term: HTMLElement): void {
  const { left, top, bottom } = term.getClientRects()[0] ?? term.getBoundingClientRect();
  const { width, height } = tip.getBoundingClientRect();
  const fitsAbove = top - height > 2 * MARGIN;
  tip.style.left = `${clamp(left, MARGIN, document.documentElement.clientWidth - width - MARGIN)}px`;
  tip.style.top = `${fitsAbove ? top - height - MARGIN : bottom + MARGIN}px`;
}

function createTip(): HTMLElement {
  const element = Object.assign(document.createElement("div"), { id: ID, role: "tooltip", popover: "manual" });
  element.addEventListener("pointerenter", () => clearTimeout(timer));
  element.addEventListener("pointerleave", hideDefinitionSoon);
  addEventListener("pointerdown", ({ target }) => target !== owner && hideDefinition());
  addEventListener("scroll", () => owner && place(element, owner), true);
  const closeOnEscape = (event: KeyboardEvent) => {
    if (event.key !== "Escape" || !owner) return;
    // The key is spent, and does not also close a card.
    event.preventDefault();
    hideDefinition();
  };
  addEventListener("keydown", closeOnEscape, true);
  document.body.append(element);
  return element;
}

export function showDefinition(term: HTMLElement, entry: GlossaryEntry): void {
  clearTimeout(timer);
  if (term === owner) return;
  hideDefinition();
  tip ??= createTip();
  tip.replaceChildren(
    Object.assign(document.createElement("strong"), { textContent: entry.term }),
    " ",
    entry.definition,
  );
  tip.showPopover();
  owner = term;
  term.setAttribute("aria-describedby", ID);
  place(tip, term);
}
