// Two trees, side by side under one camera, or laid over each other.
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { Algorithm, Report } from "#core";
import { ALGORITHMS } from "../../model/catalogue";
import { hasPlan } from "../../model/limits";
import { differences, type NamedTree } from "../../parts/figure/differences";
import { setCustomPicture } from "../../parts/stage/state";
import { StillPicture } from "../../parts/stage/still-picture";
import { Legend } from "../../stage/legend";
import { limitMarks } from "../../stage/limits";
import { wholeTree } from "../../stage/marks";
import { network, request } from "../../state/document";
import { treeNames } from "../../state/given-tree";
import { jobFor } from "../../state/jobs";
import { Choice } from "../../ui/choice";
import { number } from "../../ui/format";
import { arrangement, chooseArrangement, chooseTree, left, right } from "./state";

const NONE: never[] = [];
const ARRANGEMENTS = [
  { value: "beside", text: "Side by side" },
  { value: "overlay", text: "Differences" },
] as const;

/** Undefined while there is no plan to show. */
function reportOf(algorithm: Algorithm): Report | undefined {
  const report = jobFor(algorithm).state.value.value;
  return report && hasPlan(report.measures) ? report : undefined;
}

function treeOf(algorithm: Algorithm): NamedTree {
  const report = reportOf(algorithm);
  const hasEnded = jobFor(algorithm).state.value.status === "ended";
  const cost = report ? `${number(report.measures.cost)} ${report.unit}` : hasEnded ? "no tree" : "…";
  return { title: ALGORITHMS[algorithm].title, links: report?.links ?? NONE, cost };
}

function Picker({ label, side }: { label: string; side: "left" | "right" }): JSX.Element {
  const choice = side === "left" ? left : right;
  return (
    <div class="row">
      <select
        aria-label={label}
        value={choice.value}
        onChange={(event) => chooseTree(side, treeNames.value[event.currentTarget.selectedIndex] ?? "hist")}
      >
        {treeNames.value.map((name) => (
          <option key={name} value={name}>
            {ALGORITHMS[name].title}
          </option>
        ))}
      </select>
      <strong>{treeOf(choice.value).cost}</strong>
    </div>
  );
}

export function Trees(): JSX.Element {
  const { endpoints } = request.value;
  const first = treeOf(left.value);
  const second = treeOf(right.value);
  const limitsOf = (algorithm: Algorithm) => limitMarks(network.value, request.value, reportOf(algorithm));
  const [firstMarks, secondMarks, overlay] = useMemo(
    () =>
      [
        { ...wholeTree(endpoints, first.links), comparedWith: second.links, limits: limitsOf(left.value) },
        { ...wholeTree(endpoints, second.links), comparedWith: first.links, limits: limitsOf(right.value) },
        differences(endpoints, first, second),
      ] as const,
    [endpoints, ...Object.values(first), ...Object.values(second)],
  );
  // An exported picture is the overlay, which shows both trees in one frame.
  useEffect(() => setCustomPicture(overlay), [overlay]);
  const beside = arrangement.value === "beside";
  return (
    <section class="stage trees" aria-label="Two trees">
      <div class="pickers">
        <Picker label="First tree" side="left" />
        <Choice label="Arrangement" options={ARRANGEMENTS} value={arrangement.value} onChange={chooseArrangement} />
        <Picker label="Second tree" side="right" />
      </div>
      <div class="pair">
        {beside && <StillPicture marks={firstMarks} />}
        <StillPicture marks={beside ? secondMarks : overlay.marks} zoom />
      </div>
      <Legend marks={beside ? firstMarks : overlay.marks} keys={beside ? [] : overlay.keys} />
    </section>
  );
}
