// The picture at the present step, as a figure for a paper: on white, with its legend and without controls.
// It is drawn at the size that it has on screen, so that it has the same labels, and the file is then scaled.
import { zoomIdentity } from "d3-zoom";
import type { Key } from "#core";
import { searchFigure } from "../../parts/search-tree/figure";
import { fittedLayout } from "../../parts/stage/framing";
import { type PictureFrame, solePictureFrame } from "../../parts/stage/picture-frames";
import { cameraInUse, cameras, shownPicture } from "../../parts/stage/state";
import { showsTreeAlone } from "../../parts/stage/tree-layout";
import { foregroundOf, Geometry } from "../../stage/geometry";
import type { Drawing } from "../../stage/image-files";
import { textWidth } from "../../stage/labels";
import { legendOf, SWATCH } from "../../stage/legend";
import type { Marks } from "../../stage/marks";
import { LIGHT } from "../../stage/palette";
import { viewOf } from "../../stage/picture";
import { sceneShapes } from "../../stage/scene";
import { rounded, type Shape, shifted } from "../../stage/shapes";
import { layOutTree, TreeGeometry } from "../../stage/tree/geometry";
import { treeLayers } from "../../stage/tree/scene";
import { treeView } from "../../stage/tree/tree-picture";
import { Ring, ringSize } from "../../stage/virtual/ring";
import { network } from "../../state/document";
import { points } from "../../state/positions";
import { presenting } from "../../state/presenting";

const FILE_WIDTH = 1000;
/** For a figure that stands for several pictures on screen. */
const OWN_FRAME: PictureFrame = { size: [FILE_WIDTH, 640], covered: [], ringHeight: 640 };
const TYPE = 13;
const ROW = 24;
const GAP = 20;

const blank = (width: number, top: number, bottom: number): Shape => ({
  d: rounded({ left: 0, top, right: width, bottom }, 0),
  fill: LIGHT.paper,
});

/** Centred rows from `top` down, and where they end. */
function legendShapes(marks: Marks, keys: readonly Key[], across: number, top: number): [Shape[], number] {
  const figures = marks.frame?.figures.map(({ label, value }) => `${label} ${value}`) ?? [];
  const entries = [...legendOf(marks, keys, LIGHT), ...figures.map((text): [string, Shape[]] => [text, []])];
  const rows: { width: number; shapes: Shape[] }[] = [];
  for (const [text, swatch] of entries) {
    const indent = swatch.length ? SWATCH.width + 6 : 0;
    const width = indent + textWidth(text, TYPE, !swatch.length) + GAP;
    const last = rows.at(-1);
    const row = last && last.width + width <= across ? last : { width: 0, shapes: [] };
    if (row !== last) rows.push(row);
    const label: Shape = { text, at: [indent, SWATCH.height / 2], size: TYPE, bold: !swatch.length, fill: LIGHT.ink };
    row.shapes.push(...shifted([...swatch, label], [row.width, 0]));
    row.width += width;
  }
  const shapes = rows.flatMap((row, i) => shifted(row.shapes, [(across - row.width + GAP) / 2, top + 10 + i * ROW]));
  return [shapes, top + 8 + rows.length * ROW];
}

const onPaper = () => ({ palette: LIGHT, presenting: presenting.value });

function treeShapes(marks: Marks, { size, covered }: PictureFrame): Shape[] {
  const view = treeView(size, cameras.network.transform.value, onPaper());
  const layout = layOutTree(network.value, marks, size, view.boost);
  if (!layout) return [];
  const geometry = new TreeGeometry(network.value, layout, view);
  return treeLayers({ geometry, marks, motion: undefined, covered }).flatMap(({ shapes }) => shapes());
}

function networkShapes(marks: Marks, frame: PictureFrame, isLifted: boolean): Shape[] {
  const layout = fittedLayout.value;
  const camera = isLifted ? cameras.network : cameraInUse.value;
  const view = viewOf(
    layout.bounds,
    frame.size,
    frame === OWN_FRAME ? zoomIdentity : camera.transform.value,
    onPaper(),
  );
  const foreground = foregroundOf(network.value, layout, marks);
  const geometry = new Geometry(network.value, points.value, layout.spacing, view, foreground);
  const onRing = ringSize(marks.endpoints.length, marks.frame, undefined);
  const ring = new Ring(geometry, marks.endpoints, onRing, frame.ringHeight, cameras.virtual.transform.value);
  return sceneShapes({ geometry, ring, onMap: layout.onMap, marks, motion: undefined, covered: frame.covered });
}

export function currentDrawing(): Drawing {
  const { keys } = shownPicture.value;
  const marks = { ...shownPicture.value.marks, treeAlone: showsTreeAlone.value };
  const frame = solePictureFrame() ?? OWN_FRAME;
  const isLifted = Boolean(marks.frame?.virtualInFront && !marks.cut);
  const width = frame.size[0];
  const height = isLifted ? frame.ringHeight : frame.size[1];
  const scene = marks.treeAlone ? treeShapes(marks, frame) : networkShapes(marks, frame, isLifted);
  const [search, legendTop] = searchFigure(marks, LIGHT, width, height);
  const [legend, bottom] = legendShapes(marks, keys, width, legendTop);
  return {
    title: network.value.title,
    description: `${marks.frame?.narration ?? ""} Network: ${network.value.origin}.`,
    width,
    height: bottom,
    fileWidth: FILE_WIDTH,
    shapes: [blank(width, 0, height + 1), ...scene, blank(width, height, bottom), ...search, ...legend],
  };
}
