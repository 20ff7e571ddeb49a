import type { JSX } from "preact";
import { Button } from "../controls/button";
import { Dialog } from "../controls/dialog";
import { refuse } from "../state/messages";
import { position } from "../state/player";
import { result } from "../state/result";
import { download } from "./download";
import { figure } from "./figure";
import { pngOf, svgOf } from "./files";

interface Export {
  name: string;
  about: string;
  needsTree?: boolean;
  save(): Promise<void> | void;
}

const EXPORTS: Export[] = [
  {
    name: "Picture (SVG)",
    about: "This step with its legend, for a paper.",
    save: () => download(`-step-${position.value}.svg`, svgOf(figure()), "image/svg+xml"),
  },
  {
    name: "Picture (PNG)",
    about: "The same, 3,000 pixels wide, for slides.",
    save: async () => download(`-step-${position.value}.png`, await pngOf(figure()), "image/png"),
  },
];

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
            <Button icon="download" disabled={item.needsTree && !result.value} onClick={() => save(item).catch(refuse)}>
              {item.name}
            </Button>
            <span class="quiet">{item.about}</span>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
