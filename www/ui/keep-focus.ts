// Keeps the keyboard's place when the focused control is removed or disabled, which would drop the focus to the page.
//
// The focus goes to the nearest named region around the control, and not to a neighbouring button: a key that is still
// held down must not press something else.

const REGION = "section[aria-label], aside[aria-label], table[aria-label], dialog[open], header, main";

function regionsAround(element: Element): HTMLElement[] {
  const region = element.parentElement?.closest<HTMLElement>(REGION);
  return region ? [region, ...regionsAround(region)] : [];
}

/** A region takes the focus only for as long as it has it, so it never becomes a stop for the Tab key. */
function focusRegion(region: HTMLElement): void {
  if (!region.hasAttribute("tabindex")) {
    region.tabIndex = -1;
    region.addEventListener("blur", () => document.hasFocus() && region.removeAttribute("tabindex"));
  }
  region.focus({ preventScroll: true });
}

export function startKeepingFocus(): void {
  let last: { control: Element; regions: HTMLElement[] } | undefined;
  addEventListener("focusin", ({ target }) => {
    if (target instanceof Element) last = { control: target, regions: regionsAround(target) };
  });
  new MutationObserver(() => {
    if (!last || (last.control.isConnected && !last.control.matches(":disabled"))) return;
    const { control, regions } = last;
    last = undefined;
    const isLost = document.activeElement === document.body || document.activeElement === control;
    // An embedded page must not take the focus from the page around it.
    if (!isLost || !document.hasFocus()) return;
    const region = regions.find(({ isConnected }) => isConnected) ?? document.querySelector("main");
    if (region) focusRegion(region);
  }).observe(document.body, { subtree: true, childList: true, attributeFilter: ["disabled"] });
}
