// Every algorithm's figures, with a bar for each in the column that is chosen.

import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Measures } from "#core";
import { ALGORITHMS } from "../../model/catalogue";
import { fits, hasLimits, hasPlan, percentFull } from "../../model/limits";
import { percent, relativeGap } from "../../model/optimality";
import { request } from "../../state/document";
import { treeNames } from "../../state/given-tree";
import { jobFor, optimalJob, unsharedJob, wantedJobs } from "../../state/jobs";
import { Button } from "../../ui/button";
import { duration, number } from "../../ui/format";
import { Terms } from "../../ui/terms";
import { TableFiles } from "./table-files";

type RowValues = Partial<Measures> & { gap?: number };

interface Column {
  key: "cost" | "gap" | "links" | "longestHops" | "longestLatency" | "fullest" | "seconds";
  title: string;
  write(value: number): string;
}

const COLUMNS: Column[] = [
  { key: "cost", title: "Cost", write: number },
  { key: "gap", title: "Gap", write: (gap) => (gap ? `${gap > 0 ? "+" : "−"}${percent(Math.abs(gap))}` : "0%") },
  { key: "links", title: "Links", write: number },
  { key: "longestHops", title: "Longest path", write: (hops) => `${number(hops)} hop${hops === 1 ? "" : "s"}` },
  { key: "longestLatency", title: "Longest delay", write: (ms) => `${ms.toFixed(1)} ms` },
  { key: "fullest", title: "Fullest link", write: percentFull },
  { key: "seconds", title: "Time", write: duration },
];

interface Row {
  title: string;
  hint: string;
  figures: RowValues | undefined;
  /** What stands in for the figures, or qualifies them. */
  remark: string | undefined;
  shared: boolean;
  /** It has no backups where the others do, so a gap to them would mislead. */
  isUnprotected?: boolean;
}

const isWithinLimits = (figures: RowValues | undefined): boolean =>
  !figures?.status || fits({ status: figures.status });

/** Whether this figure is one by which the plan breaks a limit. */
function isBroken({ breaches, status }: RowValues, key: Column["key"]): boolean {
  if (key === "gap") return status === "violated";
  return Boolean(key === "fullest" ? breaches?.overloaded.length : key === "longestLatency" && breaches?.isTooSlow);
}

function rowsNow(): Row[] {
  const trees = treeNames.value.map((name): Row => {
    const { status, done, value, error } = jobFor(name).state.value;
    const { title, summary, caveat } = ALGORITHMS[name];
    const going =
      status === "running" ? `Running, ${Math.round(done * 100)}%` : status === "waiting" ? "Waiting" : undefined;
    const shared = name !== "shortest-paths";
    if (value && !hasPlan(value.measures)) {
      const { reason, shortfall } = value.measures;
      return { title, hint: summary, figures: undefined, remark: going ?? reason ?? shortfall, shared };
    }
    const remark = going ?? error ?? value?.measures.shortfall;
    // The user's tree was not found here, so it has no time.
    const figures = name === "given" && value ? { ...value.measures, seconds: undefined } : value?.measures;
    return { title: caveat ? `${title}*` : title, hint: summary, figures, remark, shared };
  });
  const { status, value, error } = unsharedJob.value.state.value;
  const remark = value ? undefined : status === "ended" ? (error ?? "The time limit ended the pricing.") : "Waiting";
  const apart = (title: string, hint: string, cost: number | undefined): Row => ({
    title,
    hint,
    figures: value && { cost },
    remark,
    shared: false,
    isUnprotected: request.value.settings.protect,
  });
  const least = Math.min(
    ...trees.map(({ figures, shared }) => (shared && isWithinLimits(figures) ? figures?.cost : undefined) ?? Infinity),
  );
  return [
    ...trees,
    apart("Source trees", "No shared tree: each sender has a tree of its own.", value?.sourceTrees.cost),
    apart("Provider pipes", "No shared tree: each pair has a path of its own.", value?.providerPipes.cost),
  ].map((row) =>
    row.figures?.cost === undefined || least === Infinity || row.isUnprotected || !isWithinLimits(row.figures)
      ? row
      : { ...row, figures: { ...row.figures, gap: relativeGap(row.figures.cost, least) } },
  );
}

export function CompareTable(): JSX.Element {
  const [charted, setCharted] = useState<Column["key"]>("cost");
  const rows = rowsNow();
  const columns = COLUMNS.filter(
    ({ key }) =>
      (key !== "longestLatency" && key !== "fullest") || rows.some(({ figures }) => figures?.[key] !== undefined),
  );
  const exact = optimalJob.value.state.value.value;
  const largest = (some: Row[]) =>
    Math.max(0, ...some.map(({ figures }) => figures?.[charted] ?? 0).filter(Number.isFinite));
  // Pipes can cost a hundred times a tree, and would flatten every other bar. Theirs is then cut off.
  const scale = Math.min(largest(rows), 2 * largest(rows.filter(({ shared }) => shared))) || largest(rows) || 1;
  const unfinished = wantedJobs.value.filter((job) => job.state.value.status !== "ended");
  return (
    <section class="comparison" aria-label="Comparison" data-limits={hasLimits(request.value) || undefined}>
      <table>
        <thead>
          <tr>
            <th>Algorithm</th>
            {columns.map(({ key, title }) => (
              <th key={key} class={key}>
                <button
                  type="button"
                  aria-pressed={key === charted}
                  title="Draw the bars for this column"
                  onClick={() => setCharted(key)}
                >
                  {title}
                  {key === "cost" && exact && <small> {exact.unit}</small>}
                </button>
              </th>
            ))}
            <th class="bars">{COLUMNS.find(({ key }) => key === charted)?.title}, to scale</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ title, hint, figures, remark, shared, isUnprotected }) => {
            const length = (figures?.[charted] ?? 0) / scale;
            return (
              <tr key={title} data-shared={shared ? "" : undefined}>
                <th scope="row" title={hint}>
                  {title}
                </th>
                {figures ? (
                  <>
                    {columns.map(({ key, write }) => (
                      <td key={key} class={key} data-broken={isBroken(figures, key) || undefined}>
                        {figures[key] !== undefined ? write(figures[key]) : isBroken(figures, key) && "over a limit"}
                        {key === "gap" && isUnprotected && <small>unprotected</small>}
                      </td>
                    ))}
                    <td class="bars">
                      <div
                        class="length"
                        data-best={figures.gap === 0 ? "" : undefined}
                        data-broken={!isWithinLimits(figures) || undefined}
                        data-cut={length > 1 ? "" : undefined}
                        style={{ width: `${Math.min(1, length) * 100}%` }}
                      />
                      {remark && <small>{remark}</small>}
                    </td>
                  </>
                ) : (
                  <td class="remark" colSpan={columns.length + 1}>
                    {remark}
                  </td>
                )}
              </tr>
            );
          })}
        </tbody>
      </table>
      <div class="row">
        <Terms>
          <p class="quiet">
            Gaps are to{" "}
            {exact?.measures.status === "optimal"
              ? `the proved optimum${hasLimits(request.value) ? " within the limits" : ""}`
              : "the cheapest tree found, which is not proved optimal"}
            . Shortest paths, source trees and provider pipes share no tree
            {request.value.settings.protect && ", and the last two are not protected"}. *
            {ALGORITHMS["primal-dual"].caveat}
          </p>
        </Terms>
        {unfinished.length === 0 ? (
          <TableFiles />
        ) : (
          <Button class="button small" onClick={() => batch(() => unfinished.map((job) => job.stop()))}>
            Stop
          </Button>
        )}
      </div>
    </section>
  );
}
