// The large picture, the small one, and what is written over them.
import { zoomIdentity } from "d3-zoom";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import type { Key } from "#core";
import type { Box } from "../../model/layout";
import { nodesOf } from "../../model/network";
import { Geometry } from "../../stage/geometry";
import { clearOfInset, insetBox } from "../../stage/inset";
import { Legend } from "../../stage/legend";
import type { Marks } from "../../stage/marks";
import { NetworkPicture, type Tool } from "../../stage/network-picture";
import { viewOf } from "../../stage/picture";
import { PictureTable } from "../../stage/picture-table";
import { VirtualPicture } from "../../stage/virtual-picture";
import { ZoomButtons } from "../../stage/zoom-buttons";
import { layout, network } from "../../state/document";
import { editing } from "../../state/editing";
import { motionMs } from "../../state/playback";
import { movedNodes, points, putNodesBack } from "../../state/positions";
import { activeQuestion, toggleAnswerLink } from "../../state/predict";
import { shownResult } from "../../state/result";
import { selectNode } from "../../state/selection";
import { asTable, mode } from "../../state/view";
import { IconButton } from "../../ui/button";
import { useSize } from "../../ui/use-size";
import { display } from "./display";
import { EditBar } from "./edit-bar";
import { editTool } from "./edit-tool";
import { exploreTool } from "./explore-tool";
import { linkTool } from "./link-tool";
import { StageTools } from "./stage-tools";
import { cameras, resultMarks, setCustomPicture, setSceneSize } from "./state";

const NO_KEYS: Key[] = [];
const NOTHING: Box[] = [];

function usualTool(): Tool {
  const { question, links = [], verdict } = activeQuestion.value ?? {};
  if (question?.wanted.kind === "links" && !verdict) return linkTool(links, toggleAnswerLink);
  return editing.value && mode.value === "explore" ? editTool : exploreTool;
}

/** Without props it shows the result at the present step. */
interface Props {
  marks?: Marks | undefined;
  keys?: readonly Key[] | undefined;
  tool?: Tool;
}

export function Stage(props: Props): JSX.Element {
  const {
    marks = resultMarks.value,
    keys = props.marks ? NO_KEYS : (shownResult.value?.outline.legend ?? NO_KEYS),
    tool = usualTool(),
  } = props;
  useEffect(() => setCustomPicture(props.marks && { marks: props.marks, keys }), [props.marks, keys]);
  const element = useRef<HTMLDivElement>(null);
  const [width, height] = useSize(element);
  const { frame, endpoints, cut } = marks;
  const virtual = frame?.joined && !cut ? { network: network.value, endpoints, frame } : undefined;
  const physical = { network: network.value, points: points.value, layout: layout.value, marks };
  const inFront = virtual?.frame.virtualInFront;
  const camera = inFront ? cameras.virtual : cameras.network;
  const figures = cut ? [] : (frame?.figures ?? []);

  useEffect(() => setSceneSize([width, height]), [width, height]);
  const find = (node: number) => {
    const { bounds, spacing } = framed;
    const view = viewOf(bounds, [width, height], zoomIdentity, display.peek());
    // Close enough for its neighbours to be told apart.
    camera.centreOn(
      new Geometry(network.value, points.value, spacing, view).at(node),
      [width / 2, height / 2],
      70 / (view.scale * spacing),
    );
    selectNode(node);
  };

  const inset = useMemo(() => insetBox(width), [width]);
  const hasInset = virtual !== undefined;
  const hasFigures = figures.length > 0;
  const covered = useMemo(() => {
    const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
    return [
      { left: width - 3.4 * rem, top: height - (movedNodes.peek().length ? 9 : 7) * rem, right: width, bottom: height },
      { left: 0, top: height - 2.8 * rem, right: 12 * rem, bottom: height },
      ...(hasInset ? [inset] : []),
      ...(hasFigures ? [{ left: 0, top: 0, right: 32 * rem, bottom: (width < 44 * rem ? 4.6 : 2.6) * rem }] : []),
    ];
  }, [width, height, inset, hasInset, hasFigures]);
  const framed = useMemo(() => {
    const inTree = [...nodesOf(network.value, hasInset ? marks.tree.map(({ link }) => link) : [])];
    return clearOfInset(layout.value, points.peek(), inTree, [width, height], display.peek());
  }, [hasInset, marks.tree, layout.value, width, height]);

  return (
    <section class="stage" aria-label="Picture" style={{ "--motion": `${motionMs.value}ms` }}>
      {tool === editTool && <EditBar />}
      <div ref={element} class="scene">
        {inFront ? (
          <VirtualPicture {...virtual} covered={covered} camera={camera} />
        ) : (
          <NetworkPicture {...physical} layout={framed} covered={covered} camera={camera} tool={tool} />
        )}
        {virtual && (
          <figure
            class="inset"
            style={{ width: `${inset.right - inset.left}px`, height: `${inset.bottom - inset.top}px` }}
          >
            <figcaption>{inFront ? "Network" : "Virtual tree"}</figcaption>
            {inFront ? (
              <NetworkPicture {...physical} covered={NOTHING} />
            ) : (
              <VirtualPicture {...virtual} covered={NOTHING} />
            )}
          </figure>
        )}
        <dl class="figures">
          {figures.map(({ label, value, tone }) => (
            <div key={label} data-tone={tone}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        {asTable.value && <PictureTable network={network.value} marks={marks} keys={keys} tool={tool} />}
        <StageTools onFind={inFront ? undefined : find} />
        {!asTable.value && (
          <ZoomButtons camera={camera} size={[width, height]}>
            {movedNodes.value.length > 0 && (
              <IconButton
                icon="reset"
                label={
                  movedNodes.value.length < network.value.ids.length
                    ? "Put moved nodes back"
                    : "Lay the nodes out afresh"
                }
                onClick={putNodesBack}
              />
            )}
          </ZoomButtons>
        )}
      </div>
      <Legend marks={marks} keys={keys} />
    </section>
  );
}
