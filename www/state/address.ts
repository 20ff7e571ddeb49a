// The share link: the address bar follows the screen, and the screen follows a link.
import { effect } from "@preact/signals";
import { engine } from "../engine/lane";
import { writeFields } from "./link-fields";
import { refusal, refuse } from "./messages";
import { openExample, openLink } from "./open";
import { started, type Work, work } from "./work";

/** Browsers refuse more than about three changes of address a second. */
const MS_BETWEEN_WRITES = 350;

const encoded = new WeakMap<Work, Promise<string>>();

/** The scenario comes last, so that a link that is cut short anywhere fails its checksum. */
export async function shareLink(): Promise<string> {
  const [now, fields] = [work.peek(), writeFields()];
  const scenario = encoded.get(now) ?? engine.on(now.network, (api) => api.share(now.problem, now.draw, now.moved));
  encoded.set(now, scenario);
  return `${location.href.split("#")[0]}#${[...fields, `s=${await scenario}`].join("&")}`;
}

async function followAddress(): Promise<boolean> {
  const fields = new URLSearchParams(location.hash.slice(1));
  if (![...fields.values()].some(Boolean)) return started.peek() || openExample();
  const opened = await openLink(fields);
  if (!opened && !started.peek()) {
    const message = refusal.peek();
    await openExample();
    refusal.value = message;
  }
  return opened;
}

export async function keepAddress(): Promise<void> {
  addEventListener("hashchange", followAddress);
  // A link that could not be opened stays in the address bar until something changes.
  let keep = !(await followAddress());
  let lastWrite = -MS_BETWEEN_WRITES;
  let waiting = false;
  const write = async () => {
    waiting = false;
    lastWrite = performance.now();
    history.replaceState(null, "", await shareLink());
  };
  effect(() => {
    document.title = `${work.value.network.title} · HoseLab`;
    // Reading the fields makes this run again when one of them changes.
    writeFields();
    if (!keep && !waiting) {
      waiting = true;
      setTimeout(() => write().catch(refuse), lastWrite + MS_BETWEEN_WRITES - performance.now());
    }
    keep = false;
  });
}
