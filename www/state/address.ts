// Keeps the address bar and the screen in step, in both directions, so that the address is always a share link.
//
// An address ends in a fragment such as `#view=compare&step=3&s=SCENARIO`. The scenario is the whole document and
// any slides, compressed. The other fields are declared with `urlField` by the files that own them.
import { effect } from "@preact/signals";
import type { Document } from "#core";
import { currentDocument, hasDocument, resumeWorkspace } from "./document";
import { isActiveWorkspace, restoreHistory, undoHistory } from "./history";
import { errorMessage, showError, showNotice } from "./messages";
import { showAllLessons, switchTo } from "./navigation";
import { openExample, openLink } from "./open";
import { savedFragment } from "./saved-page";
import { scenarioWithSlides } from "./slide-link";
import { hasSlides, place, slides } from "./slides";
import { readStoredTab, storeTab } from "./tab-storage";
import { readFields, writeFields } from "./url-fields";
import { embedded, setMode } from "./view";

/** Browsers refuse more than about three changes of address a second, which playback would exceed. */
const MS_BETWEEN_WRITES = 350;
/** A new document is written at once, so that a reload cannot lose it, unless this many writes came just before. */
const MOST_RECENT_WRITES = 12;
/** Writing a longer address costs the browser several frames, so that waits until playback pauses. */
const SLOW_ADDRESS_LENGTH = 20_000;
/** Firefox refuses an address of over a million characters. */
const LONGEST_SCENARIO = 900_000;
/** `s=tab` says that the scenario was too long for the address, and is in the tab's storage. */
const SCENARIO_IN_TAB = "tab";

/** Opens a link that has no scenario, such as `#lesson=2`. It returns undefined for any other link. */
type ShortLinkOpener = (fields: URLSearchParams) => Promise<boolean> | undefined;

/**
 * Each entry that the page writes in the browser's history carries this number, which changes when a link replaces
 * the user's document. So an entry with the present number is an earlier view of the same work.
 */
let visit: number = history.state?.visit ?? Date.now();
/** The address that was last written or opened. Any other was entered by the user, and must not be overwritten. */
let knownAddress = "";
/** Whether the address is still as the user gave it. Writing it out in full then adds no entry to the history. */
let justOpened = false;
/** What was last put in the tab's storage. */
let stored: { document: Document; scenario: string } | undefined;

/** The scenario comes last, so that a link that is cut short anywhere fails its checksum. */
function fragmentOf(fields: string[], scenario: string, slide = place.value): string {
  return `#${[...(hasSlides.value ? [`slide=${slide + 1}`] : []), ...fields, `s=${scenario}`].join("&")}`;
}

/** The part of the share link from its `#` on. */
export async function shareFragment(fields = writeFields()): Promise<string> {
  return fragmentOf(fields, await scenarioWithSlides(currentDocument.peek(), slides.peek()));
}

/** The same for a link that opens at the first slide, if there are any. */
export async function firstSlideFragment(): Promise<string | undefined> {
  const moment = slides.peek()[0]?.moment;
  if (!moment) return undefined;
  const fields = moment.view.split("&").filter(Boolean);
  return fragmentOf(fields, await scenarioWithSlides(moment.document, slides.peek()), 0);
}

/** The part of the share link before its `#`. */
export const pageAddress = (): string => location.href.split("#")[0] ?? "";

