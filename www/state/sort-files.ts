// Tells apart the files that are opened together: the network, its endpoints, and a tree.
import type { Document } from "#core";
import { engine } from "../engine/client";
import { withTree } from "./given-tree";
import { messageOf } from "./messages";
import { type FileSet, type LoadedFile, readNetwork } from "./read-files";
import { mode } from "./view";

const isTable = ({ name }: LoadedFile): boolean => /\.(csv|tsv|xlsx|demands)$/i.test(name);
const isCalledTree = ({ name }: LoadedFile): boolean => /(^|[^a-z])(tree|reservations)([^a-z]|$)/i.test(name);
const isCalledTraffic = ({ name }: LoadedFile): boolean =>
  /traffic|demand|endpoint|(^|[^a-z])(hoses?|tm)([^a-z]|$)/i.test(name);

const sole = (files: LoadedFile[]): LoadedFile | undefined => (files.length === 1 ? files[0] : undefined);

function atMostOne(files: LoadedFile[], kind: string): LoadedFile | undefined {
  if (files.length <= 1) return files[0];
  const names = files.map((file) => file.name).join(", ");
  throw new Error(`These seem to be ${files.length} ${kind}: ${names}. Open one at a time.`);
}

/** A tree's file looks like a network's. Of two such files, it is the one so called, or the table beside endpoints. */
function treeAmong(pair: LoadedFile[], hasEndpoints: boolean): LoadedFile | undefined {
  return sole(pair.filter(isCalledTree)) ?? (hasEndpoints ? sole(pair.filter(isTable)) : undefined);
}

/**
 * Traffic may look like a network too, and so may endpoints with a fault. Of two such files, it is the one so called,
 * or the only table, or the one that makes the more doubtful network.
 */
async function trafficAmong(pair: LoadedFile[]): Promise<LoadedFile | undefined> {
  const byName = sole(pair.filter(isCalledTraffic)) ?? sole(pair.filter(isTable));
  if (byName) return byName;
  const read = await Promise.all(pair.map(readNetwork));
  const doubtful = pair.filter((_, at) => {
    const { reading, error } = read[at] ?? {};
    return reading && (error !== undefined || reading.doubts.length > 0);
  });
  const matrices = pair.filter((_, at) => read[at]?.reading?.shape === "matrix");
  return sole(doubtful) ?? sole(matrices) ?? pair.findLast(isTable);
}

/** A file that comes alone is a tree only in Compare, and there only if it fits the problem or is called one. */
async function isTreeOf(current: Document, file: LoadedFile): Promise<boolean> {
  if (mode.peek() !== "compare") return false;
  const next = await withTree(current, file.name, file.bytes, []).catch((error: unknown) => {
    if (isCalledTree(file)) throw new Error(`${messageOf(error)} To open the file as a network, do so in Explore.`);
    return undefined;
  });
  // A file with all the links is the network itself.
  return next !== undefined && next.request.givenTree?.links.length !== current.network.linksOn;
}

/** Throws if there is more than one file of any kind. */
export async function sortFiles(files: LoadedFile[], current: Document): Promise<FileSet> {
  const holdsEndpoints = await Promise.all(files.map(({ bytes }) => engine.call((api) => api.holdsEndpoints(bytes))));
  const endpoints = files.filter((_, at) => holdsEndpoints[at]);
  const others = files.filter((_, at) => !holdsEndpoints[at]);
  const alone = files.length === 1 ? others[0] : undefined;
  if (alone && (await isTreeOf(current, alone))) return { tree: alone };
  const isPair = others.length === 2;
  const tree = isPair ? treeAmong(others, endpoints.length > 0) : undefined;
  const traffic = isPair && !tree && endpoints.length === 0 ? await trafficAmong(others) : undefined;
  const networks = others.filter((file) => file !== tree && file !== traffic);
  return {
    network: atMostOne(networks, "networks"),
    endpoints: traffic ?? atMostOne(endpoints, "endpoints files"),
    tree,
  };
}
