import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button, IconButton } from "../controls/button";
import { ExportDialog } from "../export/export-dialog";
import { showingKeys } from "../keys";
import { openLearn } from "../lessons/state";
import { switchTo } from "../state/detour";
import { future, past } from "../state/history";
import { togglePresenting } from "../state/present";
import { dark } from "../state/theme";
import { type Mode, mode } from "../state/view";
import { pending, redo, started, undo } from "../state/work";
import { pickFiles } from "./file-input";
import { ShareDialog } from "./share-dialog";

const TABS: [Exclude<Mode, "challenge">, string][] = [
  ["explore", "Explore"],
  ["compare", "Compare"],
  ["learn", "Learn"],
  ["experiments", "Experiments"],
];

export function Header(): JSX.Element {
  const [dialog, setDialog] = useState<"share" | "export" | undefined>(undefined);
  const close = () => setDialog(undefined);
  return (
    <header class="header" data-busy={pending.value ? "" : undefined}>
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
        <IconButton icon="undo" label="Undo" disabled={!past.value.length} onClick={undo} />
        <IconButton icon="redo" label="Redo" disabled={!future.value.length} onClick={redo} />
        <IconButton icon="present" label="Present (F)" onClick={togglePresenting} />
        <IconButton icon="help" label="Keys and credits (?)" onClick={() => (showingKeys.value = true)} />
        <IconButton
          icon="theme"
          label="Dark theme"
          aria-pressed={dark.value}
          onClick={() => (dark.value = !dark.value)}
        />
        <Button icon="open" onClick={pickFiles}>
          <span>Open</span>
        </Button>
        <Button
          disabled={!started.value || mode.value === "experiments"}
          title={mode.value === "experiments" ? "An experiment’s exports are under its plot" : undefined}
          icon="download"
          onClick={() => setDialog("export")}
        >
          <span>Export</span>
        </Button>
        <Button icon="link" disabled={!started.value} onClick={() => setDialog("share")}>
          <span>Share</span>
        </Button>
      </div>
      {dialog === "share" && <ShareDialog onClose={close} />}
      {dialog === "export" && <ExportDialog onClose={close} />}
    </header>
  );
}
