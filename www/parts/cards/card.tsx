// The frame of a card: the name of what is selected, and the button that deselects it.
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { clearSelection } from "../../state/selection";
import { IconButton } from "../../ui/button";

interface Props {
  kind: "node" | "link" | "virtual link";
  name: string;
  children: ComponentChildren;
}

export function Card({ kind, name, children }: Props): JSX.Element {
  const element = useRef<HTMLElement>(null);
  // The card and the picture must both be in sight, wherever the selection was made.
  useEffect(() => {
    if (!element.current) return;
    if (getComputedStyle(element.current).position === "fixed") scrollTo(0, 0);
    else element.current.scrollIntoView({ block: "nearest" });
  }, [name]);
  return (
    <section ref={element} class="panel card" aria-label={`Selected ${kind}`}>
      <h2>
        <span class="name">{name}</span>
        <IconButton icon="close" label="Deselect" onClick={clearSelection} />
      </h2>
      {children}
    </section>
  );
}
