// The large picture, the small one, and what is written over them.

import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { IconButton } from "../controls/button";
import { useSize } from "../controls/use-size";
import { clamp } from "../format";
import { motionMs } from "../state/player";
import { points, putNodesBack } from "../state/positions";
import { shown } from "../state/result";
import { network, work } from "../state/work";
import { exploreTool } from "./explore-tool";
import { Legend } from "./legend";
import { NetworkPicture } from "./network-picture";
import type { Box } from "./shapes";
import { bounds, cameras, marks } from "./state";
import { VirtualPicture } from "./virtual-picture";
import { ZoomButtons } from "./zoom-buttons";

const NOTHING: Box[] = [];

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
        <ZoomButtons camera={camera} size={[width, height]}>
          {work.value.moved.length > 0 && (
            <IconButton icon="reset" label="Put moved nodes back" onClick={putNodesBack} />
          )}
        </ZoomButtons>
      </div>
      <Legend marks={marks.value} keys={shown.value?.outline.legend ?? []} />
    </section>
  );
}
