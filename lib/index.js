import { wasmSource } from "#wasm-source";
import init, { solveForNpm } from "../pkg/hoselab.js";

/** @type {Promise<unknown> | undefined} */
let ready;

/**
 * @param {unknown} file
 * @param {string} what
 * @returns {Uint8Array}
 */
function bytesOf(file, what) {
  if (typeof file === "string") return new TextEncoder().encode(file);
  if (file instanceof Uint8Array) return file;
  throw new TypeError(`${what} must be a string or a Uint8Array.`);
}

/** @type {typeof import("./index.d.ts").solve} */
export async function solve(file, options = {}) {
  const { endpoints, algorithm, metric, timeLimit, fileName = "", member } = options;
  const listed = Array.isArray(endpoints) ? /** @type {import("./index.d.ts").Endpoint[]} */ (endpoints) : undefined;
  const [bytes, table] = [
    bytesOf(file, "The file"),
    listed || endpoints === undefined ? undefined : bytesOf(endpoints, "Endpoints that are no list"),
  ];
  ready ??= wasmSource().then((source) => init({ module_or_path: source }));
  await ready;
  /** @type {[string, number, number][] | undefined} */
  const rows = listed?.map(({ node, ingress, egress }) => [node, ingress, egress]);
  return JSON.parse(solveForNpm({ fileName, member, endpoints: rows, algorithm, metric, timeLimit }, bytes, table));
}
