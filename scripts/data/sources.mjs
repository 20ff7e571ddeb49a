// The packages that the data comes from. They are large and seldom needed, so they are no dependencies of the project.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { npmCommand, root, run } from "../lib/run.mjs";

/**
 * Installs an npm package below target/, and loads it or one of its files.
 * @param {string} name
 * @param {string} version
 * @param {string} [file]
 */
export function fromNpm(name, version, file) {
  const folder = join("target", "data", `${name}-${version}`);
  const install = ["install", "--prefix", folder, "--ignore-scripts", "--no-audit", "--no-fund", `${name}@${version}`];
  if (!existsSync(join(root, folder, "node_modules", name))) run(...npmCommand(install));
  return createRequire(join(root, folder, "index.js"))(file ? `${name}/${file}` : name);
}

/**
 * Installs a PyPI package below target/.
 * @param {string} name
 * @param {string} version
 * @returns {string} its folder
 */
export function fromPypi(name, version) {
  const folder = join(root, "target", "data", `${name}-${version}`);
  if (!existsSync(join(folder, name)))
    run("pip", ["install", "--quiet", "--no-deps", "--only-binary=:all:", "--target", folder, `${name}==${version}`]);
  return join(folder, name);
}
