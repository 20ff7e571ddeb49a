// The licences of the libraries that end up in the page.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ask, fail, root } from "./run.mjs";
import { sourceFiles } from "./sources.mjs";

/** @typedef {{ libraries: string[], text: string }} Notice  One licence text, and who uses it. */
/** @typedef {{ name: string, licence: string, folder: string }} Library */

/**
 * Where a library offers a choice, the MIT licence is the one taken.
 * @param {Library[]} libraries
 * @returns {Notice[]}
 */
function notices(libraries) {
  /** @type {Map<string, string[]>} */
  const byText = new Map();
  for (const { name, licence, folder } of libraries) {
    const files = readdirSync(folder)
      .filter((file) => /^(licen[sc]e|copying)/i.test(file))
      .sort();
    const file = files.find((file) => /mit/i.test(file)) ?? files[0];
    const text = file
      ? readFileSync(join(folder, file), "utf8")
          .replace(/[ \t\r]+/g, " ")
          .trim()
      : `Licensed under ${licence}.`;
    byText.set(text, [...(byText.get(text) ?? []), `${name} (${licence})`]);
  }
  return [...byText].map(([text, libraries]) => ({ libraries, text }));
}

/**
 * @param {string} target
 * @returns {Notice[]} for the crates that are linked into the wasm
 */
export function crateNotices(target) {
  const features = ["--locked", "--no-default-features", "--features", "web"];
  const flatList = ["--edges", "normal,no-proc-macro", "--prefix", "none"];
  const linked = ask("cargo", ["tree", ...features, "--target", target, ...flatList]);
  const metadata = ask("cargo", ["metadata", ...features, "--filter-platform", target, "--format-version", "1"]);
  if (!linked || !metadata) fail("cargo cannot list the crates.");
  const names = new Set(linked.split("\n").map((line) => line.split(" ", 2).join(" ")));
  /** @type {{ name: string, version: string, license: string, manifest_path: string, source: string | null }[]} */
  const crates = JSON.parse(metadata).packages;
  const used = crates.filter(({ name, version, source }) => source && names.has(`${name} v${version}`));
  return notices(
    used.map(({ name, version, license, manifest_path }) => ({
      name: `${name} ${version}`,
      licence: license,
      folder: dirname(manifest_path),
    })),
  );
}

/** @returns {Notice[]} for the npm packages that www/ imports, and all that those depend on */
export function packageNotices() {
  const sources = sourceFiles(join(root, "www")).filter((path) => /\.tsx?$/.test(path));
  const imports = sources.flatMap((path) => [
    ...readFileSync(join(root, "www", path), "utf8").matchAll(/from "((?:@[\w-]+\/)?[\w-]+)[/"]/g),
  ]);
  const names = new Set(imports.map((match) => match[1] ?? "").sort());
  /** @type {Library[]} */
  const libraries = [];
  // The loop also visits the dependencies that it adds.
  for (const name of names) {
    const folder = join(root, "node_modules", name);
    const { version, license, dependencies = {} } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    for (const dependency of Object.keys(dependencies)) names.add(dependency);
    libraries.push({ name: `${name} ${version}`, licence: license, folder });
  }
  return notices(libraries);
}
