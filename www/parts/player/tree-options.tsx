// The trees that a question offers, in the place of the search tree.
import type { JSX } from "preact";
import type { DrawnAnswer } from "#core";
import { textWidth } from "../../stage/labels";
import type { Palette } from "../../stage/palette";
import { placesIn } from "../../stage/search-tree/thumbnail";
import { between, curve, type Shape, square } from "../../stage/shapes";
import { SvgShapes } from "../../stage/svg-painter";
import { ringSize } from "../../stage/virtual/ring";
import { showError } from "../../state/messages";
import { type ActiveQuestion, answer } from "../../state/predict";
import { namerOf } from "../search-tree/shown";
import { display } from "../stage/display";

type Tree = [number, number][];

const WIDTH = 150;
const HEIGHT = 104;
const MARGIN = 14;
/** A longer name does not fit inside an endpoint's mark. */
const MOST_LETTERS = 2;

/** With its endpoints arranged as on the ring. */
function treeShapes(tree: Tree, places: number, name: (endpoint: number) => string, palette: Palette): Shape[] {
  const box = { left: MARGIN, top: MARGIN, right: WIDTH - MARGIN, bottom: HEIGHT - MARGIN };
  const { places: points, centre } = placesIn(box, tree.length + 1, places);
  const arcs = tree.map((ends) => {
    const [from = centre, to = centre] = ends.map((end) => points[end]);
    return curve(from, between(between(from, to, 0.5), centre, 0.25), to);
  });
  const isNamed = points.every((_, endpoint) => name(endpoint).length <= MOST_LETTERS);
  const half = isNamed ? 8 : 4;
  const names = points.map(([x, y], endpoint): Shape => {
    const text = name(endpoint);
    return { text, at: [x - textWidth(text, 10, true) / 2, y], size: 10, bold: true, fill: palette.paper };
  });
  return [
    { d: arcs.join(""), stroke: palette.virtual, width: 3 },
    { d: points.map((point) => square(point, half)).join(""), fill: palette.ink },
    ...(isNamed ? names : []),
  ];
}

interface Props {
  active: ActiveQuestion;
  options: Tree[];
  height: number;
}

export function TreeOptions({ active: { result, question, verdict }, options, height }: Props): JSX.Element {
  const { request } = result.run;
  const name = namerOf(request);
  const places = ringSize(request.endpoints.length, question.frame, undefined);
  const option = (tree: Tree, index: number) => {
    const is = (drawn: DrawnAnswer | undefined) => String(drawn?.virtualLinks) === String(tree);
    const outcome = is(verdict?.expected) ? "right" : is(verdict?.given) ? "wrong" : undefined;
    const captions = { right: `✓ kept: ${verdict?.expected.caption}`, wrong: `✗ yours: ${verdict?.given.caption}` };
    const links = tree.map((ends) => ends.map(name).join(" – ")).join(", ");
    return (
      <button
        key={index}
        type="button"
        data-outcome={outcome}
        aria-disabled={verdict !== undefined}
        aria-label={`${outcome ? captions[outcome] : `Tree ${index + 1}`}: ${links}`}
        onClick={() => answer({ option: index }).catch(showError)}
      >
        <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
          <SvgShapes shapes={treeShapes(tree, places, name, display.value.palette)} />
        </svg>
        {outcome ? captions[outcome] : `Tree ${index + 1}`}
      </button>
    );
  };
  return (
    <section class="tree-options" aria-label="Trees to choose from" style={{ height: `${height}px` }}>
      {options.map(option)}
    </section>
  );
}
