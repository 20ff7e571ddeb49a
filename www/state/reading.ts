// Opens files that have been told apart, and holds the table whose reading the user is asked to check.
// A table is put up for review if its reading is in doubt, if it cannot be read, or on request.
import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { ColumnRole, Document, EndpointRow, Reading, TableOptions, TableShape } from "#core";
import { engine } from "../engine/client";
import { changeDocument, currentDocument, network, request } from "./document";
import { withTree } from "./given-tree";
import { dismissError, messageOf, showNotice } from "./messages";
import { showAsOwnWork } from "./navigation";
import { type FileKind, type FileSet, type LoadedFile, type ReadFiles, readFiles } from "./read-files";
import { readFields } from "./url-fields";

/** A larger network is counted but not drawn, so that each change shows at once. */
const MOST_NODES_DRAWN = 1000;
const KINDS: FileKind[] = ["network", "endpoints"];
const NETWORK_SHAPES: TableShape[] = ["links", "matrix", "adjacency"];

export const kindOf = (shape: TableShape): FileKind => (NETWORK_SHAPES.includes(shape) ? "network" : "endpoints");

export interface Review {
  files: FileSet;
  /** Which of the files is shown. */
  kind: FileKind;
  reading: Reading;
  error: string | undefined;
  /** Beside a network, why its endpoints file fails with this reading. */
  endpointsError: string | undefined;
  warnings: string[];
  /** What the reading gives, unless it fails. */
  document: Document | undefined;
  /** Each node's x and y in turn, if the network is small enough to draw. */
  points: Float32Array | undefined;
}

const state = {
  review: signal<Review | undefined>(undefined),
  /** The tables that were opened last, and what they gave. */
  lastNetwork: signal<{ files: FileSet; packed: string } | undefined>(undefined),
  lastEndpoints: signal<{ files: FileSet; endpoints: EndpointRow[] } | undefined>(undefined),
};

export const review: ReadonlySignal<Review | undefined> = state.review;

/** The files that the network and the endpoints on screen came from, if those are tables and unchanged since. */
export const tablesOnScreen = computed<{ [kind in FileKind]: FileSet | undefined }>(() => {
  const lastNetwork = state.lastNetwork.value;
  const lastEndpoints = state.lastEndpoints.value;
  const endpoints = lastEndpoints?.endpoints === request.value.endpoints ? lastEndpoints.files : undefined;
  const isSameNetwork = lastNetwork?.packed === network.value.packed;
  return { network: isSameNetwork ? { ...lastNetwork.files, ...endpoints } : undefined, endpoints };
});

/** `fallback` is shown if the file no longer gives a reading. */
async function reviewOf(files: FileSet, kind: FileKind, read: ReadFiles, fallback: Reading): Promise<Review> {
  const { reading = fallback, error, warnings = [] } = read.results[kind] ?? {};
  const document = error === undefined ? read.document : undefined;
  const isDrawn = document && document.network.ids.length <= MOST_NODES_DRAWN;
  const layout = isDrawn ? await engine.withNetwork(document.network, (api) => api.layout(false, [])) : undefined;
  const endpointsError = kind === "network" ? read.results.endpoints?.error : undefined;
  return { files, kind, reading, error, endpointsError, warnings, document, points: layout?.points };
}

/** Counts the requests for a review, so that a slow answer cannot replace a later one. */
let latest = 0;

export function closeReview(): void {
  latest++;
  state.review.value = undefined;
}

/**
 * Opens what `choose` gives, unless a table in it needs the user's eye. `choose` may give nothing, to change nothing.
 * Resolves to whether the files were opened.
 */
