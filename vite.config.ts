import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import type { Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { defineConfig } from "vitest/config";

const pkg = resolve(process.env.HOSELAB_PKG ?? "pkg");

/** A page opened from a file cannot fetch, so the wasm is embedded: gzipped first, since base64 compresses badly. */
const embedWasm: Plugin = {
  name: "embed-wasm",
  resolveId: (id) => (id === "virtual:wasm" ? `\0${id}` : undefined),
  load(id) {
    if (id !== "\0virtual:wasm") return;
    const file = resolve(pkg, "hoselab_bg.wasm");
    this.addWatchFile(file);
    return `export default "${gzipSync(readFileSync(file), { level: 9 }).toString("base64")}";`;
  },
};

const dropBuildHint: Plugin = {
  name: "drop-build-hint",
  transformIndexHtml: (html) => html.replace(/<!-- unbuilt -->.*<!-- \/unbuilt -->/s, ""),
};

export default defineConfig({
  plugins: [embedWasm, dropBuildHint, viteSingleFile()],
  resolve: { alias: { "#core": resolve(pkg, "hoselab.js") } },
  // From a file, Chromium runs only classic workers.
  worker: { format: "iife" },
  build: { target: "es2022", modulePreload: false },
  server: { watch: { ignored: ["**/target/**"] } },
  test: { include: ["tests/unit/*.test.js"] },
});
