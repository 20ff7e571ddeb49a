// A panel that folds to its heading.
import type { ComponentChildren, JSX } from "preact";
import { isPanelOpen, type PanelName, togglePanel } from "../../state/panels";
import { Icon } from "../../ui/icon";

interface Props {
  name: PanelName;
  title: string;
  /** What the heading says of the contents. */
  gist?: ComponentChildren;
  /** Shown even while the panel is folded. */
  warnings?: readonly string[];
  children: ComponentChildren;
}

export function FoldingPanel({ name, title, gist, warnings, children }: Props): JSX.Element {
  const open = isPanelOpen(name);
  return (
    <section class="panel folding" aria-label={title}>
      <h2>
        <button type="button" aria-expanded={open} onClick={() => togglePanel(name)}>
          <span class="title">{title}</span> <Icon name="forward" />
          {gist}
        </button>
      </h2>
      {warnings?.map((warning) => (
        <p key={warning} class="warning">
          {warning}
        </p>
      ))}
      {open && children}
    </section>
  );
}
