// Opening the user's files and pasted text: networks, lists of endpoints, trees, archives and saved pages.
// Each action resolves to whether it worked, and can be undone.
import { type ReadonlySignal, signal } from "@preact/signals";
import type { Member } from "#core";
import { engine } from "../engine/client";
import { openLink } from "./open";
import type { LoadedFile } from "./read-files";
import { openFileSet } from "./reading";
import { fragmentIn } from "./saved-page";
import { sortFiles } from "./sort-files";

/** The core refuses a file of over 64 MiB, so one byte more is all that it needs to see. */
const MOST_BYTES = 64 * 2 ** 20 + 1;

/** An archive with several networks in it, from which the user picks one. */
interface Archive {
  name: string;
  members: Member[];
  /** The archive, and any endpoints file that came with it. */
  files: File[];
  /** Whether its list of members is on screen. */
  choosing: boolean;
}

const lastArchive = signal<Archive | undefined>(undefined);
/** The last archive that was opened. It is kept so that another member can be picked later. */
export const archive: ReadonlySignal<Archive | undefined> = lastArchive;

export function setChoosingFromArchive(choosing: boolean): void {
  if (lastArchive.value) lastArchive.value = { ...lastArchive.value, choosing };
}

export async function bytesOf(file: File): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer());
  } catch {
    throw new Error(`${file.name}: This cannot be read. If it is a folder, open the files inside it.`);
  }
}

const load = async (file: File): Promise<LoadedFile> => ({ name: file.name, bytes: await bytesOf(file) });

/** Reads a file as endpoints, whatever it looks like. */
export function openEndpoints(file: File): Promise<boolean> {
  return openFileSet(async () => ({ endpoints: await load(file) }));
}

/** The fragment that a page was saved with, whatever the file is called. */
async function savedFragmentOf(file: File): Promise<string | undefined> {
  const isPage = /^\s*<(!doctype html|html|!--)/i.test(await file.slice(0, 100).text());
  return isPage ? fragmentIn(await file.slice(0, MOST_BYTES).text()) : undefined;
}

/**
 * Opens a network, an endpoints file, a tree, one of each, or a saved page.
 * For an archive of several networks it shows the list, and is called again with the `member` that the user picks.
 */
export async function openFiles(files: File[], member?: string): Promise<boolean> {
  const [first] = files;
  const fragment = first && files.length === 1 ? await savedFragmentOf(first).catch(() => undefined) : undefined;
  if (fragment) return openLink(new URLSearchParams(fragment));
  return openDataFiles(files, member);
}

function openDataFiles(files: File[], member: string | undefined): Promise<boolean> {
  return openFileSet(async (current) => {
    const sorted = await sortFiles(await Promise.all(files.map(load)), current);
    if (!sorted.network) return sorted;
    const { name, bytes } = sorted.network;
    const members = member === undefined ? await engine.call((api) => api.listArchive(name, bytes)) : [];
    if (members.length <= 1) return { ...sorted, network: { name, bytes, member } };
    lastArchive.value = { name, members, files, choosing: true };
    return undefined;
  });
}

/** Opens the text of a file, or a share link from any copy of the page. */
export function openText(text: string): Promise<boolean> {
  const fragment = /^\s*(?:https?|file):\S*?#((?:\S*&)?s=.*)$/s.exec(text)?.[1];
  return fragment ? openLink(new URLSearchParams(fragment)) : openFiles([new File([text], "")]);
}
