// The dialog that shows a table's first rows beside what they give, and in which its reading is changed.
import type { JSX } from "preact";
import { acceptReading, closeReview, type Review, resetReading, review } from "../../../state/reading";
import { Button } from "../../../ui/button";
import { Dialog } from "../../../ui/dialog";
import { ReadingFields } from "./reading-fields";
import { ReadingResult } from "./reading-result";
import { SampleTable } from "./sample-table";

function Failure({ text }: { text: string }): JSX.Element {
  return (
    <p class="remark failed" role="alert">
      {text}
    </p>
  );
}

function Remarks({ error, reading }: Review): JSX.Element {
  if (error !== undefined) return <Failure text={error} />;
  if (reading.doubts.length === 0)
    return <p class="remark">Each change shows at once. Nothing is opened until you say so.</p>;
  return <p class="remark doubtful">{reading.doubts.join(" ")}</p>;
}

export function ReadingDialog(): JSX.Element | null {
  const shown = review.value;
  const file = shown?.files[shown.kind];
  if (!shown || !file) return null;
  const isChanged = Object.values(file.options ?? {}).some((option) => option !== undefined);
  return (
    <Dialog title={`How to read ${file.member ?? (file.name || "the pasted text")}`} onClose={closeReview}>
      <div class="reading">
        <ReadingFields {...shown} />
        <Remarks {...shown} />
        {shown.endpointsError !== undefined && <Failure text={shown.endpointsError} />}
        <SampleTable {...shown} />
        <ReadingResult {...shown} />
      </div>
      <div class="row end">
        {isChanged && (
          <Button class="button plain" onClick={resetReading}>
            Undo my changes
          </Button>
        )}
        <Button onClick={closeReview}>Cancel</Button>
        <Button class="button primary" disabled={!shown.document} onClick={acceptReading}>
          Open
        </Button>
      </div>
    </Dialog>
  );
}