export function openFileSet(choose: (current: Document) => Promise<FileSet | undefined>): Promise<boolean> {
  let opened: { files: FileSet; read: ReadFiles } | undefined;
  const update = async (current: Document): Promise<Document | undefined> => {
    closeReview();
    const files = await choose(current);
    if (!files) return undefined;
    const read = await readFiles(files, current);
    for (const kind of KINDS) {
      const { reading, error } = read.results[kind] ?? {};
      if (reading && (error !== undefined || (reading.doubts.length > 0 && !files[kind]?.isAccepted))) {
        state.review.value = await reviewOf(files, kind, read, reading);
        dismissError();
        return undefined;
      }
      if (error !== undefined) throw new Error(error);
    }
    opened = { files, read };
    const { tree } = files;
    return tree ? withTree(read.document, tree.name, tree.bytes, read.summary) : read.document;
  };
  return changeDocument(update, () => opened && announce(opened.files, opened.read));
}

function announce(files: FileSet, { document, results, summary }: ReadFiles): void {
  if (results.network?.reading) {
    state.lastNetwork.value = { files: { network: files.network }, packed: document.network.packed };
  }
  if (results.endpoints?.reading) {
    state.lastEndpoints.value = { files: { endpoints: files.endpoints }, endpoints: document.request.endpoints };
  }
  showAsOwnWork();
  showNotice(summary.join(" "));
  if (files.network && document.savedView !== undefined) readFields(new URLSearchParams(document.savedView));
}

async function show(files: FileSet, kind: FileKind): Promise<void> {
  const ticket = ++latest;
  const shown = review.peek();
  let next: Review | undefined;
  try {
    const read = await readFiles(files, currentDocument.peek());
    const reading = read.results[kind]?.reading ?? shown?.reading;
    next = reading && (await reviewOf(files, kind, read, reading));
  } catch (error) {
    next = shown && { ...shown, error: messageOf(error), document: undefined };
  }
  if (ticket === latest) state.review.value = next;
}

/** Shows how the table on screen was read. */
export async function reviewTable(kind: FileKind): Promise<void> {
  const files = tablesOnScreen.peek()[kind];
  if (files) await show(files, kind);
}

/** Reads the table under review again. A shape of the other kind makes it a file of that kind. */
async function reread(options: (old: TableOptions, reading: Reading) => TableOptions): Promise<void> {
  const shown = review.peek();
  const old = shown?.files[shown.kind];
  if (!shown || !old) return;
  const file: LoadedFile = { ...old, options: options(old.options ?? {}, shown.reading) };
  const kind = file.options?.shape ? kindOf(file.options.shape) : shown.kind;
  const files = { ...shown.files, [shown.kind]: undefined, [kind]: file };
  // The next change builds on this one, even if it comes before the answer.
  state.review.value = { ...shown, files, kind };
  await show(files, kind);
}

/** Sets some options. The columns' roles are then worked out afresh, and so is all that follows from the sheet. */
export function changeReading(change: TableOptions): Promise<void> {
  return reread((old) => {
    if (change.sheet !== undefined) return change;
    const start = change.header === undefined ? old.start : undefined;
    return { ...old, columns: undefined, start, ...change };
  });
}

/** A column that had this role gets the one that it leaves. */
export function changeRole(column: number, role: ColumnRole): Promise<void> {
  return reread((old, { shape, columns }) => {
    const roles = old.columns ?? columns.map((each) => each.role);
    const left = roles[column] ?? "ignore";
    const isMatrix = shape === "matrix" || shape === "demand-matrix";
    if (isMatrix)
      return { ...old, shape, columns: column === 0 && role !== "node" ? [role] : matrixRoles(roles, role) };
    const swapped = roles.map((other) => (other === role && role !== "ignore" ? left : other));
    return { ...old, shape, columns: swapped.map((other, at) => (at === column ? role : other)) };
  });
}

/** A matrix with names in its first column, and one role for all its entries. */
function matrixRoles(roles: ColumnRole[], role: ColumnRole): ColumnRole[] {
  return ["node", ...(role === "node" ? roles.filter((other) => other !== "node") : [role])];
}

/** Goes back to the reading that the file's own evidence gives. */
export function resetReading(): Promise<void> {
  return reread(() => ({}));
}

export function acceptReading(): Promise<boolean> {
  const shown = review.peek();
  const file = shown?.files[shown.kind];
  return openFileSet(async () => shown && file && { ...shown.files, [shown.kind]: { ...file, isAccepted: true } });
}
