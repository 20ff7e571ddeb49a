// The Export dialog, and the list of files that it can save.
import { proxy, type Remote } from "comlink";
import type { JSX } from "preact";
import type { SolveRequest } from "#core";
import { engine, type Run } from "../../engine/client";
import type { Api } from "../../engine/worker";
import { ALGORITHMS } from "../../model/catalogue";
import { endsOf } from "../../model/network";
import { currentDrawing } from "../../parts/figure/on-screen";
import { customPicture } from "../../parts/stage/state";
import { pngOf, svgOf } from "../../stage/image-files";
import { shareFragment } from "../../state/address";
import { challengeTree } from "../../state/challenge-tree";
import { currentDocument } from "../../state/document";
import { showError } from "../../state/messages";
import { currentStep } from "../../state/playback";
import { movedNodes, points } from "../../state/positions";
import { finalResult } from "../../state/result";
import { parseWholeNumber, writeFields } from "../../state/url-fields";
import { mode } from "../../state/view";
import { Button } from "../../ui/button";
import { Dialog } from "../../ui/dialog";
import { download } from "../../ui/download";
import { pageWith } from "./save-page";

interface Export {
  name: string;
  about: string;
  /** In Compare, where that differs. */
  compared?: string;
  needsTree?: boolean;
  save(): Promise<void> | void;
}

function scenarioFile(): Promise<string> {
  const { network, request, draw, placement } = currentDocument.value;
  return engine.withNetwork(network, (api) => api.scenarioFile(request, draw, placement, writeFields().join("&")));
}

/** The run that prices the links chosen in the challenge. The engine names what keeps them from being a tree. */
async function runOfChallenge(): Promise<Run> {
  const { network, request: problem } = currentDocument.value;
  const chosen = challengeTree.value.split(",").flatMap((text) => parseWholeNumber(text) ?? []);
  const idsOf = (link: number) => endsOf(network, link).map((end) => network.ids[end]) as [string, string];
  const givenTree = { name: "", links: chosen.filter((link) => link < network.linksOn).map(idsOf) };
  const request: SolveRequest = { ...problem, givenTree, settings: { ...problem.settings, algorithm: "given" } };
  const ignoreProgress = proxy(() => {});
  const { outcome } = await engine.withNetwork(network, (api) => api.solve(request, ignoreProgress));
  return { network, request, outcome, inProgress: false };
}

const hasTree = (): boolean =>
  mode.value === "challenge" ? challengeTree.value !== "" : finalResult.value !== undefined;

async function ofTree(write: (api: Remote<Api>) => Promise<string>): Promise<string> {
  const run = mode.value === "challenge" ? await runOfChallenge() : finalResult.value?.run;
  if (!run) throw new Error("There is no tree yet.");
  return engine.withRun(run, write);
}

const keep = (ending: string, content: BlobPart, type: string) =>
  download(currentDocument.value.network.title, ending, content, type);

const drawnByHand = () =>
  movedNodes.value.length && !currentDocument.value.layout.onMap ? points.value : new Float32Array();
const pictured = () => (customPicture.value ? `-${mode.value}` : `-step-${currentStep.value}`);

const EXPORTS: Export[] = [
  {
    name: "Scenario (JSON)",
    about: "Everything on screen. The page and the command line both open it.",
    save: async () => keep(".hoselab.json", await scenarioFile(), "application/json"),
  },
  {
    name: "Reservations (CSV)",
    about: "Each tree link, in both directions.",
    needsTree: true,
    save: async () => keep("-reservations.csv", await ofTree((api) => api.reservationsFile()), "text/csv"),
  },
  {
    name: "Endpoints (CSV)",
    about: "The hoses, in their order.",
    save: async () =>
      keep(
        "-endpoints.csv",
        await engine.withNetwork(currentDocument.value.network, (api) =>
          api.endpointsFile(currentDocument.value.request),
        ),
        "text/csv",
      ),
  },
  {
    name: "Network (GraphML)",
    about: "With its hoses and its tree, for Gephi, yEd or networkx.",
    needsTree: true,
    save: async () =>
      keep(
        ".graphml",
        await ofTree((api) => api.graphmlFile(currentDocument.value.network.title, drawnByHand())),
        "application/xml",
      ),
  },
  {
    name: "Picture (SVG)",
    about: "This step with its legend, for a paper.",
    compared: "The two trees laid over each other, for a paper.",
    save: () => keep(`${pictured()}.svg`, svgOf(currentDrawing()), "image/svg+xml"),
  },
  {
    name: "Picture (PNG)",
    about: "The same, 3,000 pixels wide, for slides.",
    save: async () => keep(`${pictured()}.png`, await pngOf(currentDrawing()), "image/png"),
  },
  {
    name: "Save as a page",
    about: "One HTML file with HoseLab, this scenario and any slides in it. It works offline.",
    save: async () => keep(".html", pageWith(await shareFragment()), "text/html"),
  },
];

function about({ about, compared, needsTree }: Export): string {
  if (needsTree && !hasTree()) return "This needs a tree, and there is none yet.";
  if (mode.value === "explore" || !needsTree) return (mode.value === "compare" && compared) || about;
  const { algorithm } = currentDocument.value.request.settings;
  const isOwn = mode.value === "challenge" || algorithm === "given";
  return `${about} The tree is ${isOwn ? "yours" : `that of ${ALGORITHMS[algorithm].title}`}.`;
}

export function ExportDialog({ onClose }: { onClose(): void }): JSX.Element {
  const save = async (item: Export) => {
    onClose();
    await item.save();
  };
  return (
    <Dialog title="Export" onClose={onClose}>
      <ul class="exports">
        {EXPORTS.map((item) => (
          <li key={item.name}>
            <Button icon="download" disabled={item.needsTree && !hasTree()} onClick={() => save(item).catch(showError)}>
              {item.name}
            </Button>
            <span class="quiet">{about(item)}</span>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
