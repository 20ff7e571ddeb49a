// Saving a file from the page.
/** Saves `content` under a plain form of `title`, with `ending` after it. */
export function download(title: string, ending: string, content: BlobPart, type: string): void {
  const stem = title
    .toLowerCase()
    .replace(/[’']/g, "")
    .match(/[\p{L}\p{N}]+/gu)
    ?.join("-")
    .slice(0, 60);
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob([content], { type }));
  anchor.download = `${stem ?? "network"}${ending}`;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}
