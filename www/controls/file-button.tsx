import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { Button } from "./button";

interface Props {
  onFiles(files: File[]): void;
  multiple?: boolean;
  class?: string;
  title?: string;
  children: ComponentChildren;
}

/** A button that asks for files of one kind, apart from the page's main picker. */
export function FileButton({ onFiles, multiple, ...button }: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
    if (currentTarget.files?.length) onFiles([...currentTarget.files]);
    currentTarget.value = "";
  };
  return (
    <>
      <input ref={input} type="file" multiple={multiple} hidden onChange={onChange} />
      <Button {...button} onClick={() => input.current?.click()} />
    </>
  );
}
