// Finds a compiler that can build for wasm32.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { installSystemPackages } from "./install.mjs";
import { ask, fail, onPath } from "./run.mjs";

export const TARGET = "wasm32-unknown-unknown";

/** @typedef {{ cargo: string, sysroot: string, args: string[], env: Record<string, string> }} Toolchain */

/** @returns {Toolchain} */
export function wasmToolchain() {
  const sysroot = ask("rustc", ["--print", "sysroot"]) ?? "";
  if (
    existsSync(join(sysroot, "lib/rustlib", TARGET, "lib")) ||
    ask("rustup", ["target", "add", TARGET]) !== undefined
  ) {
    return { cargo: "cargo", sysroot, args: [], env: {} };
  }
  if (!onPath("apt-get")) fail(`The Rust target ${TARGET} is missing. Run: rustup target add ${TARGET}`);
  return debianToolchain();
}

/**
 * Where rustup cannot fetch the target, Debian's newer compiler builds the standard library for it
 * from source. Debian's ready-made wasm32 library is too old for petgraph and wasm-bindgen.
 * @returns {Toolchain}
 */
function debianToolchain() {
  installSystemPackages("rustc-web", "cargo-web", "rust-web-src");
  // The compiler comes without a linker for wasm, and needs the one from its own version of LLVM.
  const version = ask("/usr/bin/rustc", ["-vV"])?.match(/^LLVM version: (\d+)/m)?.[1];
  if (!version) fail("/usr/bin/rustc does not say which LLVM it uses.");
  installSystemPackages(`lld-${version}`);
  return {
    cargo: "/usr/bin/cargo",
    sysroot: "/usr",
    args: ["-Zbuild-std=std,panic_abort"],
    env: {
      RUSTC: "/usr/bin/rustc",
      RUSTC_BOOTSTRAP: "1",
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: `wasm-ld-${version}`,
    },
  };
}
