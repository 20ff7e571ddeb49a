// A job is one long call to the core, such as a solve. It runs in a worker of its own, and can be watched and stopped.
import { type ReadonlySignal, signal } from "@preact/signals";
import { CancelledError, EngineClient } from "./client";

export interface JobState<T> {
  status: "waiting" | "running" | "ended";
  /** From 0 to 1. */
  done: number;
  /** The best so far while it runs, and then the result. */
  value?: T | undefined;
  /** Why there is no result. */
  error?: string;
}

/** Clients whose workers have started and have nothing to do. */
const idleClients: EngineClient[] = [];
/** A new worker is slow to start, so a cancelled call gets this long to end before its worker is terminated. */
const GRACE_MS = 150;
const terminationTimers = new WeakMap<EngineClient, ReturnType<typeof setTimeout>>();

export class Job<T> {
  private readonly progress = signal<JobState<T>>({ status: "waiting", done: 0 });
  readonly state: ReadonlySignal<JobState<T>> = this.progress;
  /** The client whose answer is awaited. What any other client sends belongs to a cancelled call. */
  private client: EngineClient | undefined;

  constructor(private readonly call: (client: EngineClient, report: (done: number, soFar?: T) => void) => Promise<T>) {}

  start(): void {
    if (this.progress.peek().status !== "waiting") return;
    const client = idleClients.pop() ?? new EngineClient();
    this.client = client;
    this.progress.value = { status: "running", done: 0 };
    const report = (done: number, value?: T) => {
      if (this.client === client) this.progress.value = { status: "running", done, value };
    };
    const end = (result: Partial<JobState<T>>) => {
      idleClients.push(client);
      if (this.client !== client) {
        clearTimeout(terminationTimers.get(client));
        return;
      }
      this.client = undefined;
      this.progress.value = { status: "ended", done: 1, ...result };
    };
    this.call(client, report).then(
      (value) => end({ value }),
      (error: unknown) => {
        if (!(error instanceof CancelledError)) end({ error: error instanceof Error ? error.message : String(error) });
      },
    );
  }

  /** Ends the job with the best value that it has reported. */
  stop(): void {
    const { status, value } = this.progress.peek();
    if (status === "ended") return;
    this.cancelCall();
    this.progress.value = {
      status: "ended",
      done: 1,
      value,
      error: value ? undefined : "It was stopped before it had a result.",
    };
  }

  /** Drops what the job has found, so that it can be started again. */
  cancel(): void {
    this.cancelCall();
    this.progress.value = { status: "waiting", done: 0 };
  }

  private cancelCall(): void {
    const { client } = this;
    if (!client) return;
    const timer = setTimeout(() => client.stop(), GRACE_MS);
    terminationTimers.set(client, timer);
    this.client = undefined;
  }
}