/** The `view` and `lesson` fields of an address. */
const viewFieldsOf = (address: string): string =>
  (address.match(/[#&](view|lesson)=[^&]*/g) ?? []).map((field) => field.slice(1)).join();

/** Whether the screen shows another view or lesson page than the address names. */
const viewHasChanged = (): boolean => viewFieldsOf(fragmentOf(writeFields(), "")) !== viewFieldsOf(location.href);

/**
 * Back and Forward return to a view, and keep the changes made since. Returns undefined if the address is not an
 * earlier view of the same work, and so has to be opened as a link.
 */
function returnToView(fields: URLSearchParams): Promise<boolean> | undefined {
  if (!hasDocument.peek() || history.state?.visit !== visit || fields.has("lesson")) return undefined;
  switch (fields.get("view")) {
    case "challenge":
      return undoHistory.peek().suspended.challenge && resumeWorkspace("challenge", () => setMode("challenge"));
    case "experiments":
      return resumeWorkspace("own", () => readFields(fields));
    case "learn":
      return showAllLessons();
    case "compare":
      return switchTo("compare");
    default:
      return switchTo("explore");
  }
}

/** Shows what the address names, or the example if it names nothing. Resolves to whether that worked. */
async function openFragment(openShortLink: ShortLinkOpener): Promise<boolean> {
  const fields = new URLSearchParams((location.hash || savedFragment()).slice(1));
  if (![...fields.values()].some(Boolean)) return hasDocument.peek() || openExample();
  if (fields.get("s") === SCENARIO_IN_TAB) fields.set("s", readStoredTab()?.scenario ?? "");

  const returning = returnToView(fields);
  if (returning) return returning;

  const isPageLoad = !hasDocument.peek();
  const visitOfEntry = history.state?.visit;
  const isEarlierView = !isPageLoad && visitOfEntry === visit;
  // A link with slides has a scenario, unless it was cut short, which `openLink` then says.
  const asShortLink = fields.has("slide") ? undefined : openShortLink(fields);
  const opened = await (asShortLink ?? openLink(fields, isEarlierView));
  if (opened && fields.has("s") && isActiveWorkspace("own")) visit = visitOfEntry ?? Date.now();
  if (!isPageLoad) return opened;

  if (opened) {
    // If the tab was showing this scenario before, this is a reload, and the undo history comes back.
    const tab = readStoredTab();
    if (tab && tab.scenario === fields.get("s")) restoreHistory(tab.history);
  } else {
    // The page needs some document. Opening one dismisses the link's error, so that is shown again.
    const message = errorMessage.peek();
    await openExample();
    if (message !== undefined) showError(message);
  }
  return opened;
}

/** From the address to the screen. */
async function readAddress(openShortLink: ShortLinkOpener): Promise<boolean> {
  const address = location.href;
  justOpened = await openFragment(openShortLink);
  if (location.href === address) knownAddress = address;
  return justOpened;
}

/** From the screen to the address, and to the tab's storage. */
async function writeAddress(): Promise<void> {
  const current = currentDocument.peek();
  const deck = slides.peek();
  const scenario = await scenarioWithSlides(current, deck);
  if (current !== currentDocument.peek() || deck !== slides.peek() || location.href !== knownAddress) return;
  const fits = scenario.length <= LONGEST_SCENARIO;
  const address = pageAddress() + fragmentOf(writeFields(), fits ? scenario : SCENARIO_IN_TAB);
  // Only a new view or lesson page adds an entry, so that Back does not go through every step.
  const addsEntry = !embedded.peek() && location.hash !== "" && !justOpened && viewHasChanged();
  if (addsEntry) history.pushState({ visit }, "", address);
  else history.replaceState({ visit }, "", address);
  justOpened = false;
  knownAddress = location.href;

  if ((stored?.document === current && stored.scenario === scenario) || embedded.peek()) return;
  stored = { document: current, scenario };
  if (!(await storeTab(scenario)) && !fits) {
    showNotice(
      deck.length
        ? "These slides are too large to outlast a reload. Use Export, then Save as a page, to keep them."
        : "This network is too large to outlast a reload. Export it as a scenario file to keep it.",
    );
  }
}

let writeTimer: ReturnType<typeof setTimeout> | undefined;
let recentWrites = 0;

function writeNow(): void {
  clearTimeout(writeTimer);
  writeTimer = undefined;
  recentWrites++;
  setTimeout(() => recentWrites--, MOST_RECENT_WRITES * MS_BETWEEN_WRITES);
  writeAddress().catch(showError);
}

/** A short address is written at intervals while changes go on. A long one is written when they stop. */
function writeSoon(): void {
  if (writeTimer !== undefined && location.hash.length < SLOW_ADDRESS_LENGTH) return;
  clearTimeout(writeTimer);
  writeTimer = setTimeout(writeNow, MS_BETWEEN_WRITES);
}

/** Opens the address that the page was loaded with, and from then on keeps the address and the tab's title current. */
export async function startAddressSync(openShortLink: ShortLinkOpener): Promise<void> {
  addEventListener("hashchange", async () => {
    if (await readAddress(openShortLink)) writeAddress().catch(showError);
  });
  // A link that could not be opened stays in the address bar until something changes.
  let skipWrite = !(await readAddress(openShortLink));
  let previous = stored?.document;
  let slideCount = slides.peek().length;
  // The effect runs again when the document or the slides change, or any field that `viewHasChanged` reads through `writeFields`.
  effect(() => {
    const current = currentDocument.value;
    document.title = `${current.network.title} · HoseLab`;
    const urgent = viewHasChanged() || current !== previous || slides.value.length !== slideCount;
    previous = current;
    slideCount = slides.value.length;
    if (skipWrite) skipWrite = false;
    else if (urgent && recentWrites < MOST_RECENT_WRITES) queueMicrotask(writeNow);
    else writeSoon();
  });
}
