// The error or notice at the top of the page.
import type { JSX } from "preact";
import { dismissError, errorMessage, notice } from "../state/messages";
import { IconButton } from "../ui/button";

export function Messages(): JSX.Element {
  return (
    <div class="messages">
      {errorMessage.value && (
        <div class="message error">
          <p role="alert">{errorMessage.value}</p>
          <IconButton icon="close" label="Dismiss" onClick={dismissError} />
        </div>
      )}
      <div role="status">{notice.value && !errorMessage.value && <p class="message">{notice.value}</p>}</div>
    </div>
  );
}
