// One long call in a worker of its own, which can be watched and stopped.
import { signal } from "@preact/signals";
import { Lane, Stopped } from "./lane";

export interface JobState<T> {
  status: "waiting" | "running" | "ended";
  /** From 0 to 1. */
  done: number;
  /** The best so far while it runs, and then the result. */
  value?: T | undefined;
  /** Why there is no result. */
  refusal?: string;
}

/** Lanes whose workers are warm and free. */
const idle: Lane[] = [];
/** A new worker is slow to start, so an abandoned call gets this long to end by itself. */
const GRACE_MS = 150;
const doomed = new WeakMap<Lane, ReturnType<typeof setTimeout>>();

export class Job<T> {
  readonly state = signal<JobState<T>>({ status: "waiting", done: 0 });
  private lane: Lane | undefined;

  constructor(private readonly work: (lane: Lane, report: (done: number, soFar?: T) => void) => Promise<T>) {}

  start(): void {
    if (this.state.peek().status !== "waiting") return;
    const lane = idle.pop() ?? new Lane();
    this.lane = lane;
    this.state.value = { status: "running", done: 0 };
    const report = (done: number, value?: T) => {
      if (this.lane === lane) this.state.value = { status: "running", done, value };
    };
    const end = (result: Partial<JobState<T>>) => {
      idle.push(lane);
      if (this.lane !== lane) return void clearTimeout(doomed.get(lane));
      this.lane = undefined;
      this.state.value = { status: "ended", done: 1, ...result };
    };
    this.work(lane, report).then(
      (value) => end({ value }),
      (error: unknown) =>
        error instanceof Stopped || end({ refusal: error instanceof Error ? error.message : String(error) }),
    );
  }

  /** Ends it with the best that it has reported. */
  stop(): void {
    const { status, value } = this.state.peek();
    if (status === "ended") return;
    this.abandon();
    this.state.value = {
      status: "ended",
      done: 1,
      value,
      refusal: value ? undefined : "It was stopped before it had a result.",
    };
  }

  /** Abandons it, so that it can be started anew. */
  cancel(): void {
    this.abandon();
    this.state.value = { status: "waiting", done: 0 };
  }

  private abandon(): void {
    const { lane } = this;
    if (lane)
      doomed.set(
        lane,
        setTimeout(() => lane.stop(), GRACE_MS),
      );
    this.lane = undefined;
  }
}
