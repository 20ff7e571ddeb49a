// A button that drops down a list of further buttons.
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { IconButton } from "./button";

/** It closes on a choice, on Escape, and when the pointer or the focus goes elsewhere. */
export function Menu({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);
  useEffect(() => {
    if (!open) return;
    const listening = new AbortController();
    const { signal } = listening;
    const isInside = ({ target }: Event) => target instanceof Node && element.current?.contains(target);
    const closeIfOutside = (event: Event) => isInside(event) || setOpen(false);
    const closeOnEscape = (event: KeyboardEvent) => {
      if (event.key !== "Escape") return;
      event.preventDefault();
      close();
    };
    addEventListener("pointerdown", closeIfOutside, { signal, capture: true });
    addEventListener("focusin", closeIfOutside, { signal });
    addEventListener("keydown", closeOnEscape, { signal, capture: true });
    return () => listening.abort();
  }, [open]);
  const close = () => {
    element.current?.querySelector("button")?.focus();
    setOpen(false);
  };
  return (
    <div ref={element} class="menu">
      <IconButton icon="more" label={label} aria-expanded={open} onClick={() => setOpen(!open)} />
      {open && <div onClickCapture={close}>{children}</div>}
    </div>
  );
}
