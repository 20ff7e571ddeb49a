// The Export dialog, and the list of files that it can save.
import type { Remote } from "comlink";
import type { JSX } from "preact";
import { engine } from "../../engine/client";
import type { Api } from "../../engine/worker";
import { ALGORITHMS } from "../../model/catalogue";
import { customPicture } from "../../parts/stage/state";
import { pngOf, svgOf } from "../../stage/image-files";
import { shareFragment } from "../../state/address";
import { currentDocument } from "../../state/document";
import { showError } from "../../state/messages";
import { currentStep } from "../../state/playback";
import { movedNodes, points } from "../../state/positions";
import { finalResult } from "../../state/result";
import { writeFields } from "../../state/url-fields";
import { mode } from "../../state/view";
import { Button } from "../../ui/button";
import { Dialog } from "../../ui/dialog";
import { download } from "../../ui/download";
import { currentDrawing } from "./drawing";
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

const ofTree = (write: (api: Remote<Api>) => Promise<string>) =>
  finalResult.value ? engine.withRun(finalResult.value.run, write) : Promise.reject(new Error("There is no tree yet."));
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
    about: "One HTML file with HoseLab and this scenario in it. It works offline.",
    save: async () => keep(".html", pageWith(await shareFragment()), "text/html"),
  },
];

function about({ about, compared, needsTree }: Export): string {
  if (needsTree && mode.value === "challenge") return "Only for an algorithm’s tree. The scenario file has yours.";
  if (needsTree && !finalResult.value) return "This needs a tree, and there is none yet.";
  if (mode.value === "explore" || !needsTree) return (mode.value === "compare" && compared) || about;
  return `${about} The tree is that of ${ALGORITHMS[currentDocument.value.request.settings.algorithm].title}.`;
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
            <Button
              icon="download"
              disabled={item.needsTree && (!finalResult.value || mode.value === "challenge")}
              onClick={() => save(item).catch(showError)}
            >
              {item.name}
            </Button>
            <span class="quiet">{about(item)}</span>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
