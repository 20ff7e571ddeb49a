// A read-only text with a button that copies it.
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Button } from "./button";

interface Props {
  label: string;
  text: string;
  /** For a text of several lines. */
  rows?: number;
}

export function CopyField({ label, text, rows }: Props): JSX.Element {
  const row = useRef<HTMLDivElement>(null);
  const select = () => row.current?.querySelector<HTMLInputElement>("input, textarea")?.select();
  const [caption, setCaption] = useState("Copy");
  const copy = async () => {
    select();
    try {
      await navigator.clipboard.writeText(text);
      setCaption("Copied");
    } catch {
      // A frame, or a page served without TLS, may have only the older way.
      setCaption(document.execCommand("copy") ? "Copied" : "Press Ctrl+C");
    }
  };
  const field = { readOnly: true, "aria-label": label, value: text, onFocus: select };
  return (
    <div ref={row} class="row">
      {rows ? <textarea {...field} rows={rows} wrap="off" /> : <input {...field} />}
      <Button class="button primary" aria-live="polite" onClick={copy}>
        {caption}
      </Button>
    </div>
  );
}
