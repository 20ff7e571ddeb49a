declare module "virtual:wasm" {
  /** The wasm module, gzipped, in base64. */
  const text: string;
  export default text;
}

declare module "virtual:licences" {
  /** Each licence text, and the libraries in the page that use it. */
  const notices: { libraries: string[]; text: string }[];
  export default notices;
}
