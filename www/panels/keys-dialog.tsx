import type { JSX } from "preact";
import { Dialog } from "../controls/dialog";
import { BINDINGS, showingKeys } from "../keys";
import { Credits } from "./credits";

export function KeysDialog(): JSX.Element | null {
  if (!showingKeys.value) return null;
  return (
    <Dialog title="Keys" onClose={() => (showingKeys.value = false)}>
      <dl class="keys">
        {BINDINGS.map(({ shown, does }) => (
          <div key={does}>
            <dt>
              {shown.map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{does}</dd>
          </div>
        ))}
      </dl>
      <Credits />
    </Dialog>
  );
}
