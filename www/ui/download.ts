// Saving a file from the page.
import { type ReadonlySignal, signal } from "@preact/signals";
import { isSandboxed } from "./sandbox";

const doubtful = signal<File | undefined>(undefined);
/** The last file, if a sandbox may have dropped it. */
export const doubtfulDownload: ReadonlySignal<File | undefined> = doubtful;

export function forgetDownload(): void {
  doubtful.value = undefined;
}

/** Saves `content` under a plain form of `title`, with `ending` after it. */
export function download(title: string, ending: string, content: BlobPart, type: string): void {
  const stem = title
    .toLowerCase()
    .replace(/[’']/g, "")
    .match(/[\p{L}\p{N}]+/gu)
    ?.join("-")
    .slice(0, 60);
  const file = new File([content], `${stem ?? "network"}${ending}`, { type });
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(file);
  anchor.download = file.name;
  anchor.click();
  if (isSandboxed()) doubtful.value = file;
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}
