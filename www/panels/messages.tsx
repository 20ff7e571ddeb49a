import type { JSX } from "preact";
import { IconButton } from "../controls/button";
import { notice, refusal } from "../state/messages";

export function Messages(): JSX.Element {
  return (
    <div class="messages">
      {refusal.value && (
        <div class="message refusal">
          <p role="alert">{refusal.value}</p>
          <IconButton icon="close" label="Dismiss" onClick={() => (refusal.value = undefined)} />
        </div>
      )}
      <div role="status">{notice.value && !refusal.value && <p class="message">{notice.value}</p>}</div>
    </div>
  );
}
