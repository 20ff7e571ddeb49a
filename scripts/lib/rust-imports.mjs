// Finds circles of imports between Rust files, which the compiler allows but which make the code hard to follow.
//
// A file depends on the file that defines a name which it uses. Re-exports are followed to that
// file, and count as no dependency themselves. Tests are left out.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sourceFiles } from "./sources.mjs";

/** @typedef {{ file: string, code: string, reexports: Map<string, string[]> }} Module */

/**
 * The code of a file without its comments, strings and tests.
 * @param {string} text
 */
function productionCode(text) {
  const bare = text.replace(/r#".*?"#|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)'|\/\/[^\n]*/gs, "");
  return bare.split(/#\[cfg\(test\)\]\s*mod \w+ \{/)[0] ?? "";
}

/**
 * `a::{b, c::{d, e}}` as the paths `a::b`, `a::c::d` and `a::c::e`.
 * @param {string} tree
 * @returns {string[][]}
 */
function pathsOf(tree) {
  let flat = tree.replace(/\s+as\s+\w+/g, "").replace(/\s/g, "");
  const innermost = /([\w:]*)\{([^{}]*)\}/;
  while (innermost.test(flat)) {
    flat = flat.replace(innermost, (_, prefix, /** @type {string} */ names) =>
      names
        .split(",")
        .filter(Boolean)
        .map((name) => prefix + name)
        .join(","),
    );
  }
  return flat.split(",").map((path) => path.split("::"));
}

/**
 * @param {Record<string, string>} files the text of each file, by its path below src/
 * @returns {Map<string, Module>} by module path, such as `crate::model::plan`
 */
function modulesOf(files) {
  const modules = new Map();
  for (const [file, text] of Object.entries(files)) {
    if (/(^|\/|_)(tests?|testing)(\/|\.rs$)|^main\.rs$/.test(file)) continue;
    const reexports = new Map();
    const code = productionCode(text).replace(/\bpub(?:\(\w+\))? use ([^;]+);/g, (_, tree) => {
      for (const path of pathsOf(tree)) reexports.set(path.at(-1), path);
      return "";
    });
    const path = `crate/${file}`.replace(/(\/mod|\/lib)?\.rs$/, "").replaceAll("/", "::");
    modules.set(path, { file, code, reexports });
  }
  return modules;
}

/**
 * The module that defines what `path` names, as seen from the module `from`.
 * @param {Map<string, Module>} modules
 * @param {string} from
 * @param {string[]} path
 * @returns {string}
 */
function definingModule(modules, from, path) {
  let at = from;
  for (const [place, name] of path.entries()) {
    // A function may have the name of its module, as in `pub use run::run`.
    const reexport = modules.get(at)?.reexports.get(name);
    if (name === "crate") at = "crate";
    else if (name === "super") at = at.replace(/::\w+$/, "");
    else if (modules.has(`${at}::${name}`) && !(reexport && place === path.length - 1)) at = `${at}::${name}`;
    else return reexport && reexport.length > 1 ? definingModule(modules, at, reexport) : at;
  }
  return at;
}

/**
 * @param {Record<string, string>} files the text of each file, by its path below src/
 * @returns {string[][]} for each file that is on a circle not yet listed, the shortest circle through it
 */
export function importCircles(files) {
  const modules = modulesOf(files);
  /** @type {Map<string, string[]>} */
  const imports = new Map();
  for (const [from, { code, reexports }] of modules) {
    const used = [...code.matchAll(/\buse ([^;]+);/g)].flatMap(([, tree]) => pathsOf(tree ?? ""));
    const body = code.replace(/\b(use|mod) [^;]+;/g, "");
    const written = [...body.matchAll(/\b\w+(?:::\w+)+/g)].map(([path]) => path.split("::"));
    const reexported = [...reexports.keys()].filter((name) => new RegExp(`\\b${name}\\b`).test(body));
    const paths = [...used, ...written, ...reexported.map((name) => [name])];
    const targets = new Set(paths.map((path) => definingModule(modules, from, path)));
    targets.delete(from);
    imports.set(from, [...targets]);
  }

  /** @type {string[][]} */
  const circles = [];
  for (const start of modules.keys()) {
    const circle = circles.flat().includes(start) ? undefined : shortestCircle(imports, start);
    if (circle) circles.push(circle);
  }
  return circles.map((circle) => circle.map((path) => modules.get(path)?.file ?? path));
}

/**
 * A breadth-first search for a path from `start` back to it.
 * @param {Map<string, string[]>} imports
 * @param {string} start
 * @returns {string[] | undefined}
 */
function shortestCircle(imports, start) {
  const paths = new Map([[start, [start]]]);
  for (const [at, path] of paths) {
    for (const next of imports.get(at) ?? []) {
      if (next === start) return path;
      if (!paths.has(next)) paths.set(next, [...path, next]);
    }
  }
  return undefined;
}

/**
 * @param {string} folder
 * @returns {Record<string, string>} the text of each Rust file, by its path below the folder
 */
export function rustFiles(folder) {
  const paths = sourceFiles(folder).filter((path) => path.endsWith(".rs"));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), "utf8")]));
}
