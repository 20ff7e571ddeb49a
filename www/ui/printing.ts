// Prints pages of our own in place of the screen. They are in the document only while it is printed, since a large map
// has thousands of shapes.
import { type JSX, render } from "preact";

/** What the print dialog that is open was opened for. */
let requested: JSX.Element | undefined;

/** `usual` gives the pages for the browser's own Print, or nothing to print the screen. */
export function startPrinting(usual: () => JSX.Element | undefined): void {
  const holder = Object.assign(document.createElement("div"), { className: "printed" });
  const show = (isPrinting: boolean) => {
    const pages = isPrinting ? (requested ?? usual()) : undefined;
    render(pages ?? null, holder);
    if (pages) document.body.append(holder);
    else holder.remove();
  };
  addEventListener("beforeprint", () => show(true));
  addEventListener("afterprint", () => {
    requested = undefined;
    show(false);
  });
  matchMedia("print").addEventListener("change", ({ matches }) => show(matches));
}

/** Opens the print dialog for `pages`, or for the usual ones. */
export function printPages(pages?: JSX.Element): void {
  requested = pages;
  print();
}
