// The large picture, the small one, and what is written over them.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { IconButton } from "../controls/button";
import { useSize } from "../controls/use-size";
import { clamp } from "../format";
import { motionMs } from "../state/player";
import { points, putNodesBack } from "../state/positions";
import { frame, shown } from "../state/result";
import { cut } from "../state/selection";
import { selectedLink } from "../state/view";
import { layout, network, problem, work } from "../state/work";
import { Camera } from "./camera";
import { exploreTool } from "./explore-tool";
import { boundsOf } from "./geometry";
import { Legend } from "./legend";
import type { Marks } from "./marks";
import { NetworkPicture } from "./network-picture";
import type { Box } from "./shapes";
import { VirtualPicture } from "./virtual-picture";

const NOTHING: Box[] = [];
export const cameras = { network: new Camera(), virtual: new Camera() };
export const bounds = computed(() => boundsOf(layout.value));
bounds.subscribe(() => {
  cameras.network.reset();
  cameras.virtual.reset();
});

export const marks = computed<Marks>(() => ({
  endpoints: (shown.value?.run.problem ?? problem.value).endpoints,
  frame: frame.value,
  tree: shown.value?.report.links ?? [],
  selected: selectedLink.value,
  cut: cut.value,
}));

export function Stage(): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const [width, height] = useSize(element);
  const { frame, endpoints, cut } = marks.value;
  const virtual = frame?.joined && !cut ? { network: network.value, endpoints, frame } : undefined;
  const physical = { network: network.value, points: points.value, bounds: bounds.value, marks: marks.value };
  const inFront = virtual?.frame.virtualInFront;
  const camera = inFront ? cameras.virtual : cameras.network;
  const figures = cut ? [] : (frame?.figures ?? []);

  const insetWidth = clamp(width * 0.2, 104, 280);
  const [hasInset, hasFigures] = [virtual !== undefined, figures.length > 0];
  const covered = useMemo(
    () => [
      { left: width - 48, top: height - 150, right: width, bottom: height },
      ...(hasInset ? [{ left: width - insetWidth - 10, top: 0, right: width, bottom: insetWidth * 0.8 + 10 }] : []),
      ...(hasFigures ? [{ left: 0, top: 0, right: 420, bottom: 40 }] : []),
    ],
    [width, height, insetWidth, hasInset, hasFigures],
  );

  return (
    <section class="stage" aria-label="Picture" style={{ "--motion": `${motionMs.value}ms` }}>
      <div ref={element} class="scene">
        {inFront ? (
          <VirtualPicture {...virtual} covered={covered} camera={camera} />
        ) : (
          <NetworkPicture {...physical} covered={covered} camera={camera} tool={exploreTool} />
        )}
        {virtual && (
          <figure class="inset" style={{ width: `${insetWidth}px`, height: `${insetWidth * 0.8}px` }}>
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
        <div class="zoom">
          {work.value.moved.length > 0 && (
            <IconButton icon="reset" label="Put moved nodes back" onClick={putNodesBack} />
          )}
          <IconButton icon="plus" label="Zoom in" onClick={() => camera.zoomBy(1.6, [width / 2, height / 2])} />
          <IconButton icon="minus" label="Zoom out" onClick={() => camera.zoomBy(1 / 1.6, [width / 2, height / 2])} />
          <IconButton icon="fit" label="Fit to the screen" onClick={() => camera.reset()} />
        </div>
      </div>
      <Legend marks={marks.value} />
    </section>
  );
}
