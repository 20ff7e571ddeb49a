import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import type { Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { defineConfig } from "vitest/config";
import { packageNotices } from "./scripts/lib/licences.mjs";

const pkg = resolve(process.env.HOSELAB_PKG ?? "pkg");

/** A page opened from a file cannot fetch, so the wasm is embedded: packed first, since base64 compresses badly. */
const embedWasm: Plugin = {
  name: "embed-wasm",
  resolveId: (id) => (id === "virtual:wasm" ? `\0${id}` : undefined),
  load(id) {
    if (id !== "\0virtual:wasm") return;
    const file = resolve(pkg, "hoselab_bg.wasm.xz");
    this.addWatchFile(file);
    return `export default "${readFileSync(file).toString("base64")}";`;
  },
};

const embedLicences: Plugin = {
  name: "embed-licences",
  resolveId: (id) => (id === "virtual:licences" ? `\0${id}` : undefined),
  load(id) {
    if (id !== "\0virtual:licences") return;
    const crates = JSON.parse(readFileSync(resolve(pkg, "licences.json"), "utf8"));
    return `export default ${JSON.stringify([...crates, ...packageNotices()])};`;
  },
};

/** Allows the page's own script, its worker and its wasm, and no request of any kind. */
const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  writeBundle({ dir = "dist" }) {
    const page = resolve(dir, "index.html");
    const html = readFileSync(page, "utf8");
    const script = /<script[^>]*>(.*?)<\/script>/s.exec(html)?.[1] ?? "";
    const hash = createHash("sha256").update(script).digest("base64");
    const policy = `default-src 'none'; script-src 'sha256-${hash}' 'wasm-unsafe-eval'; worker-src blob:; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'`;
    writeFileSync(
      page,
      html.replace("<title>", `<meta http-equiv="Content-Security-Policy" content="${policy}" />\n    <title>`),
    );
  },
};

/** A host may declare Latin-1, which would change the script and so its hash. Only this mark wins over that header. */
const byteOrderMark: Plugin = {
  name: "byte-order-mark",
  writeBundle({ dir = "dist" }) {
    const page = resolve(dir, "index.html");
    writeFileSync(page, `\ufeff${readFileSync(page, "utf8")}`);
  },
};

const MOST_GZIPPED_BYTES = 1_200_000;

/** Fails the build if the page outgrows its budget. It must come after the plugins that rewrite the page. */
const sizeBudget: Plugin = {
  name: "size-budget",
  writeBundle({ dir = "dist" }) {
    // A quick build of the wasm is far larger, and is never published.
    if (readFileSync(resolve(pkg, "sources.sha256"), "utf8").includes("quick")) return;
    const bytes = gzipSync(readFileSync(resolve(dir, "index.html"))).length;
    if (bytes > MOST_GZIPPED_BYTES)
      this.error(`The page is ${bytes} bytes gzipped. Its budget is ${MOST_GZIPPED_BYTES}.`);
  },
};

/** The source tells how to build the page, and the built page why it did not start. */
const swapNotices: Plugin = {
  name: "swap-notices",
  transformIndexHtml: (html) =>
    html.replace(/<!-- unbuilt -->.*<!-- \/unbuilt -->/s, "").replace('id="not-started" hidden', 'id="not-started"'),
};

export default defineConfig({
  plugins: [embedWasm, embedLicences, swapNotices, viteSingleFile(), contentSecurityPolicy, byteOrderMark, sizeBudget],
  resolve: { alias: { "#core": resolve(pkg, "hoselab.js"), "#catalogue": resolve(pkg, "catalogue.json") } },
  // From a file, Chromium runs only classic workers.
  worker: { format: "iife" },
  build: { target: "es2022", modulePreload: false },
  server: { watch: { ignored: ["**/target/**"] } },
  test: { include: ["tests/{unit,install}/*.test.js"], testTimeout: 900_000 },
});
