// A hook that hands the focus on when its holder leaves the page.
import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** If the focus is inside the element when that goes away, the player's slider gets it. */
export function useFocusHandover<T extends HTMLElement>(): RefObject<T | null> {
  const element = useRef<T>(null);
  useLayoutEffect(() => {
    const holder = element.current;
    return () => {
      if (holder?.contains(document.activeElement)) document.querySelector<HTMLElement>("[role=slider]")?.focus();
    };
  }, []);
  return element;
}
