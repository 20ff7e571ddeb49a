// Opening the user's files and pasted text: networks, lists of endpoints, archives and saved pages.
// Each action resolves to whether it worked, and can be undone.
import { type ReadonlySignal, signal } from "@preact/signals";
import type { Document, Member } from "#core";
import { engine } from "../engine/client";
import { FIRST_DRAW } from "../model/draw";
import { count } from "../ui/format";
import { changeDocument } from "./document";
import { showNotice } from "./messages";
import { showAsOwnWork } from "./navigation";
import { openLink, withCurrentSettings } from "./open";
import { fragmentIn } from "./saved-page";
import { readFields } from "./url-fields";

/** The core refuses a file of over 64 MiB, so one byte more is all that it needs to see. */
const MOST_BYTES = 64 * 2 ** 20 + 1;

interface LoadedFile {
  name: string;
  bytes: Uint8Array;
  holdsEndpoints: boolean;
}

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

async function load(file: File): Promise<LoadedFile> {
  const bytes = await bytesOf(file);
  return { name: file.name, bytes, holdsEndpoints: await engine.call((api) => api.holdsEndpoints(bytes)) };
}

function atMostOne(files: LoadedFile[], kind: string): LoadedFile | undefined {
  if (files.length <= 1) return files[0];
  const names = files.map((file) => file.name).join(", ");
  throw new Error(`These seem to be ${files.length} ${kind}: ${names}. Open one at a time.`);
}

/** Tells the network from the endpoints. Throws if there is more than one of either. */
function classify(files: LoadedFile[]): { networkFile?: LoadedFile; endpointsFile?: LoadedFile } {
  const networks = files.filter((file) => !file.holdsEndpoints);
  const endpoints = files.filter((file) => file.holdsEndpoints);
  // A table that comes with a network is most likely endpoints with a fault, which the endpoints reader can name.
  const table = networks.findIndex((file) => /\.(csv|tsv|demands)$/i.test(file.name));
  if (networks.length === 2 && endpoints.length === 0 && table >= 0) endpoints.push(...networks.splice(table, 1));
  return { networkFile: atMostOne(networks, "networks"), endpointsFile: atMostOne(endpoints, "endpoints files") };
}

/** `document` with the endpoints of a file. Sentences on what was read are added to `summary`. */
async function withEndpoints(
  document: Document,
  name: string,
  bytes: Uint8Array,
  summary: string[],
): Promise<Document> {
  const { endpoints, warnings } = await engine.withNetwork(document.network, (api) => api.readEndpoints(name, bytes));
  summary.push(`Read ${count(endpoints.length, "endpoint")}.`, ...warnings);
  return { ...document, request: { ...document.request, endpoints } };
}

/** Reads a file as endpoints, whatever it looks like. */
export function openEndpoints(file: File): Promise<boolean> {
  const summary: string[] = [];
  return changeDocument(
    async (current) => withEndpoints(current, file.name, await bytesOf(file), summary),
    () => showNotice(summary.join(" ")),
  );
}

/** The fragment that a page was saved with, whatever the file is called. */
async function savedFragmentOf(file: File): Promise<string | undefined> {
  const isPage = /^\s*<(!doctype html|html|!--)/i.test(await file.slice(0, 100).text());
  return isPage ? fragmentIn(await file.slice(0, MOST_BYTES).text()) : undefined;
}

/**
 * Opens a network, an endpoints file, one of each, or a saved page.
 * For an archive of several networks it shows the list, and is called again with the `member` that the user picks.
 */
export async function openFiles(files: File[], member?: string): Promise<boolean> {
  const [first] = files;
  const fragment = first && files.length === 1 ? await savedFragmentOf(first).catch(() => undefined) : undefined;
  if (fragment) return openLink(new URLSearchParams(fragment));
  return openDataFiles(files, member);
}

function openDataFiles(files: File[], member: string | undefined): Promise<boolean> {
  /** The URL fields that a scenario file was saved with. Such a file brings its own settings too. */
  let savedView: string | undefined;
  const summary: string[] = [];
  const update = async (current: Document): Promise<Document | undefined> => {
    const { networkFile, endpointsFile } = classify(await Promise.all(files.map(load)));
    let next = current;
    if (networkFile) {
      const { name, bytes } = networkFile;
      const members = member === undefined ? await engine.call((api) => api.listArchive(name, bytes)) : [];
      if (members.length > 1) {
        lastArchive.value = { name, members, files, choosing: true };
        return undefined;
      }
      const opened = await engine.call((api) => api.openFile(name, bytes, FIRST_DRAW, member));
      savedView = opened.savedView;
      next = savedView === undefined ? withCurrentSettings(opened, current) : opened;
      const { ids, linksOn, origin, notes } = opened.network;
      summary.push(`${origin}: ${count(ids.length, "node")} and ${count(linksOn, "link")}.`, ...notes);
    }
    return endpointsFile ? withEndpoints(next, endpointsFile.name, endpointsFile.bytes, summary) : next;
  };
  return changeDocument(update, () => {
    showAsOwnWork();
    showNotice(summary.join(" "));
    if (savedView !== undefined) readFields(new URLSearchParams(savedView));
  });
}

/** Opens the text of a file, or a share link from any copy of the page. */
export function openText(text: string): Promise<boolean> {
  const fragment = /^\s*(?:https?|file):\S*?#((?:\S*&)?s=.*)$/s.exec(text)?.[1];
  return fragment ? openLink(new URLSearchParams(fragment)) : openFiles([new File([text], "")]);
}
