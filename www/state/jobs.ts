// Which algorithms run on the problem on screen, and in what order. A job is one such run, in a worker.
// Jobs are cached by their request, so going back to an algorithm or a setting shows its result at once.
import { computed, effect, untracked } from "@preact/signals";
import { proxy } from "comlink";
import type { Algorithm, Report, Settings, SolveRequest, Unshared } from "#core";
import { Job } from "../engine/job";
import { ALGORITHMS } from "../model/catalogue";
import { DEFAULT_SETTINGS, network, request } from "./document";
import { treeNames } from "./given-tree";
import { type Mode, mode } from "./view";

/** Everything in the problem but its settings, as text. */
const inputsKey = computed(() => {
  const { settings: _, ...inputs } = request.value;
  return JSON.stringify(inputs);
});

/**
 * The cache is replaced when the network or `inputsKey` changes, and within it a job is found by its settings.
 * Together these cover the whole request, so a new field of the problem or the settings needs no change here.
 */
const cache = computed(() => ({
  network: network.value,
  inputsKey: inputsKey.value,
  trees: new Map<string, Job<Report>>(),
  unshared: new Map<string, Job<Unshared | undefined>>(),
}));

/** The job for the problem on screen with `settings`. If there is none yet, `create` makes it from that request. */
function cachedJob<T>(jobs: Map<string, Job<T>>, settings: Settings, create: (sent: SolveRequest) => Job<T>): Job<T> {
  const key = JSON.stringify(settings);
  const job = jobs.get(key) ?? create({ ...request.peek(), settings });
  jobs.set(key, job);
  return job;
}

/** The job that runs an algorithm on the problem on screen. It waits until `wantedJobs` lists it. */
export function jobFor(algorithm: Algorithm, pruning = request.value.settings.pruning): Job<Report> {
  const { network, trees } = cache.value;
  const settings = { ...request.value.settings, algorithm, pruning };
  // A setting that the algorithm ignores is sent as its default, so that changing it does not run the algorithm again.
  if (!ALGORITHMS[algorithm].hasPruning) settings.pruning = DEFAULT_SETTINGS.pruning;
  if (!ALGORITHMS[algorithm].hasTimeLimit && !settings.protect) settings.timeLimit = DEFAULT_SETTINGS.timeLimit;
  return cachedJob(
    trees,
    settings,
    (sent) => new Job((client, report) => client.withNetwork(network, (api) => api.solve(sent, proxy(report)))),
  );
}

export const chosenJob = computed(() => jobFor(request.value.settings.algorithm));
export const optimalJob = computed(() => jobFor("optimal"));

/**
 * The job that prices the two ways of doing without a shared tree: a tree for each sender, and a pipe for each pair.
 */
export const unsharedJob = computed(() => {
  const { network, unshared } = cache.value;
  const { algorithm, pruning } = DEFAULT_SETTINGS;
  const settings = { algorithm, pruning, timeLimit: request.value.settings.timeLimit };
  return cachedJob(
    unshared,
    settings,
    (sent) => new Job((client) => client.withNetwork(network, (api) => api.unshared(sent))),
  );
});

/** What each view needs besides the chosen algorithm and the optimum. */
const EXTRA_JOBS: Partial<Record<Mode, () => Job<unknown>[]>> = {
  // Primal-dual is by far the slowest, so it goes last.
  compare: () => [
    ...treeNames.value.filter((name) => name !== "primal-dual").map((name) => jobFor(name)),
    unsharedJob.value,
    jobFor("primal-dual"),
  ],
  learn: () => [jobFor("hist", true), jobFor("hist", false), jobFor("bfs"), jobFor("steiner"), unsharedJob.value],
  challenge: () => [jobFor("hist")],
};

/** The jobs whose results the open view shows, the most urgent first. */
export const wantedJobs = computed((): Job<unknown>[] => {
  if (!request.value.endpoints.length) return [];
  const extra = EXTRA_JOBS[mode.value]?.() ?? [];
  return [...new Set<Job<unknown>>([chosenJob.value, optimalJob.value, ...extra])];
});

/**
 * Starts the wanted jobs, and cancels those that are running and are not wanted any more.
 * The chosen algorithm starts at once. The others run one at a time, so that their times are comparable.
 */
export function startJobScheduler(): void {
  let previous: Job<unknown>[] = [];
  effect(() => {
    const jobs = wantedJobs.value;
    const statuses = jobs.map((job) => job.state.value.status);
    const unwanted = previous.filter((job) => !jobs.includes(job) && job.state.peek().status === "running");
    previous = jobs;
    untracked(() => {
      for (const job of unwanted) job.cancel();
      const chosenIsWaiting = statuses[0] === "waiting";
      if (chosenIsWaiting || !statuses.includes("running")) jobs[statuses.indexOf("waiting")]?.start();
    });
  });
}
