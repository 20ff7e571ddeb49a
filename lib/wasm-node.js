import { readFile } from "node:fs/promises";

/** @returns {Promise<BufferSource>} */
export const wasmSource = () => readFile(new URL("../pkg/hoselab_bg.wasm", import.meta.url));
