// The search tree of the present endpoint, below the ring in step one.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Frame } from "#core";
import type { Marks } from "../../stage/marks";
import { liftOf } from "../../stage/motion";
import { areaOf, arrivalOf, drawSearch, light } from "../../stage/search-tree/drawing";
import { progressOf } from "../../stage/search-tree/progress";
import { countText, headingText } from "../../stage/search-tree/words";
import { SvgShapes } from "../../stage/svg-painter";
import { isSwap } from "../../stage/virtual/poses";
import { ringSize } from "../../stage/virtual/ring";
import { motion } from "../../state/motion";
import { frame as resultFrame } from "../../state/result";
import { display } from "../stage/display";
import { useFocusHandover } from "./keep-focus";
import { SearchPruning } from "./pruning-switch";
import { SearchNodes } from "./search-nodes";
import { frameWithSearch, isAskedAbout, namerOf } from "./shown";

/** The panel fades in by this power of the lift, so that the endpoints have left its place before it shows. */
const LATE_FADE = 8;

interface Props {
  marks: Marks;
  width: number;
  height: number;
}

function waitingText({ joined, searchTree }: Frame): string {
  if (searchTree) return "The search starts from one tree, and makes each other by swapping one link.";
  return `${joined > 1 ? "Two endpoints have only one tree" : "One endpoint needs no tree"}. The search begins with the third.`;
}

function Search({ marks, frame, width, height }: Props & { frame: Frame }): JSX.Element {
  const { palette } = display.value;
  const search = frame.searchTree;
  const moving = frame === resultFrame.value ? motion.value : undefined;
  const swap = isSwap(frame) ? moving : undefined;
  const isAsked = isAskedAbout(frame);
  const arrival = isAsked ? "awaited" : arrivalOf(swap);
  const name = namerOf(marks);

  // Only the light is made anew at each moment of a motion.
  const { area, progress, drawing, under, over, nodes } = useMemo(() => {
    const area = areaOf(width, height);
    const progress = search && progressOf(search, frame.step, arrival);
    const places = ringSize(marks.endpoints.length, frame, undefined);
    const drawing = progress && drawSearch(progress, area, places, palette);
    return {
      area,
      progress,
      drawing,
      under: <SvgShapes shapes={drawing?.under ?? []} />,
      over: <SvgShapes shapes={drawing?.over ?? []} />,
      nodes: <SearchNodes progress={progress} spots={drawing?.spots} name={name} isAsked={isAsked} />,
    };
  }, [frame, arrival, isAsked, width, height, palette]);

  return (
    <section
      ref={useFocusHandover()}
      class="search-tree"
      data-testid="search-tree"
      data-narrow={area.isNarrow || undefined}
      aria-label="Search tree"
      style={{ height: `${height}px`, fontSize: `${area.type}px`, opacity: liftOf(frame, moving) ** LATE_FADE }}
    >
      <svg width={width} height={height} aria-hidden="true">
        {under}
        {progress && drawing && <SvgShapes shapes={light(progress, drawing, swap, area.type, palette)} />}
        {over}
      </svg>
      <div class="search-heading">
        <p>
          <b>{search && !area.isNarrow ? headingText(name(search.newcomer)) : "Trees tried"}</b>
        </p>
        {progress && <p>{countText(progress)}</p>}
        {progress && progress.soFar > 1 && <p>each is one swap from its parent</p>}
      </div>
      {!progress?.soFar && <p class="search-waiting">{waitingText(frame)}</p>}
      {nodes}
      <SearchPruning newcomer={frame.joined - 1} />
    </section>
  );
}

export function SearchTree(props: Props): JSX.Element | null {
  const frame = frameWithSearch(props.marks);
  return frame && props.width > 0 ? <Search {...props} frame={frame} /> : null;
}
