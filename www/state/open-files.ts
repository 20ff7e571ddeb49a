// Opening the user's files and pasted text: networks, lists of endpoints, trees, archives and saved pages.
// Each action resolves to whether it worked, and can be undone.
import { type ReadonlySignal, signal } from "@preact/signals";
import type { Document, Member } from "#core";
import { engine } from "../engine/client";
import { FIRST_DRAW } from "../model/draw";
import { count } from "../ui/format";
import { changeDocument } from "./document";
import { withTree } from "./given-tree";
import { messageOf, showNotice } from "./messages";
import { showAsOwnWork } from "./navigation";
import { openLink, withCurrentSettings } from "./open";
import { fragmentIn } from "./saved-page";
import { readFields } from "./url-fields";
import { mode } from "./view";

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

const isTable = ({ name }: LoadedFile): boolean => /\.(csv|tsv|demands)$/i.test(name);
const isCalledTree = ({ name }: LoadedFile): boolean => /(^|[^a-z])(tree|reservations)([^a-z]|$)/i.test(name);

/** A tree's file looks like a network's. Of two such files, it is the one so called, or the table beside endpoints. */
function treeAmong(networks: LoadedFile[], hasEndpoints: boolean): LoadedFile | undefined {
  if (networks.length !== 2) return undefined;
  const sole = (some: LoadedFile[]) => (some.length === 1 ? some[0] : undefined);
  return sole(networks.filter(isCalledTree)) ?? (hasEndpoints ? sole(networks.filter(isTable)) : undefined);
}

/**
 * `current` with a file that came without a network as its tree, or undefined if the file is to open as a network.
 * It is a tree only in Compare, and there only if it fits the problem or is called one.
 */
async function asTree(current: Document, file: LoadedFile, summary: string[]): Promise<Document | undefined> {
  if (mode.peek() !== "compare") return undefined;
  const said: string[] = [];
  const next = await withTree(current, file.name, file.bytes, said).catch((error: unknown) => {
    if (isCalledTree(file)) throw new Error(`${messageOf(error)} To open the file as a network, do so in Explore.`);
    return undefined;
  });
  // A file with all the links is the network itself.
  if (!next || next.request.givenTree?.links.length === current.network.linksOn) return undefined;
  summary.push(...said);
  return next;
}

/** Tells the network from the endpoints and a tree. Throws if there is more than one of any. */
function classify(files: LoadedFile[]): Partial<Record<"networkFile" | "endpointsFile" | "treeFile", LoadedFile>> {
  const networks = files.filter((file) => !file.holdsEndpoints);
  const endpoints = files.filter((file) => file.holdsEndpoints);
  const treeFile = treeAmong(networks, endpoints.length > 0);
  if (treeFile) networks.splice(networks.indexOf(treeFile), 1);
  // A table that comes with a network is most likely endpoints with a fault, which the endpoints reader can name.
  const table = networks.findIndex(isTable);
  if (networks.length === 2 && endpoints.length === 0 && table >= 0) endpoints.push(...networks.splice(table, 1));
  return {
    networkFile: atMostOne(networks, "networks"),
    endpointsFile: atMostOne(endpoints, "endpoints files"),
    treeFile,
  };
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
  /** The URL fields that a scenario file was saved with. Such a file brings its own settings too. */
  let savedView: string | undefined;
  const summary: string[] = [];
  const update = async (current: Document): Promise<Document | undefined> => {
    const { networkFile, endpointsFile, treeFile } = classify(await Promise.all(files.map(load)));
    const withOwnTree = networkFile && files.length === 1 && (await asTree(current, networkFile, summary));
    if (withOwnTree) return withOwnTree;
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
    if (endpointsFile) next = await withEndpoints(next, endpointsFile.name, endpointsFile.bytes, summary);
    return treeFile ? withTree(next, treeFile.name, treeFile.bytes, summary) : next;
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
