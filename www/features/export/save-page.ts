// "Save as a page": a copy of this HTML file with a scenario in it. state/saved-page.ts reads it back.
import { SAVED_PAGE_META } from "../../state/saved-page";

/** Copied as the script starts, before anything is rendered. */
const pristine = document.documentElement.cloneNode(true) as HTMLElement;

export function pageWith(fragment: string): string {
  const page = pristine.cloneNode(true) as HTMLElement;
  const meta = Object.assign(document.createElement("meta"), { name: SAVED_PAGE_META, content: fragment });
  page.querySelector(`meta[name=${SAVED_PAGE_META}]`)?.remove();
  page.querySelector("head")?.append(meta);
  // The byte-order mark wins over a host that declares another encoding.
  return `\ufeff<!doctype html>\n${page.outerHTML}`;
}
