// The gallery of real networks, and the button that opens it.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { GALLERY } from "../../../model/gallery";
import { Button } from "../../../ui/button";
import { Dialog } from "../../../ui/dialog";
import { count } from "../../../ui/format";
import { openFromGallery } from "./networks";
import { RocketfuelTile } from "./rocketfuel-tile";
import { Thumbnail } from "./thumbnail";

function GalleryDialog({ onClose }: { onClose(): void }): JSX.Element {
  useEffect(() => {
    addEventListener("drop", onClose);
    return () => removeEventListener("drop", onClose);
  }, [onClose]);
  return (
    <Dialog title="Gallery" onClose={onClose}>
      <ul class="gallery">
        <RocketfuelTile onClose={onClose} />
        {GALLERY.map((network) => (
          <li key={network.id}>
            <button
              type="button"
              onClick={() => {
                onClose();
                openFromGallery(network);
              }}
            >
              <Thumbnail network={network} />
              <strong>{network.name}</strong>
              <span class="quiet">{network.region}</span>
              <span class="quiet">
                {count(network.nodes.length, "node")} · {count(network.links.length, "link")}
              </span>
            </button>
          </li>
        ))}
      </ul>
      <p class="quiet">
        The others are from the Internet Topology Zoo (Knight, Nguyen, Falkner, Bowden and Roughan, 2011), under{" "}
        <a href="https://creativecommons.org/licenses/by/4.0/" target="_blank" rel="noreferrer">
          CC BY 4.0
        </a>
        , as adapted by TopoHub and cut down to names, places and links. Land: Natural Earth. Place names on Rocketfuel
        maps are looked up in GeoNames (CC BY 4.0).
      </p>
    </Dialog>
  );
}

export function GalleryButton(): JSX.Element {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>Gallery</Button>
      {open && <GalleryDialog onClose={() => setOpen(false)} />}
    </>
  );
}
