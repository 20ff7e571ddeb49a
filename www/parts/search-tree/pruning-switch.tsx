// The pruning switch, with what each of its positions examines and finds.
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Report } from "#core";
import { trees } from "../../stage/search-tree/words";
import { predicting } from "../../state/predict";
import { brief } from "../../ui/format";
import { prunedJob, switchedOn, switchPruning, unprunedJob } from "./pruning";

/** The trees that a whole run examines, and the cost of the virtual tree that it ends with. */
function outcome(report: Report | undefined): JSX.Element | string {
  if (!report) return "counting…";
  return (
    <>
      {trees(report.treesExamined ?? 0)}
      <span> in all</span>
      {/* That cost would answer some of Predict's questions. */}
      {!predicting.value && `, best ${brief(report.virtualCost ?? 0)}`}
    </>
  );
}

/** `newcomer` is the endpoint whose search stays on screen. */
export function SearchPruning({ newcomer }: { newcomer: number }): JSX.Element {
  const pruned = prunedJob.value;
  const unpruned = unprunedJob.value;
  useEffect(() => {
    pruned.start();
    unpruned?.start();
  }, [pruned, unpruned]);
  const isOn = switchedOn.value;
  const isRefused = !unpruned || unpruned.state.value.error !== undefined;
  const isFixed = isOn && isRefused;
  return (
    <div class="search-pruning">
      <label
        class="check"
        title="A shortcut: swap on from a tree only if its diameter fell. It can miss a cheaper tree."
      >
        {/* Not `disabled`, which would drop the focus. */}
        <input
          type="checkbox"
          checked={isOn}
          aria-disabled={isFixed}
          onClick={(event) => isFixed && event.preventDefault()}
          onChange={(event) => switchPruning(event.currentTarget.checked, newcomer)}
        />
        Prune by diameter
      </label>
      <p data-chosen={isOn || undefined}>on: {outcome(pruned.state.value.value)}</p>
      <p data-chosen={!isOn || undefined}>
        off: {isRefused ? "too many trees to run" : outcome(unpruned.state.value.value)}
      </p>
    </div>
  );
}
