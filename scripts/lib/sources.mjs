// Lists source files, without those that an operating system or an editor leaves among them.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** `.DS_Store`, `._mod.rs` and any other hidden name; Windows' own files; backups. */
const STRAY = /(^|\/)(\.|thumbs\.db$|desktop\.ini$)|(~|\.orig|\.bak)$/i;

/**
 * @param {string} folder
 * @returns {string[]} the paths below it, sorted, with `/` on every system
 */
export function sourceFiles(folder) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => !STRAY.test(path) && statSync(join(folder, path)).isFile())
    .sort();
}
