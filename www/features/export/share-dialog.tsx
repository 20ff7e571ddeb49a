// The Share dialog: the link, and the code that embeds it in another page.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { firstSlideFragment, pageAddress, shareFragment } from "../../state/address";
import { network } from "../../state/document";
import { showError } from "../../state/messages";
import { CopyField } from "../../ui/copy-field";
import { Dialog } from "../../ui/dialog";
import { number } from "../../ui/format";

/** Chat programs commonly stop at this many characters. */
const LONGEST_FOR_CHAT = 4000;

function embedCode(link: string): string {
  const frame = document.createElement("iframe");
  const attributes = {
    src: link.replace("#", "#embed=1&"),
    title: `HoseLab: ${network.value.title}`,
    width: "100%",
    height: "600",
    loading: "lazy",
    style: "border: 0",
  };
  for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, value);
  return frame.outerHTML;
}

export function ShareDialog({ onClose }: { onClose(): void }): JSX.Element | null {
  const [[link, fromFirstSlide], setLinks] = useState<(string | undefined)[]>([]);
  useEffect(() => {
    Promise.all([shareFragment(), firstSlideFragment()]).then(
      (fragments) => setLinks(fragments.map((fragment) => fragment && pageAddress() + fragment)),
      showError,
    );
  }, []);
  if (!link) return null;
  const local = location.protocol === "file:" || /^(localhost|127\.|\[::1\])/.test(location.hostname);
  return (
    <Dialog title="Share" onClose={onClose}>
      <p class="quiet">
        The link holds the network, endpoints, settings and step{fromFirstSlide && ", and all the slides"}. Nothing is
        uploaded.
      </p>
      {fromFirstSlide && (
        <>
          <p>This one starts at the first slide, and so does the embed.</p>
          <CopyField label="Link to the first slide" text={fromFirstSlide} />
          <p>This one starts at what is on screen.</p>
        </>
      )}
      <CopyField label="Link" text={link} />
      {link.length > LONGEST_FOR_CHAT && (
        <p class="warning" role="status">
          This link has {number(link.length)} characters, which is too long for most mail and chat: they may cut it off.
          {fromFirstSlide ? " Use Export, then Save as a page," : " Export the scenario,"} and send that file instead.
        </p>
      )}
      <details>
        <summary>Embed in a course page</summary>
        <p class="quiet">Only the picture and the player. The page around it scrolls as usual.</p>
        <CopyField label="Embed code" text={embedCode(fromFirstSlide ?? link)} />
      </details>
      {local && (
        <p class="quiet">
          This address works only on this computer. Others can paste the link onto their own HoseLab page, or you can
          send them one: Export, then Save as a page.
        </p>
      )}
    </Dialog>
  );
}
