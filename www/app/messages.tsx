// The error, which takes a row of its own under the header, and the notice, which floats beside the picture.
import type { JSX } from "preact";
import { dismissError, errorMessage, notice } from "../state/messages";
import { IconButton } from "../ui/button";

export function Messages(): JSX.Element {
  return (
    <>
      {errorMessage.value && (
        <div class="message error">
          <p role="alert">{errorMessage.value}</p>
          <IconButton icon="close" label="Dismiss" onClick={dismissError} />
        </div>
      )}
      <div role="status">
        {notice.value && !errorMessage.value && (
          <div class="message notice">
            <p>{notice.value}</p>
          </div>
        )}
      </div>
    </>
  );
}
