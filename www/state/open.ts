// The ways in which a network gets on screen.
import { signal } from "@preact/signals";
import type { Algorithm, Document, EndpointDraw, Member, Waxman } from "#core";
import { engine } from "../engine/lane";
import { fragmentIn } from "../export/saved-page";
import { count } from "../format";
import { adopt } from "./detour";
import { readFields } from "./link-fields";
import { announce } from "./messages";
import { change, USUAL_DRAW, type Work } from "./work";

/** The core refuses anything past its limit, so one byte more is all that it needs to see. */
const MOST_BYTES = 64 * 2 ** 20 + 1;

/** The chosen algorithm outlasts a network. Switching the pruning off suits only small problems, so that does not. */
function keepingAlgorithm(opened: Document, now: Work, algorithm = now.problem.settings.algorithm): Document {
  return { ...opened, problem: { ...opened.problem, settings: { ...now.problem.settings, algorithm, pruning: true } } };
}

export const openExample = (algorithm?: Algorithm): Promise<boolean> =>
  change(async (now) => keepingAlgorithm(await engine.call((api) => api.openExample()), now, algorithm));

export const openBlank = (): Promise<boolean> =>
  change(async (now) => keepingAlgorithm(await engine.call((api) => api.openBlank(USUAL_DRAW)), now));

/** A scenario file that the page has put together, without endpoints. It gets random ones. */
export function openMade(scenario: object, draw: EndpointDraw): Promise<boolean> {
  return change(async (now) => {
    const opened = await engine.call((api) =>
      api.openFile("", new TextEncoder().encode(JSON.stringify(scenario)), draw),
    );
    const endpoints = await engine.on(opened.network, (api) => api.drawEndpoints(draw));
    return keepingAlgorithm({ ...opened, draw, problem: { ...opened.problem, endpoints } }, now);
  });
}

export const openGenerated = (recipe: Waxman): Promise<boolean> =>
  change(async (now) =>
    keepingAlgorithm(
      await engine.call((api) => api.openGenerated(recipe, now.network.recipe ? now.draw : USUAL_DRAW)),
      now,
    ),
  );

export async function bytesOf(file: File): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer());
  } catch {
    throw new Error(`${file.name}: This cannot be read. If it is a folder, open the files inside it.`);
  }
}

async function read(file: File): Promise<{ name: string; bytes: Uint8Array; endpoints: boolean }> {
  const bytes = await bytesOf(file);
  return { name: file.name, bytes, endpoints: await engine.call((api) => api.holdsEndpoints(bytes)) };
}

/** Adds what it has to say to `summary`. */
async function withEndpoints(on: Document, name: string, bytes: Uint8Array, summary: string[]): Promise<Document> {
  const { endpoints, warnings } = await engine.on(on.network, (api) => api.readEndpoints(name, bytes));
  summary.push(`Read ${count(endpoints.length, "endpoint")}.`, ...warnings);
  return { ...on, problem: { ...on.problem, endpoints } };
}

/** A file that was asked for as endpoints, and so is never taken for a network. */
export function openEndpoints(file: File): Promise<boolean> {
  const summary: string[] = [];
  return change(
    async (now) => withEndpoints(now, file.name, await bytesOf(file), summary),
    () => announce(summary.join(" ")),
  );
}

/** The last archive opened, with any file that came with it, and whether its list is on screen. */
export const archive = signal<{ files: File[]; name: string; members: Member[]; choosing: boolean } | undefined>(
  undefined,
);

/** A network, an endpoints file, one of each, or a saved page. An archive waits for `member` to be chosen. */
export function openFiles(chosen: File[], member?: string): Promise<boolean> {
  const [page] = chosen;
  if (chosen.length !== 1 || !page || !/\.html?$/i.test(page.name)) return openData(chosen, member);
  return page
    .slice(0, MOST_BYTES)
    .text()
    .then(fragmentIn, () => undefined)
    .then((fragment) => (fragment ? openLink(new URLSearchParams(fragment)) : openData(chosen, member)));
}

function openData(chosen: File[], member: string | undefined): Promise<boolean> {
  let savedView: string | undefined;
  const summary: string[] = [];
  return change(
    async (now) => {
      const files = await Promise.all(chosen.map(read));
      const [networks, lists] = [files.filter((file) => !file.endpoints), files.filter((file) => file.endpoints)];
      // Beside a network, a second file is most likely endpoints with a fault, which its reader can name.
      const table = networks.findIndex((file) => /\.(csv|tsv|demands)$/i.test(file.name));
      if (networks.length === 2 && lists.length === 0 && table >= 0) lists.push(...networks.splice(table, 1));
      for (const [kind, same] of [
        ["networks", networks],
        ["endpoints files", lists],
      ] as const) {
        const names = same.map((file) => file.name).join(", ");
        if (same.length > 1) throw new Error(`These seem to be ${same.length} ${kind}: ${names}. Open one at a time.`);
      }
      const [[map], [list]] = [networks, lists];
      const members =
        map && member === undefined ? await engine.call((api) => api.listArchive(map.name, map.bytes)) : [];
      if (map && members.length > 1) {
        archive.value = { files: chosen, name: map.name, members, choosing: true };
        return undefined;
      }
      const file = map && (await engine.call((api) => api.openFile(map.name, map.bytes, USUAL_DRAW, member)));
      savedView = file?.savedView;
      const opened = file && savedView === undefined ? keepingAlgorithm(file, now) : (file ?? now);
      if (file) {
        const { ids, linksOn, origin, notes } = file.network;
        summary.push(`${origin}: ${count(ids.length, "node")} and ${count(linksOn, "link")}.`, ...notes);
      }
      return list ? withEndpoints(opened, list.name, list.bytes, summary) : opened;
    },
    () => {
      adopt();
      announce(summary.join(" "));
      if (savedView !== undefined) readFields(new URLSearchParams(savedView));
    },
  );
}

/** The fields after the `#` of a share link. */
export function openLink(fields: URLSearchParams): Promise<boolean> {
  return change(
    () => engine.call((api) => api.openLink(fields.get("s") ?? "")),
    () => readFields(fields),
  );
}

/** The text of a file, or a share link from any copy of the page. */
export function openText(text: string): Promise<boolean> {
  const fragment = /^\s*(?:https?|file):\S*?#((?:\S*&)?s=.*)$/s.exec(text)?.[1];
  return fragment ? openLink(new URLSearchParams(fragment)) : openFiles([new File([text], "")]);
}
