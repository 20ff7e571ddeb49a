// The header: the tabs of the views, and the buttons that every view has.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ExportDialog } from "../features/export/export-dialog";
import { ShareDialog } from "../features/export/share-dialog";
import { pickFiles } from "../features/import/file-input";
import { openLearn } from "../features/learn/state";
import { hasDocument, pendingChanges, redo, undo } from "../state/document";
import { undoHistory } from "../state/history";
import { switchTo } from "../state/navigation";
import { togglePresenting } from "../state/presenting";
import { dark, toggleTheme } from "../state/theme";
import { type Mode, mode } from "../state/view";
import { Button, IconButton } from "../ui/button";
import { Menu } from "../ui/menu";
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
  const { stacks } = undoHistory.value;
  hasHadHistory ||= stacks.undo.length + stacks.redo.length > 0;
  if (!hasHadHistory) return null;
  return (
    <>
      <IconButton icon="undo" label="Undo" disabled={!stacks.undo.length} onClick={undo} />
      <IconButton icon="redo" label="Redo" disabled={!stacks.redo.length} onClick={redo} />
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
          <Button icon="present" onClick={togglePresenting}>
            Present (F)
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
