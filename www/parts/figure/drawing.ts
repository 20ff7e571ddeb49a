// A picture as a figure for a paper or a handout: on white, with its legend and without controls.
import type { ZoomTransform } from "d3-zoom";
import type { Key, NetworkView } from "#core";
import type { Layout } from "../../model/layout";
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
import { searchFigure } from "../search-tree/figure";
import type { PictureFrame } from "../stage/picture-frames";

/** All that a figure depends on, so that one can be drawn of a document that is not on screen. */
export interface FigureSource {
  network: NetworkView;
  layout: Layout;
  points: Float32Array;
  marks: Marks;
  keys: readonly Key[];
  frame: PictureFrame;
  /** The camera of the network or the Tree layout, and that of the ring of step one. */
  transform: ZoomTransform;
  ringTransform: ZoomTransform;
  presenting: boolean;
  /** Whether Predict is asking about the step, whose outcome must then stay hidden. */
  isAsking: boolean;
}

const FILE_WIDTH = 1000;
/** For a figure that has no one picture on screen to take its size from. */
export const OWN_FRAME: PictureFrame = { size: [FILE_WIDTH, 640], covered: [], ringHeight: 640 };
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

function treeShapes({ network, marks, frame: { size, covered }, transform, presenting }: FigureSource): Shape[] {
  const view = treeView(size, transform, { palette: LIGHT, presenting });
  const layout = layOutTree(network, marks, size, view.boost);
  if (!layout) return [];
  const geometry = new TreeGeometry(network, layout, view);
  return treeLayers({ geometry, marks, motion: undefined, covered }).flatMap(({ shapes }) => shapes());
}

function networkShapes(source: FigureSource): Shape[] {
  const { network, layout, points, marks, frame, presenting } = source;
  const view = viewOf(layout.bounds, frame.size, source.transform, { palette: LIGHT, presenting });
  const geometry = new Geometry(network, points, layout.spacing, view, foregroundOf(network, layout, marks));
  const onRing = ringSize(marks.endpoints.length, marks.frame, undefined);
  const ring = new Ring(geometry, marks.endpoints, onRing, frame.ringHeight, source.ringTransform);
  return sceneShapes({ geometry, ring, onMap: layout.onMap, marks, motion: undefined, covered: frame.covered });
}

export function drawingOf(source: FigureSource): Drawing {
  const { network, marks, keys, frame } = source;
  const isLifted = Boolean(marks.frame?.virtualInFront && !marks.cut);
  const width = frame.size[0];
  const height = isLifted ? frame.ringHeight : frame.size[1];
  const scene = marks.treeAlone ? treeShapes(source) : networkShapes(source);
  const [search, legendTop] = searchFigure(source, LIGHT, width, height);
  const [legend, bottom] = legendShapes(marks, keys, width, legendTop);
  return {
    title: network.title,
    description: `${marks.frame?.narration ?? ""} Network: ${network.origin}.`,
    width,
    height: bottom,
    fileWidth: FILE_WIDTH,
    shapes: [blank(width, 0, height + 1), ...scene, blank(width, height, bottom), ...search, ...legend],
  };
}
