// A small map of a network that is not open, and so has no layout from the core.
import { zoomIdentity } from "d3-zoom";
import type { JSX } from "preact";
import type { GalleryNetwork } from "../../../model/gallery";
import { boundsOf, type Point } from "../../../model/layout";
import { display } from "../../../parts/stage/display";
import { framing } from "../../../stage/camera";
import { landShapes } from "../../../stage/land";
import { circle, line, type Shape } from "../../../stage/shapes";
import { SvgShapes } from "../../../stage/svg-painter";

const WIDTH = 200;
const HEIGHT = 120;

/** In the map's coordinates, as in src/layout/mercator.rs. */
function projected({ nodes, links }: GalleryNetwork): Point[] {
  const longitudeOf = (node: number) => nodes[node]?.[1] ?? 0;
  const crossesPacific = links.some(([a, b]) => Math.abs(longitudeOf(a) - longitudeOf(b)) > 180);
  return nodes.map(([, longitude, latitude]) => [
    10 * (crossesPacific && longitude > 60 ? longitude - 360 : longitude),
    (-1800 / Math.PI) * Math.asinh(Math.tan((latitude * Math.PI) / 180)),
  ]);
}

export function Thumbnail({ network }: { network: GalleryNetwork }): JSX.Element {
  const palette = display.value.palette;
  const points = projected(network);
  const { scale, offset } = framing(
    boundsOf(Float32Array.from(points.flat())),
    [WIDTH, HEIGHT],
    [12, 10],
    zoomIdentity,
  );
  const at = (node: number): Point => {
    const [x, y] = points[node] ?? [0, 0];
    return [offset[0] + scale * x, offset[1] + scale * y];
  };
  const shapes: Shape[] = [
    ...landShapes({ width: WIDTH, height: HEIGHT, scale, offset, palette, boost: 1, miniature: true }),
    { d: network.links.map(([a, b]) => line(at(a), at(b))).join(""), stroke: palette.tree, width: 0.9 },
    { d: points.map((_, node) => circle(at(node), points.length > 60 ? 1.1 : 1.7)).join(""), fill: palette.ink },
  ];
  return (
    <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
      <SvgShapes shapes={shapes} />
    </svg>
  );
}
