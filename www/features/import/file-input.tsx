// The three ways to hand over a file: the picker, a drop, and a paste.
import { signal } from "@preact/signals";
import { createRef, type JSX } from "preact";
import { openFiles, openText } from "../../state/open-files";
import { onFilesChosen } from "../../ui/file-button";
import { ArchiveDialog } from "./archive-dialog";
import { ReadingDialog } from "./reading/reading-dialog";

const input = createRef<HTMLInputElement>();
const dropping = signal(false);

export const pickFiles = (): void => input.current?.click();

export function listenToDropAndPaste(): void {
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    dropping.value = true;
  });
  addEventListener("dragleave", (event) => (dropping.value &&= event.relatedTarget !== null));
  addEventListener("drop", (event) => {
    dropping.value = false;
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    openFiles([...event.dataTransfer.files]);
  });
  addEventListener("paste", ({ target, clipboardData }) => {
    if (
      !clipboardData ||
      (target instanceof Element && target.matches("textarea, input:not([type=radio], [type=checkbox])"))
    )
      return;
    // A spreadsheet copies its cells both as text and as a picture.
    const text = clipboardData.getData("text/plain");
    const files = [...clipboardData.files].filter((file) => !(text && file.type.startsWith("image/")));
    if (files.length) openFiles(files);
    else if (text) openText(text);
  });
}

export function FileInput(): JSX.Element {
  return (
    <>
      <input ref={input} type="file" multiple hidden onChange={onFilesChosen(openFiles)} />
      <ArchiveDialog />
      <ReadingDialog />
      {dropping.value && <div class="drop-target">Drop a network, an endpoints file, or both</div>}
    </>
  );
}
