// The npm package's `solve`. index.d.ts documents it.
import { wasmSource } from "#wasm-source";
import init, { solveForNpm } from "../pkg/hoselab.js";

/** @type {Promise<unknown> | undefined} */
let ready;

/**
 * @param {unknown} file
 * @param {string} refusal the message if it is no file
 * @returns {Uint8Array}
 */
function bytesOf(file, refusal) {
  if (typeof file === "string") return new TextEncoder().encode(file);
  if (file instanceof Uint8Array) return file;
  throw new TypeError(refusal);
}

/** @param {unknown} input */
function isNetwork(input) {
  return typeof input === "object" && input !== null && ("nodes" in input || "links" in input);
}

/**
 * JSON would turn NaN and Infinity into null, which means no value. As text, the core refuses them.
 * @param {string} _key
 * @param {unknown} value
 */
function keepNonFinite(_key, value) {
  return typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
}

/**
 * @param {import("./index.d.ts").Options["endpoints"]} endpoints
 * @returns {{ rows?: [string, number, number][], table?: Uint8Array }}
 */
function listOrFile(endpoints) {
  if (endpoints === undefined) return {};
  if (Array.isArray(endpoints)) return { rows: endpoints.map(({ node, ingress, egress }) => [node, ingress, egress]) };
  return { table: bytesOf(endpoints, "Endpoints that are no list must be a string or a Uint8Array.") };
}

/** @param {import("./index.d.ts").TableOptions} options */
function tableOptions(options = {}) {
  const names = ["shape", "sheet", "separator", "header", "start", "columns"];
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined) throw new TypeError(`A table has no option "${unknown}". It has ${names.join(", ")}.`);
  return { ...options, sheet: options.sheet?.toString(), columns: options.columns && [...options.columns] };
}

/**
 * @param {import("./index.d.ts").Tree | undefined} tree
 * @returns {{ pairs?: [string, string][], treeFile?: Uint8Array }}
 */
function linksOrFile(tree) {
  if (tree === undefined) return {};
  if (!Array.isArray(tree))
    return { treeFile: bytesOf(tree, "A tree that is no list must be a string or a Uint8Array.") };
  const pairs = tree.map((link, i) => {
    const ends = Array.isArray(link) ? link : [link?.source, link?.target];
    if (ends.length === 2 && ends.every((id) => typeof id === "string")) return /** @type {[string, string]} */ (ends);
    throw new TypeError(`tree[${i}] must be { source, target } or [source, target], with ids that are strings.`);
  });
  return { pairs };
}

/**
 * @param {import("./index.d.ts").Network | string | Uint8Array} input
 * @param {import("./index.d.ts").Options & import("./index.d.ts").Limits & import("./index.d.ts").Protect
 *   & { tree?: import("./index.d.ts").Tree }} options
 */
export async function solve(input, options = {}) {
  const { algorithm, metric, timeLimit, capacities, maxDelay, protect, fileName = "", member } = options;
  const network = isNetwork(input) ? JSON.stringify(input, keepNonFinite) : undefined;
  const file = network === undefined ? input : "";
  const bytes = bytesOf(file, "The file must be a string or a Uint8Array, or else a network of { nodes, links }.");
  const { rows, table } = listOrFile(options.endpoints);
  const { pairs, treeFile } = linksOrFile(options.tree);
  if (options.tree !== undefined && algorithm !== undefined)
    throw new TypeError("Give a tree or an algorithm, not both.");

  ready ??= wasmSource().then((source) => init({ module_or_path: source }));
  await ready;

  const tables = { table: tableOptions(options.table), endpointsTable: tableOptions(options.endpointsTable) };
  const call = { network, fileName, member, endpoints: rows, tree: pairs, algorithm, metric, timeLimit };
  return JSON.parse(solveForNpm({ ...call, ...tables, capacities, maxDelay, protect }, bytes, table, treeFile));
}
