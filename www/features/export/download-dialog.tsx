// Follows a download in a sandbox, where the page cannot tell whether the file was saved. It offers other ways to it.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { pageAddress, shareFragment } from "../../state/address";
import { showError } from "../../state/messages";
import { CopyField } from "../../ui/copy-field";
import { Dialog } from "../../ui/dialog";
import { doubtfulDownload, forgetDownload } from "../../ui/download";

/** A text field with more than this stalls the page. */
const MOST_BYTES_TO_COPY = 500_000;

/** The page's own policy allows pictures from `data:` addresses only. */
function dataAddress(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

function Content({ file }: { file: File }): JSX.Element | null {
  const isPicture = file.type.startsWith("image/");
  const isText = /^text\/|json|xml/.test(file.type) && file.size <= MOST_BYTES_TO_COPY;
  const [content, setContent] = useState<string | undefined>(undefined);
  useEffect(() => {
    if (isPicture || isText) (isPicture ? dataAddress(file) : file.text()).then(setContent, showError);
  }, [file]);
  if (content === undefined) return null;
  return isPicture ? (
    <>
      <p>You can save or copy the picture from its context menu:</p>
      <img class="download-picture" src={content} alt={file.name} />
    </>
  ) : (
    <>
      <p>You can copy its text into a file of that name:</p>
      <CopyField label={file.name} text={content} rows={5} />
    </>
  );
}

function Alternatives({ file }: { file: File }): JSX.Element {
  const [link, setLink] = useState<string | undefined>(undefined);
  useEffect(() => void shareFragment().then((fragment) => setLink(pageAddress() + fragment), showError), []);
  return (
    <Dialog title="If the file was not saved" onClose={forgetDownload}>
      <p>
        HoseLab is in a sandbox here, which drops <strong>{file.name}</strong> unless it has the token{" "}
        <code>allow-downloads</code>.
      </p>
      <Content file={file} />
      <p>To export from outside the frame, open this link in a tab of its own:</p>
      {link && <CopyField label="Link" text={link} />}
    </Dialog>
  );
}

export function DownloadDialog(): JSX.Element | null {
  const file = doubtfulDownload.value;
  return file ? <Alternatives key={file} file={file} /> : null;
}
