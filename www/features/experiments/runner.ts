// Runs an experiment's trials, with a worker for each core.
import { type ReadonlySignal, signal } from "@preact/signals";
import type { NetworkView, Point, Row, Sweep, SweepGap, Trial } from "#core";
import { CancelledError, EngineClient, engine } from "../../engine/client";
import { messageOf } from "../../state/messages";

/** Each worker has its own copy of the wasm's memory. */
const MOST_WORKERS = 16;
const clients: EngineClient[] = [];

type Status = "running" | "finished" | "stopped";

export class Runner {
  private readonly state = {
    rows: signal<readonly Row[]>([]),
    gaps: signal<readonly SweepGap[]>([]),
    trials: signal<readonly Trial[]>([]),
    status: signal<Status>("running"),
    error: signal<string | undefined>(undefined),
  };
  readonly rows: ReadonlySignal<readonly Row[]> = this.state.rows;
  /** The points that an algorithm declined, and so has no row for. */
  readonly gaps: ReadonlySignal<readonly SweepGap[]> = this.state.gaps;
  readonly trials: ReadonlySignal<readonly Trial[]> = this.state.trials;
  readonly status: ReadonlySignal<Status> = this.state.status;
  readonly error: ReadonlySignal<string | undefined> = this.state.error;
  readonly total: number;
  private next = 0;

  constructor(
    readonly sweep: Sweep,
    readonly given: readonly NetworkView[],
    readonly points: readonly Point[],
  ) {
    this.total = points.length * sweep.rounds;
  }

  /** The sweep and its networks, as a worker takes them. */
  get request(): [Sweep, string[]] {
    return [this.sweep, this.given.map(({ packed }) => packed)];
  }

  async start(): Promise<void> {
    const count = Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS, this.total);
    while (clients.length < count) clients.push(new EngineClient());
    try {
      await Promise.all(clients.slice(0, count).map((client) => this.runTrials(client)));
      if (this.status.value === "running") this.state.status.value = "finished";
    } catch (error) {
      if (!(error instanceof CancelledError)) this.state.error.value = messageOf(error);
      this.stop();
    }
  }

  stop(): void {
    if (this.status.value !== "running") return;
    this.state.status.value = "stopped";
    for (const client of clients) client.stop();
  }

  private async runTrials(client: EngineClient): Promise<void> {
    const { rounds } = this.sweep;
    while (this.next < this.total && this.status.value === "running") {
      const task = this.next++;
      const trial = await client.call((api) => api.trial(...this.request, Math.floor(task / rounds), task % rounds));
      this.state.trials.value = [...this.trials.value, trial];
      const ofPoint = this.trials.value.filter(({ point }) => point === trial.point);
      if (ofPoint.length < rounds) continue;
      const rows = await engine.call((api) => api.rows(...this.request, ofPoint));
      const gaps = await engine.call((api) => api.gaps(...this.request, ofPoint));
      this.state.gaps.value = [...this.gaps.value, ...gaps].sort((a, b) => a.point - b.point);
      this.state.rows.value = [...this.rows.value, ...rows].sort((a, b) => a.point - b.point);
    }
  }
}
