// The lower bound as a bar that rises to meet the best tree.
import type { JSX } from "preact";
import type { Gap } from "#core";
import { eased, GROW, type Motion, mix } from "../../stage/motion";
import { number } from "../../ui/format";

export function GapBar({ gap, motion }: { gap: Gap; motion: Motion | undefined }): JSX.Element {
  const before = motion?.previous.gap ?? gap;
  const share = (costOf: (gap: Gap) => number) =>
    `${100 * Math.min(1, mix(costOf(before), costOf(gap), eased(motion, GROW)) / (gap.scale || 1))}%`;
  const style = {
    "--lower": share(({ lowerBound }) => lowerBound),
    "--case": share(({ caseBound, lowerBound }) => caseBound ?? lowerBound),
    "--best": share(({ best, scale }) => best ?? scale),
  };
  const left = gap.best === undefined ? undefined : gap.best - gap.lowerBound;
  return (
    <div class="gap-bar" style={style} data-testid="gap-bar">
      <span>no tree costs less</span>
      <div aria-hidden="true">
        <i class="case" />
        <i class="lower" />
        {left !== undefined && <i class="best" />}
      </div>
      <span>{left === undefined ? "no tree yet" : left > 0 ? `gap ${number(left)}` : "no gap: proved"}</span>
    </div>
  );
}
