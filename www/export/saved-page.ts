// "Save as a page": this very file again, with a scenario in it.
const NAME = "hoselab-scenario";

/** Taken as the script starts, before anything is rendered. */
const pristine = document.documentElement.cloneNode(true) as HTMLElement;

/** The fragment of the share link that this page was saved with, if it was. */
export const savedFragment = (): string => document.querySelector<HTMLMetaElement>(`meta[name=${NAME}]`)?.content ?? "";

/** The same, without its `#`, from the text of another saved page. */
export const fragmentIn = (html: string): string | undefined =>
  new RegExp(`<meta name="${NAME}" content="#([^"]*)"`).exec(html)?.[1]?.replaceAll("&amp;", "&");

export function pageWith(fragment: string): string {
  const page = pristine.cloneNode(true) as HTMLElement;
  page.querySelector(`meta[name=${NAME}]`)?.remove();
  page.querySelector("head")?.append(Object.assign(document.createElement("meta"), { name: NAME, content: fragment }));
  return `<!doctype html>\n${page.outerHTML}`;
}
