import { network } from "../state/work";

/** Saves `content` under the network's title, with `ending` after it. */
export function download(ending: string, content: BlobPart, type: string): void {
  const stem = network
    .peek()
    .title.toLowerCase()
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
