// Choosing a node by typing part of its name.
import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { findNodes, labelOf } from "../../model/network";
import { network } from "../../state/document";

const SHOWN = 6;

interface Props {
  label: string;
  onChoose(node: number): void;
  /** A search that can be left takes the focus when it appears. */
  onLeave?(): void;
  /** Nodes that are not offered. */
  except?: ReadonlySet<number>;
}

export function NodeSearch({ label, onChoose, onLeave, except }: Props): JSX.Element {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (onLeave) field.current?.focus();
  }, []);
  const [query, setQuery] = useState("");
  const [place, setPlace] = useState(0);
  const found = query.trim() ? findNodes(network.value, query, SHOWN + (except?.size ?? 0)) : [];
  const matches = found.filter((node) => !except?.has(node)).slice(0, SHOWN);
  const ask = (text: string) => {
    setQuery(text);
    setPlace(0);
  };
  const choose = (node: number | undefined) => {
    if (node === undefined) return;
    ask("");
    onChoose(node);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const move = { ArrowDown: 1, ArrowUp: matches.length - 1 }[event.key];
    if (move !== undefined && matches.length) setPlace((place + move) % matches.length);
    else if (event.key === "Enter") choose(matches[place]);
    else if (event.key === "Escape") (onLeave ?? ask)("");
    else return;
    event.preventDefault();
  };
  return (
    <div class="search">
      <input
        ref={field}
        role="combobox"
        autocomplete="off"
        aria-label={label}
        placeholder={`${label}…`}
        aria-expanded={matches.length > 0}
        aria-controls={id}
        aria-activedescendant={matches.length ? `${id}-${place}` : undefined}
        value={query}
        onInput={(event) => ask(event.currentTarget.value)}
        onKeyDown={onKeyDown}
        onBlur={() => ask("")}
      />
      <div id={id} role="listbox" aria-label="Matching nodes" hidden={!matches.length}>
        {matches.map((node, i) => (
          <div
            key={node}
            id={`${id}-${i}`}
            role="option"
            tabIndex={-1}
            aria-selected={i === place}
            onPointerDown={(event) => {
              event.preventDefault();
              choose(node);
            }}
          >
            {labelOf(network.value, node)}
          </div>
        ))}
      </div>
      {query.trim() && !matches.length && <p role="status">No {found.length ? "other " : ""}node has that name.</p>}
    </div>
  );
}
