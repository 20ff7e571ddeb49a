// The header: the tabs of the views, and the buttons that every view has.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ExportDialog } from "../features/export/export-dialog";
import { ShareDialog } from "../features/export/share-dialog";
import { pickFiles } from "../features/import/file-input";
import { openLearn } from "../features/learn/state";
import { keepSlide, togglePresentingSlides } from "../features/slides/state";
import { hasDocument, pendingChanges } from "../state/document";
import { switchTo } from "../state/navigation";
import { dark, toggleTheme } from "../state/theme";
import { canUndoOrRedo, undoOrRedo } from "../state/undo";
import { type Mode, mode } from "../state/view";
import { Button, IconButton } from "../ui/button";
import { Menu } from "../ui/menu";
import { openClass } from "./class-slides";
import { setShowingKeys } from "./keys";

const TABS: [Exclude<Mode, "challenge">, string][] = [
  ["explore", "Explore"],
  ["compare", "Compare"],
  ["learn", "Learn"],
  ["experiments", "Experiments"],
];

let hasHadHistory = false;

/** They appear with the first change, and then stay. */
function UndoButtons(): JSX.Element | null {
  const canUndo = canUndoOrRedo("undo");
  const canRedo = canUndoOrRedo("redo");
  hasHadHistory ||= canUndo || canRedo;
  if (!hasHadHistory) return null;
  return (
    <>
      <IconButton icon="undo" label="Undo" disabled={!canUndo} onClick={() => undoOrRedo("undo")} />
      <IconButton icon="redo" label="Redo" disabled={!canRedo} onClick={() => undoOrRedo("redo")} />
    </>
  );
}

export function Header(): JSX.Element {
  const [dialog, setDialog] = useState<"share" | "export" | undefined>(undefined);
  const close = () => setDialog(undefined);
  return (
    <header class="header" data-busy={pendingChanges.value ? "" : undefined}>
      <h1>
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d="M12 12.5V4m0 8.5L5 19m7-6.5L19 19" />
        </svg>
        HoseLab
      </h1>
      <p class="tagline">VPN trees in the hose model</p>
      <nav aria-label="Views">
        {TABS.map(([name, title]) => (
          <button
            key={name}
            type="button"
            aria-current={(mode.value === "challenge" ? "learn" : mode.value) === name ? "page" : undefined}
            onClick={() => (name === "learn" ? openLearn() : switchTo(name))}
          >
            {title}
          </button>
        ))}
      </nav>

      <div class="actions">
        <UndoButtons />
        <Button icon="open" onClick={pickFiles}>
          <span>Open</span>
        </Button>
        <Button
          disabled={!hasDocument.value || mode.value === "experiments"}
          title={mode.value === "experiments" ? "An experiment’s exports are under its plot" : undefined}
          icon="download"
          onClick={() => setDialog("export")}
        >
          <span>Export</span>
        </Button>
        <Button icon="link" disabled={!hasDocument.value} onClick={() => setDialog("share")}>
          <span>Share</span>
        </Button>
        <Menu label="More">
          <Button icon="plus" onClick={keepSlide}>
            Keep as a slide (S)
          </Button>
          <Button icon="present" onClick={togglePresentingSlides}>
            Present (F)
          </Button>
          <Button icon="open" onClick={openClass}>
            Slides for a 30-minute class
          </Button>
          <Button icon="theme" aria-pressed={dark.value} onClick={toggleTheme}>
            Dark theme
          </Button>
          <Button icon="help" onClick={() => setShowingKeys(true)}>
            Keys and credits (?)
          </Button>
        </Menu>
      </div>
      {dialog === "share" && <ShareDialog onClose={close} />}
      {dialog === "export" && <ExportDialog onClose={close} />}
    </header>
  );
}
