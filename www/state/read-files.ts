// Reads a network file, an endpoints file or one of each into a document, without showing it.
import type { Document, Reading, TableOptions } from "#core";
import { engine } from "../engine/client";
import { FIRST_DRAW } from "../model/draw";
import { count } from "../ui/format";
import { withCurrentSettings } from "./open";

export type FileKind = "network" | "endpoints";

export interface LoadedFile {
  name: string;
  bytes: Uint8Array;
  /** The network to take, if this is an archive. */
  member?: string | undefined;
  /** How to read it, if it is a table. */
  options?: TableOptions;
  /** Whether the user has seen its reading and agreed to it. */
  isAccepted?: boolean;
}

export type FileSet = { [kind in FileKind | "tree"]?: LoadedFile | undefined };

/** What came of one file. */
export interface FileResult {
  /** How it was read, if it is a table. */
  reading: Reading | undefined;
  error: string | undefined;
  warnings: string[];
}

export interface ReadFiles {
  /** With as much as could be read. */
  document: Document;
  results: { [kind in FileKind]?: FileResult };
  /** Sentences on what was read. */
  summary: string[];
}

export const readNetwork = ({ name, bytes, member, options = {} }: LoadedFile) =>
  engine.call((api) => api.readFile(name, bytes, FIRST_DRAW, member, options));

/** Endpoints without a network file are for the `current` network. The tree is left to the caller. */
export async function readFiles(files: FileSet, current: Document): Promise<ReadFiles> {
  const read: ReadFiles = { document: current, results: {}, summary: [] };
  if (files.network) {
    const { document, reading, error } = await readNetwork(files.network);
    read.results.network = { reading, error, warnings: document?.network.warnings ?? [] };
    if (!document) return read;
    // A scenario file brings its own settings.
    read.document = document.savedView === undefined ? withCurrentSettings(document, current) : document;
    const { ids, linksOn, origin, notes } = document.network;
    read.summary.push(`${origin}: ${count(ids.length, "node")} and ${count(linksOn, "link")}.`, ...notes);
  }
  if (files.endpoints) {
    const { name, bytes, options = {} } = files.endpoints;
    const { endpoints, warnings, reading, error } = await engine.withNetwork(read.document.network, (api) =>
      api.readEndpoints(name, bytes, options),
    );
    read.results.endpoints = { reading, error, warnings };
    if (error !== undefined) return read;
    read.document = { ...read.document, request: { ...read.document.request, endpoints } };
    read.summary.push(`Read ${count(endpoints.length, "endpoint")}.`, ...warnings);
  }
  return read;
}
