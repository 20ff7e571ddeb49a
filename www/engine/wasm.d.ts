// The type of the module in which vite.config.ts embeds the wasm.
declare module "virtual:wasm" {
  /** The wasm module, packed by xz, in base64. */
  const text: string;
  export default text;
}
