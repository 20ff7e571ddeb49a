/**
 * Bundlers recognise this form of URL, and copy the file.
 * @returns {Promise<URL>}
 */
export const wasmSource = async () => new URL("../pkg/hoselab_bg.wasm", import.meta.url);
