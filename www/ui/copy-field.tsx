// A read-only text with a button that copies it.
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Button } from "./button";

export function CopyField({ label, text }: { label: string; text: string }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const [caption, setCaption] = useState("Copy");
  const copy = async () => {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setCaption("Copied");
    } catch {
      // Pages served without TLS have no clipboard.
      setCaption("Press Ctrl+C");
    }
  };
  return (
    <div class="row">
      <input ref={field} readOnly aria-label={label} value={text} onFocus={(event) => event.currentTarget.select()} />
      <Button class="button primary" aria-live="polite" onClick={copy}>
        {caption}
      </Button>
    </div>
  );
}
