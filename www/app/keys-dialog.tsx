// The dialog that lists the keys.
import type { JSX } from "preact";
import { Dialog } from "../ui/dialog";
import { Credits } from "./credits";
import { BINDINGS, setShowingKeys, showingKeys } from "./keys";

export function KeysDialog(): JSX.Element | null {
  if (!showingKeys.value) return null;
  return (
    <Dialog title="Keys" onClose={() => setShowingKeys(false)}>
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
