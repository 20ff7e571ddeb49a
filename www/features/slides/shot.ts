// A camera's position in a form that suits a picture of any size: the point in its middle, and the zoom.
import { type ZoomTransform, zoomIdentity } from "d3-zoom";
import type { Bounds, Point } from "../../model/layout";
import { LIGHT } from "../../stage/palette";
import { viewOf } from "../../stage/picture";
import { inLayout, onScreen } from "../../stage/shapes";
import { clamp } from "../../ui/format";

const PICTURES = ["network", "tree", "ring"] as const;

export interface Shot {
  picture: (typeof PICTURES)[number];
  /** On the network, a point of its layout. The tree and the ring fill any picture, so there it is a part of its size. */
  middle: Point;
  zoom: number;
}

/** How a picture shows the network before any zoom. */
export interface Fit {
  bounds: Bounds;
  size: Point;
  presenting: boolean;
}

const unzoomed = ({ bounds, size, presenting }: Fit) =>
  viewOf(bounds, size, zoomIdentity, { palette: LIGHT, presenting });

export function shotOf(picture: Shot["picture"], transform: ZoomTransform, fit: Fit): Shot {
  const [width, height] = fit.size;
  const [x, y] = transform.invert([width / 2, height / 2]);
  const middle: Point = picture === "network" ? inLayout(unzoomed(fit), [x, y]) : [x / width, y / height];
  return { picture, middle, zoom: transform.k };
}

export function transformOf({ picture, middle, zoom }: Shot, fit: Fit): ZoomTransform {
  const [width, height] = fit.size;
  const [x, y] = picture === "network" ? onScreen(unzoomed(fit), middle) : [middle[0] * width, middle[1] * height];
  return zoomIdentity.translate(width / 2 - zoom * x, height / 2 - zoom * y).scale(zoom);
}

/** `network,-120.5,33,2.56` */
export const writeShot = ({ picture, middle, zoom }: Shot): string =>
  [picture, ...[...middle, zoom].map((value) => Number(value.toFixed(4)))].join();

export function parseShot(text: string | null): Shot | undefined {
  const [name, ...rest] = text?.split(",") ?? [];
  const picture = PICTURES.find((known) => known === name);
  const [x = Number.NaN, y = Number.NaN, zoom = 0] = rest.map(Number);
  const isSound = Math.abs(x) < 1e7 && Math.abs(y) < 1e7 && zoom > 0;
  return picture && isSound ? { picture, middle: [x, y], zoom: clamp(zoom, 0.1, 400) } : undefined;
}
