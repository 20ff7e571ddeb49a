// The share link: the address bar follows the screen, and the screen follows a link.

import { effect } from "@preact/signals";
import { engine } from "../engine/lane";
import { savedFragment } from "../export/saved-page";
import { showAllLessons, switchTo } from "./detour";
import { isAt, parked } from "./history";
import { readFields, writeFields } from "./link-fields";
import { announce, refusal, refuse } from "./messages";
import { openExample, openLink } from "./open";
import { keepInTab, keptInTab, restoreHistory } from "./tab";
import { embedded, mode } from "./view";
import { resume, started, type Work, work } from "./work";

/** Browsers refuse more than about three changes of address a second, which playback would pass. */
const MS_BETWEEN_WRITES = 350;
/** A change to the work is written at once, so that a reload cannot lose it, unless this many came just before. */
const BURST = 12;
/** Writing a longer address costs the browser several frames, so that waits until playback rests. */
const COSTLY_ADDRESS = 20_000;
/** Firefox refuses an address of over a million characters. */
const LONGEST_ADDRESS = 900_000;
/** Stands in the address for a scenario that is too long for it. */
const IN_TAB = "tab";

const encoded = new WeakMap<Work, Promise<string>>();

function scenarioOf(item: Work): Promise<string> {
  const scenario =
    encoded.get(item) ?? engine.on(item.network, (api) => api.share(item.problem, item.draw, item.placement));
  encoded.set(item, scenario);
  return scenario;
}

/** The scenario comes last, so that a link that is cut short anywhere fails its checksum. */
const fragment = (fields: string[], scenario: string): string => `#${[...fields, `s=${scenario}`].join("&")}`;

export async function shareFragment(fields = writeFields()): Promise<string> {
  return fragment(fields, await scenarioOf(work.peek()));
}

export const pageAddress = (): string => location.href.split("#")[0] ?? "";

type ShortLinks = (fields: URLSearchParams) => Promise<boolean> | undefined;

/** Marks the entries in the browser's history that were written since a link last replaced the user's work. */
let visit: number = history.state?.visit ?? Date.now();

/** Back and Forward return to a view, and leave the work in it as it is now. Undefined if there is none to return to. */
function revisit(fields: URLSearchParams): Promise<boolean> | undefined {
  if (!started.peek() || history.state?.visit !== visit || fields.has("lesson")) return undefined;
  const view = fields.get("view");
  if (view === "challenge") return parked.peek().challenge && resume(view, () => (mode.value = view));
  if (view === "experiments") return resume("own", () => readFields(fields));
  return view === "learn" ? showAllLessons() : switchTo(view === "compare" ? view : "explore");
}

async function followAddress(openShortLink: ShortLinks): Promise<boolean> {
  const fields = new URLSearchParams((location.hash || savedFragment()).slice(1));
  if (![...fields.values()].some(Boolean)) return started.peek() || openExample();
  if (fields.get("s") === IN_TAB) fields.set("s", keptInTab()?.now ?? "");
  const first = !started.peek();
  const [returning, earlierVisit] = [revisit(fields), history.state?.visit];
  const opened = await (returning ?? openShortLink(fields) ?? openLink(fields));
  if (opened && !returning && fields.has("s") && isAt("own")) visit = earlierVisit ?? Date.now();
  if (opened && first) restoreHistory(fields.get("s"));
  if (!opened && first) {
    const message = refusal.peek();
    await openExample();
    refusal.value = message;
  }
  return opened;
}

const placeIn = (address: string): string =>
  (address.match(/[#&](view|lesson)=[^&]*/g) ?? []).map((field) => field.slice(1)).join();

let written: Work | undefined;
/** Whether the address is as someone gave it, and has yet to be written in full. */
let arrived = false;

/** The address as it was last written or followed. Any other is someone's new link, and must not be written over. */
let known = "";

async function follow(openShortLink: ShortLinks): Promise<boolean> {
  const address = location.href;
  arrived = await followAddress(openShortLink);
  if (location.href === address) known = address;
  return arrived;
}

async function write(): Promise<void> {
  const now = work.peek();
  const scenario = await scenarioOf(now);
  if (now !== work.peek() || location.href !== known) return;
  const fits = scenario.length <= LONGEST_ADDRESS;
  const address = pageAddress() + fragment(writeFields(), fits ? scenario : IN_TAB);
  // Back returns to the view or the lesson page before, and not through every step.
  const moved = !embedded.peek() && location.hash !== "" && !arrived && placeIn(address) !== placeIn(location.href);
  history[moved ? "pushState" : "replaceState"]({ visit }, "", address);
  [arrived, known] = [false, location.href];
  if (written === now || embedded.peek()) return;
  written = now;
  if (!(await keepInTab(scenario, scenarioOf)) && !fits) {
    announce("This network is too large to outlast a reload. Export it as a scenario file to keep it.");
  }
}

export async function keepAddress(openShortLink: ShortLinks): Promise<void> {
  addEventListener("hashchange", async () => (await follow(openShortLink)) && write().catch(refuse));
  // A link that could not be opened stays in the address bar until something changes.
  let keep = !(await follow(openShortLink));
  let [seen, recent] = [written, 0];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const flush = () => {
    clearTimeout(timer);
    timer = undefined;
    recent++;
    setTimeout(() => recent--, BURST * MS_BETWEEN_WRITES);
    write().catch(refuse);
  };
  const flushSoon = () => {
    if (timer !== undefined && location.hash.length < COSTLY_ADDRESS) return;
    clearTimeout(timer);
    timer = setTimeout(flush, MS_BETWEEN_WRITES);
  };
  effect(() => {
    document.title = `${work.value.network.title} · HoseLab`;
    const turned = placeIn(fragment(writeFields(), "")) !== placeIn(location.href);
    if (!keep && (work.value !== seen || turned) && recent < BURST) queueMicrotask(flush);
    else if (!keep) flushSoon();
    [seen, keep] = [work.value, false];
  });
}
