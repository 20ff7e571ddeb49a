// The picture at the present step, as a figure for a paper: on white, with its legend and without controls.
import { zoomIdentity } from "d3-zoom";
import { searchFigure } from "../../parts/search-tree/figure";
import { cameras, sceneSize, shownPicture } from "../../parts/stage/state";
import { foregroundOf, Geometry } from "../../stage/geometry";
import type { Drawing } from "../../stage/image-files";
import { textWidth } from "../../stage/labels";
import { legendOf, SWATCH } from "../../stage/legend";
import { LIGHT } from "../../stage/palette";
import { viewOf } from "../../stage/picture";
import { sceneShapes } from "../../stage/scene";
import { rounded, type Shape, shifted } from "../../stage/shapes";
import { Ring, ringSize } from "../../stage/virtual/ring";
import { layout, network } from "../../state/document";
import { points } from "../../state/positions";
import { presenting } from "../../state/presenting";
import { mode } from "../../state/view";

const WIDTH = 1000;
const TYPE = 15;
const ROW = 26;
const GAP = 20;

const blank = (top: number, bottom: number): Shape => ({
  d: rounded({ left: 0, top, right: WIDTH, bottom }, 0),
  fill: LIGHT.paper,
});

/** Centred rows from `top` down, and where they end. */
function legendShapes(top: number): [Shape[], number] {
  const { marks, keys } = shownPicture.value;
  const { frame } = marks;
  const figures = frame?.figures.map(({ label, value }) => `${label} ${value}`) ?? [];
  const entries = [...legendOf(marks, keys, LIGHT), ...figures.map((text): [string, Shape[]] => [text, []])];
  const rows: { width: number; shapes: Shape[] }[] = [];
  for (const [text, swatch] of entries) {
    const indent = swatch.length ? SWATCH.width + 6 : 0;
    const width = indent + textWidth(text, TYPE, !swatch.length) + GAP;
    const last = rows.at(-1);
    const row = last && last.width + width <= WIDTH ? last : { width: 0, shapes: [] };
    if (row !== last) rows.push(row);
    const label: Shape = { text, at: [indent, SWATCH.height / 2], size: TYPE, bold: !swatch.length, fill: LIGHT.ink };
    row.shapes.push(...shifted([...swatch, label], [row.width, 0]));
    row.width += width;
  }
  const shapes = rows.flatMap((row, i) => shifted(row.shapes, [(WIDTH - row.width + GAP) / 2, top + 10 + i * ROW]));
  return [shapes, top + 8 + rows.length * ROW];
}

export function currentDrawing(): Drawing {
  const { marks } = shownPicture.value;
  const { frame, endpoints, cut } = marks;
  const isLifted = frame?.virtualInFront && !cut;
  const { bounds, spacing, onMap } = layout.value;
  const { k, x, y } = (isLifted ? cameras.virtual : cameras.network).transform.value;
  // A picture that was panned or zoomed keeps the screen's frame. Any other is cropped to its content.
  const [screenWidth, screenHeight] = sceneSize.value;
  const zoomed = mode.value !== "compare" && screenWidth > 0 && (k !== 1 || x !== 0 || y !== 0);
  const snug = ((WIDTH - 120) * (bounds.bottom - bounds.top)) / (bounds.right - bounds.left || 1) + 120;
  const height = Math.round(
    zoomed ? (WIDTH * screenHeight) / screenWidth : Math.min(720, Math.max(isLifted ? 560 : 320, snug)),
  );
  const transform = zoomed
    ? zoomIdentity.translate((x * WIDTH) / screenWidth, (y * WIDTH) / screenWidth).scale(k)
    : zoomIdentity;
  const view = {
    ...viewOf(bounds, [WIDTH, height], isLifted ? zoomIdentity : transform, {
      palette: LIGHT,
      presenting: presenting.value,
    }),
    boost: 1.15,
  };
  const foreground = foregroundOf(network.value, layout.value, marks);
  const geometry = new Geometry(network.value, points.value, spacing, view, foreground);
  const ring = new Ring(geometry, endpoints, ringSize(endpoints.length, frame, undefined), height, transform);
  const scene = sceneShapes({ geometry, ring, onMap, marks, motion: undefined, covered: [] });
  const [search, legendTop] = searchFigure(marks, LIGHT, WIDTH, height);
  const [legend, bottom] = legendShapes(legendTop);
  const shapes = [blank(0, height + 1), ...scene, blank(height, bottom), ...search, ...legend];
  return {
    title: network.value.title,
    description: `${frame?.narration ?? ""} Network: ${network.value.origin}.`,
    width: WIDTH,
    height: bottom,
    shapes,
  };
}
