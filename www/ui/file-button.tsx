// A button that opens the file picker.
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

/** A file input's listener. */
export const onFilesChosen =
  (onFiles: (files: File[]) => void) =>
  ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    if (currentTarget.files?.length) onFiles([...currentTarget.files]);
    // So that choosing the same file again counts as a change.
    currentTarget.value = "";
  };

/** A button that asks for files of one kind, apart from the page's main picker. */
export function FileButton({ onFiles, multiple, ...button }: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <input ref={input} type="file" multiple={multiple} hidden onChange={onFilesChosen(onFiles)} />
      <Button {...button} onClick={() => input.current?.click()} />
    </>
  );
}
