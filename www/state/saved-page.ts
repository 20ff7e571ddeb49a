// Reading a page made by "Save as a page": a copy of HoseLab with a share link's fragment in a <meta> element.
export const SAVED_PAGE_META = "hoselab-scenario";

/** The fragment that this page was saved with, from its `#` on. It is empty if this is not a saved page. */
export const savedFragment = (): string =>
  document.querySelector<HTMLMetaElement>(`meta[name=${SAVED_PAGE_META}]`)?.content ?? "";

/** The fragment in the text of another saved page, without its `#`. */
export const fragmentIn = (html: string): string | undefined =>
  new RegExp(`<meta name="${SAVED_PAGE_META}" content="#([^"]*)"`).exec(html)?.[1]?.replaceAll("&amp;", "&");
