// Builds the wasm and its bindings, and tells whether a build matches the sources.

import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { crateNotices } from "./licences.mjs";
import { fail, root, run, runPackage } from "./run.mjs";
import { sourceFiles } from "./sources.mjs";
import { TARGET, wasmToolchain } from "./toolchain.mjs";

const STAMP = "sources.sha256";
// Named one by one: with --all-features wasm-opt writes a module that Chromium refuses.
const FEATURES = [
  "bulk-memory",
  "bulk-memory-opt",
  "multivalue",
  "mutable-globals",
  "nontrapping-float-to-int",
  "reference-types",
  "sign-ext",
  "simd",
];

/** @param {string[]} args */
const xtask = (...args) => run("cargo", ["run", "--quiet", "--package", "xtask", "--", ...args]);

/** @returns {string} a hash of every file that the wasm depends on */
function sourcesHash() {
  const sources = sourceFiles(join(root, "src"))
    .filter((path) => !/^(cli\/|main\.rs)/.test(path))
    .map((path) => `src/${path}`);
  const hash = createHash("sha256");
  for (const path of [...sources, "Cargo.toml", "Cargo.lock", "scripts/lib/pkg.mjs"]) {
    hash.update(`${path}\0`).update(readFileSync(join(root, path)));
  }
  return `${hash.digest("hex")}\n`;
}

/** Ends the script unless pkg/ was built from the present sources. */
export function checkPkg() {
  const stamp = join(root, "pkg", STAMP);
  if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== sourcesHash()) {
    fail("pkg/ is older than the Rust sources. Run `npm run wasm` and commit the result.");
  }
}

/**
 * Panic messages name source files, which would put the builder's folders into a committed file.
 * @param {string} sysroot
 * @returns {[string, string][]} folders and what replaces them; where several match, the last wins
 */
function localFolders(sysroot) {
  const registries = join(process.env.CARGO_HOME ?? join(homedir(), ".cargo"), "registry", "src");
  const library = join(sysroot, "lib/rustlib/src/rust");
  /** @type {[string, string][]} */
  const folders = [[library, "/rust"]];
  if (existsSync(library)) folders.push([realpathSync(library), "/rust"]);
  for (const name of existsSync(registries) ? readdirSync(registries) : [])
    folders.push([join(registries, name), "/crates"]);
  return folders;
}

/**
 * Writes down the core's lists of algorithms and link attributes, which the page needs before any worker has started.
 * @param {string} folder
 * @param {Buffer} wasm
 */
async function writeCatalogue(folder, wasm) {
  const core = await import(pathToFileURL(join(folder, "hoselab.js")).href);
  core.initSync({ module: wasm });
  writeFileSync(join(folder, "catalogue.json"), `${JSON.stringify(core.catalogue(), null, 2)}\n`);
}

/**
 * @param {string} folder where the wasm and its bindings go
 * @param {boolean} quick whether to trade the speed of the result for the speed of the build
 */
export async function buildPkg(folder, quick) {
  const { cargo, sysroot, args, env } = wasmToolchain();
  const profile = quick ? "wasm-quick" : "wasm";
  // A folder of its own, or two compilers would keep rebuilding each other's build scripts.
  const targetFolder = join(root, "target", "web");
  run("cargo", ["build", "--locked", "--package", "xtask"]);
  const folders = localFolders(sysroot);
  const flags = folders.map(([from, to]) => `--remap-path-prefix=${from}=${to}`);
  // The exact solver's flows are several times as slow without vector instructions.
  flags.push("-Ctarget-feature=+simd128");
  // With its usual inlining and unrolling, the page would be over its budget. A build for size is slower than this.
  if (!quick)
    flags.push("-Cllvm-args=-inline-threshold=40", "-Cllvm-args=-unroll-runtime=false", "-Cno-vectorize-loops");
  const crate = ["--lib", "--crate-type", "cdylib", "--no-default-features", "--features", "web"];
  const output = ["--profile", profile, "--target", TARGET, "--target-dir", targetFolder];
  const environment = { ...env, CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") };
  run(cargo, ["rustc", "--locked", ...crate, ...output, ...args], environment);

  rmSync(folder, { recursive: true, force: true });
  const compiled = join(targetFolder, TARGET, profile, "hoselab.wasm");
  xtask("bindings", compiled, folder);
  const wasm = join(folder, "hoselab_bg.wasm");
  if (!quick) {
    const features = FEATURES.map((feature) => `--enable-${feature}`);
    runPackage("binaryen/bin/wasm-opt", [wasm, "-O2", "--strip-debug", "--strip-producers", ...features, "-o", wasm]);
  }
  const bytes = readFileSync(wasm);
  const leak = [...folders.map(([from]) => from), join(root, "src")].find((path) => bytes.includes(path));
  if (leak) fail(`The wasm names the folder ${leak}.`);
  xtask("compress", wasm, `${wasm}.xz`);
  await writeCatalogue(folder, bytes);
  writeFileSync(join(folder, "licences.json"), `${JSON.stringify(crateNotices(TARGET))}\n`);
  writeFileSync(join(folder, STAMP), quick ? "a quick build, not to be committed\n" : sourcesHash());
}
