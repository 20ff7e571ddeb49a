// The large picture, with the step's working above it, its controls and its legend.
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import type { Key } from "#core";
import { Legend } from "../../stage/legend";
import type { Marks } from "../../stage/marks";
import type { Tool } from "../../stage/network-picture";
import { PictureTable } from "../../stage/picture-table";
import { searchHeight } from "../../stage/search-tree/drawing";
import { ZoomButtons } from "../../stage/zoom-buttons";
import { network } from "../../state/document";
import { editing } from "../../state/editing";
import { lastStep } from "../../state/playback";
import { movedNodes, putNodesBack } from "../../state/positions";
import { activeQuestion } from "../../state/predict";
import { shownResult } from "../../state/result";
import { asTable, mode } from "../../state/view";
import { IconButton } from "../../ui/button";
import { useSize } from "../../ui/use-size";
import { TreeOptions } from "../player/tree-options";
import { SearchTable } from "../search-tree/search-table";
import { SearchTree } from "../search-tree/search-tree";
import { answerTool } from "./answer-tool";
import { EditBar } from "./edit-bar";
import { editTool } from "./edit-tool";
import { exploreTool } from "./explore-tool";
import { findNode } from "./find-node";
import { MainPicture } from "./main-picture";
import { StageTools } from "./stage-tools";
import { cameras, resultMarks, setCustomPicture, setSceneSize } from "./state";
import { showsTreeAlone } from "./tree-layout";
import { Working } from "./working";

const NO_KEYS: Key[] = [];

function usualTool(): Tool {
  const active = activeQuestion.value;
  if (active && !active.verdict) return answerTool(active);
  return editing.value && mode.value === "explore" ? editTool : exploreTool;
}

/** Without props it shows the result at the present step. */
interface Props {
  marks?: Marks | undefined;
  keys?: readonly Key[] | undefined;
  tool?: Tool;
  /** What stands above the picture at the last step. */
  atEnd?: ComponentChildren;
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
  const lifted = marks.frame?.virtualInFront && !marks.cut ? marks.frame : undefined;
  const camera = lifted ? cameras.virtual : cameras.network;

  useEffect(() => setSceneSize([width, height]), [width, height]);

  // Two endpoints have only one tree, and so no search.
  const ringHeight = marks.endpoints.length > 2 ? height - searchHeight(height) : height;
  const floor = lifted ? ringHeight : height;
  const covered = useMemo(() => {
    const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
    return [
      { left: width - 3.4 * rem, top: floor - (movedNodes.peek().length ? 9 : 7) * rem, right: width, bottom: floor },
      { left: 0, top: floor - 2.8 * rem, right: (floor < height ? 3 : 18) * rem, bottom: floor },
      { left: 0, top: floor, right: width, bottom: height },
    ];
  }, [width, height, floor]);
  const isAtEnd = !props.marks && marks.frame?.step === lastStep.value;
  const active = activeQuestion.value;
  const wanted = active?.question.wanted;

  return (
    <section class="stage" data-testid="stage" aria-label="Picture">
      {tool === editTool ? <EditBar /> : <Working marks={marks} atEnd={isAtEnd ? props.atEnd : undefined} />}
      <div ref={element} class="scene" style={{ "--floor": `${height - floor}px` }}>
        <MainPicture marks={marks} tool={tool} covered={covered} ringHeight={ringHeight} />
        {asTable.value ? (
          <PictureTable network={network.value} marks={marks} keys={keys} tool={tool}>
            <SearchTable marks={marks} />
          </PictureTable>
        ) : (
          wanted?.kind !== "tree" && <SearchTree marks={marks} width={width} height={height - ringHeight} />
        )}
        {active && wanted?.kind === "tree" && (
          <TreeOptions active={active} options={wanted.options} height={height - ringHeight} />
        )}
        <StageTools onFind={lifted ? undefined : findNode} />
        {!asTable.value && (
          <ZoomButtons camera={camera} size={[width, height]}>
            {movedNodes.value.length > 0 && !showsTreeAlone.value && (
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
      <Legend marks={{ ...marks, treeAlone: showsTreeAlone.value }} keys={keys} />
    </section>
  );
}
