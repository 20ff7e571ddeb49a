// Switching HIST's pruning without leaving the search on screen, and the run that the switch would lead to.
import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Report } from "#core";
import { engine } from "../../engine/client";
import type { Job } from "../../engine/job";
import { changeDocument, request } from "../../state/document";
import { jobFor } from "../../state/jobs";
import { requestStep } from "../../state/playhead";

/**
 * Without pruning, the trees at least double with each endpoint. With more endpoints than this the core is sure to
 * refuse the run, so it is not asked.
 */
const MOST_ENDPOINTS_TO_TRY = 24;

export const prunedJob = computed(() => jobFor("hist", true));
export const unprunedJob = computed(() =>
  request.value.endpoints.length > MOST_ENDPOINTS_TO_TRY ? undefined : jobFor("hist", false),
);

const chosen = signal<boolean | undefined>(undefined);
/** The position of the switch. It moves at once, while the setting follows when its run is ready. */
export const switchedOn: ReadonlySignal<boolean> = computed(() => chosen.value ?? request.value.settings.pruning);

/** Runs a job to its end. Resolves to undefined if it has no result. */
async function reportOf(job: Job<Report>): Promise<Report | undefined> {
  let unsubscribe = () => {};
  job.start();
  await new Promise<void>((resolve) => {
    unsubscribe = job.state.subscribe(({ status }) => status !== "running" && resolve());
  });
  unsubscribe();
  return job.state.peek().value;
}

/** Changes the setting, and shows the end of the search for `newcomer`, where the difference can be seen whole. */
export async function switchPruning(pruning: boolean, newcomer: number): Promise<void> {
  let step: number | undefined;
  chosen.value = pruning;
  await changeDocument(
    async (current) => {
      const next = { ...current.request, settings: { ...current.request.settings, pruning } };
      const report = await reportOf(jobFor("hist", pruning));
      // The switch was moved before the refusal was known. It moves back, and says why.
      if (!report) return undefined;
      const run = { network: current.network, request: next, outcome: report.outcome, inProgress: false };
      // HIST's milestones begin with step 0 and the last step of each endpoint's round.
      step = (await engine.withRun(run, (api) => api.outline())).milestones[newcomer + 1];
      return { ...current, request: next };
    },
    () => step !== undefined && requestStep(step),
  );
  if (chosen.peek() === pruning) chosen.value = undefined;
}
