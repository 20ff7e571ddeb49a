// The dialog in which the text of a file can be pasted or typed.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { currentDocument } from "../../state/document";
import { dismissError, errorMessage } from "../../state/messages";
import { openText } from "../../state/open-files";
import { Button } from "../../ui/button";
import { Dialog } from "../../ui/dialog";

export function PasteDialog({ onClose }: { onClose(): void }): JSX.Element {
  const [text, setText] = useState("");
  const [fault, setFault] = useState<string | undefined>(undefined);
  // The text may open later, once the user has agreed to how it is read.
  const [documentAtFirst] = useState(currentDocument.peek());
  const hasOpened = currentDocument.value !== documentAtFirst;
  useEffect(() => {
    if (hasOpened) onClose();
  }, [hasOpened, onClose]);
  const open = async () => {
    if (await openText(text)) return onClose();
    // The page behind is out of reach, so the message moves here.
    setFault(errorMessage.value);
    dismissError();
  };
  return (
    <Dialog title="Paste a network or endpoints" onClose={onClose}>
      <p class="quiet">The text of any file that HoseLab reads. The simplest network is two names on each line.</p>
      <textarea
        aria-label="Text to open"
        rows={10}
        spellcheck={false}
        placeholder={"Oslo Bergen\nBergen Trondheim\nTrondheim Oslo"}
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      {fault && (
        <p class="fault" role="alert">
          {fault}
        </p>
      )}
      <div class="row end">
        <Button class="button primary" onClick={open}>
          Open
        </Button>
      </div>
    </Dialog>
  );
}
