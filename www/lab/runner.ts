// Runs an experiment's trials, with a worker for each core.
import { signal } from "@preact/signals";
import type { NetworkView, Point, Row, Sweep, Trial } from "#core";
import { engine, Lane, Stopped } from "../engine/lane";
import { messageOf } from "../state/messages";

/** Each worker has its own copy of the wasm's memory. */
const MOST_WORKERS = 16;
const lanes: Lane[] = [];

export class Runner {
  readonly rows = signal<readonly Row[]>([]);
  readonly trials = signal<readonly Trial[]>([]);
  readonly status = signal<"running" | "finished" | "stopped">("running");
  readonly fault = signal<string | undefined>(undefined);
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
  get plan(): [Sweep, string[]] {
    return [this.sweep, this.given.map(({ packed }) => packed)];
  }

  async start(): Promise<void> {
    const count = Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS, this.total);
    while (lanes.length < count) lanes.push(new Lane());
    try {
      await Promise.all(lanes.slice(0, count).map((lane) => this.work(lane)));
      if (this.status.value === "running") this.status.value = "finished";
    } catch (error) {
      if (!(error instanceof Stopped)) this.fault.value = messageOf(error);
      this.stop();
    }
  }

  stop(): void {
    if (this.status.value !== "running") return;
    this.status.value = "stopped";
    for (const lane of lanes) lane.stop();
  }

  private async work(lane: Lane): Promise<void> {
    const { rounds } = this.sweep;
    while (this.next < this.total && this.status.value === "running") {
      const task = this.next++;
      const trial = await lane.call((api) => api.trial(...this.plan, Math.floor(task / rounds), task % rounds));
      this.trials.value = [...this.trials.value, trial];
      const ofPoint = this.trials.value.filter(({ point }) => point === trial.point);
      if (ofPoint.length < rounds) continue;
      const rows = await engine.call((api) => api.rows(...this.plan, ofPoint));
      this.rows.value = [...this.rows.value, ...rows].sort((a, b) => a.point - b.point);
    }
  }
}
