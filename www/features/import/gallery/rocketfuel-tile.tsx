// The gallery's tile for the paper's maps, which have no licence that would let the page carry them.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ROCKETFUEL_SITE } from "../../../model/gallery";
import { openFiles } from "../../../state/open-files";
import { FileButton } from "../../../ui/file-button";

/** The page's own listener opens what is dropped, here as anywhere. */
export function RocketfuelTile({ onClose }: { onClose(): void }): JSX.Element {
  const [isOver, setOver] = useState(false);
  const open = (files: File[]) => {
    onClose();
    openFiles(files);
  };
  return (
    <li
      class="rocketfuel"
      data-testid="rocketfuel-tile"
      data-over={isOver || undefined}
      onDragOver={() => setOver(true)}
      onDragLeave={() => setOver(false)}
    >
      <div>
        <h3>Rocketfuel: the paper’s maps</h3>
        <p>
          Get <code>policy-dist.tar.gz</code> from the{" "}
          <a href={ROCKETFUEL_SITE} target="_blank" rel="noreferrer">
            Rocketfuel project
          </a>{" "}
          at the University of Washington, and drop it here as it is.
        </p>
        <p class="quiet">
          Sprint is <code>1239:1239/edges</code>, and AT&amp;T <code>7018:7018/edges</code>. The router maps and weights
          open too. They have no licence that lets us ship them.
        </p>
      </div>
      <FileButton multiple onFiles={open}>
        Choose the file
      </FileButton>
    </li>
  );
}
