// The type of the module in which vite.config.ts embeds the licence texts.
declare module "virtual:licences" {
  /** Each licence text, and the libraries in the page that use it. */
  const notices: { libraries: string[]; text: string }[];
  export default notices;
}
