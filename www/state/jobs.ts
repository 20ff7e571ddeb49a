// Which algorithms run on the problem on screen, and in what order. A result is kept until the problem changes.
import { computed, effect, untracked } from "@preact/signals";
import { proxy } from "comlink";
import type { Algorithm, Report, Unshared } from "#core";
import { ALGORITHM_NAMES, ALGORITHMS } from "../algorithms";
import { Job } from "../engine/job";
import { type Mode, mode } from "./view";
import { network, problem } from "./work";

const endpoints = computed(() => problem.value.endpoints);
const metric = computed(() => problem.value.metric);

/** The jobs for one network, list of endpoints and metric. */
const table = computed(() => {
  const [map, question] = [network.value, { ...problem.peek(), endpoints: endpoints.value, metric: metric.value }];
  return {
    map,
    question,
    trees: new Map<string, Job<Report>>(),
    unshared: new Map<number, Job<Unshared | undefined>>(),
  };
});

function kept<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  const value = map.get(key) ?? make();
  map.set(key, value);
  return value;
}

export function jobFor(algorithm: Algorithm, pruning = problem.value.settings.pruning): Job<Report> {
  const { map, question, trees } = table.value;
  const settings = { ...problem.value.settings, algorithm, pruning };
  const key = [
    algorithm,
    algorithm === "hist" && settings.pruning,
    ALGORITHMS[algorithm].searches && settings.timeLimit,
  ].join();
  return kept(
    trees,
    key,
    () => new Job((lane, report) => lane.on(map, (api) => api.solve({ ...question, settings }, proxy(report)))),
  );
}

export const chosenJob = computed(() => jobFor(problem.value.settings.algorithm));
export const optimalJob = computed(() => jobFor("optimal"));
export const unsharedJob = computed(() => {
  const [{ map, question, unshared }, { settings }] = [table.value, problem.value];
  return kept(
    unshared,
    settings.timeLimit,
    () => new Job((lane) => lane.on(map, (api) => api.unshared({ ...question, settings }))),
  );
});

const OTHER_JOBS: Partial<Record<Mode, () => Job<unknown>[]>> = {
  // Primal-dual is the slowest by far, so it holds up no other.
  compare: () => [
    ...ALGORITHM_NAMES.filter((name) => name !== "primal-dual").map((name) => jobFor(name)),
    unsharedJob.value,
    jobFor("primal-dual"),
  ],
  learn: () => [jobFor("hist", true), jobFor("hist", false), jobFor("bfs"), jobFor("steiner"), unsharedJob.value],
  challenge: () => [jobFor("hist")],
};

/** The most urgent first. */
export const wantedJobs = computed((): Job<unknown>[] => {
  if (!endpoints.value.length) return [];
  return [...new Set<Job<unknown>>([chosenJob.value, optimalJob.value, ...(OTHER_JOBS[mode.value]?.() ?? [])])];
});

/** The chosen algorithm starts at once. The others take turns, so that their times are comparable. */
export function keepJobsRunning(): void {
  let before: Job<unknown>[] = [];
  effect(() => {
    const jobs = wantedJobs.value;
    const statuses = jobs.map((job) => job.state.value.status);
    const dropped = before.filter((job) => !jobs.includes(job) && job.state.peek().status === "running");
    before = jobs;
    untracked(() => {
      for (const job of dropped) job.cancel();
      if (statuses[0] === "waiting" || !statuses.includes("running")) jobs[statuses.indexOf("waiting")]?.start();
    });
  });
}
