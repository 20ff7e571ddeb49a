// The page's client for one worker: starts it, loads what each call needs, stops it, and replaces it if it dies.
import wasmText from "virtual:wasm";
import { type Remote, wrap } from "comlink";
import { XzReadableStream } from "xz-decompress";
import type { NetworkView, SolveRequest } from "#core";
import type { Api } from "./worker";
import EngineWorker from "./worker?worker&inline";

/** A run, in the form in which any worker can play it. */
export interface Run {
  network: NetworkView;
  request: SolveRequest;
  outcome: string;
  /** Whether this is only the best so far of a search under way. */
  inProgress: boolean;
}

/** Rejects the calls that were under way when a client was stopped. */
export class CancelledError extends Error {}
class CrashError extends Error {}

/** A running worker, and what is loaded in it. */
interface WorkerHandle {
  worker: Worker;
  api: Remote<Api>;
  /** How to reject each call that has not returned. */
  calls: Set<(reason: Error) => void>;
  packed?: string | undefined;
  run?: Run | undefined;
}

let wasm: Promise<ArrayBuffer> | undefined;

function unpackWasm(): Promise<ArrayBuffer> {
  const text = atob(wasmText);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Response(new XzReadableStream(new Blob([bytes]).stream())).arrayBuffer();
}

export class EngineClient {
  private handle: WorkerHandle | undefined;
  private stops = 0;

  /** A call that needs no network. */
  call<T>(work: (api: Remote<Api>) => Promise<T>): Promise<T> {
    return this.attempt(({ api }) => work(api));
  }

  /**
   * A call on a network. `request` must make one call, at once: calls are taken in order, and the next may load
   * another network.
   */
  withNetwork<T>(network: NetworkView, work: (api: Remote<Api>) => Promise<T>): Promise<T> {
    return this.attempt((handle) => Promise.all([load(handle, network), work(handle.api)]).then(([, value]) => value));
  }

  /** As {@link withNetwork}, for questions about a run. */
  withRun<T>(run: Run, work: (api: Remote<Api>) => Promise<T>): Promise<T> {
    return this.attempt((handle) => Promise.all([play(handle, run), work(handle.api)]).then(([, value]) => value));
  }

  /** Abandons whatever is under way. Wasm cannot be interrupted, so a busy worker is ended. */
  stop(): void {
    this.stops++;
    if (this.handle?.calls.size) this.end(this.handle, new CancelledError());
  }

  private async attempt<T>(work: (handle: WorkerHandle) => Promise<T>, retries = 1): Promise<T> {
    const stops = this.stops;
    wasm ??= unpackWasm();
    const bytes = await wasm;
    if (stops !== this.stops) throw new CancelledError();
    const handle = this.handle ?? this.start(bytes);
    try {
      return await new Promise<T>((resolve, reject) => {
        handle.calls.add(reject);
        work(handle)
          .finally(() => handle.calls.delete(reject))
          .then(resolve, reject);
      });
    } catch (error) {
      // The core rejects bad input with a plain Error. Anything else is a trap, after which the wasm's memory cannot
      // be trusted.
      const isBadInput = error instanceof Error && !(error instanceof CrashError) && error.name === "Error";
      if (error instanceof CancelledError || isBadInput) throw error;
      this.end(handle, new CrashError());
      if (retries > 0) return this.attempt(work, retries - 1);
      throw new Error(
        "The engine crashed on this input, perhaps for lack of memory, and was restarted. Your work is kept.",
      );
    }
  }

  private start(bytes: ArrayBuffer): WorkerHandle {
    const worker = new EngineWorker();
    const handle: WorkerHandle = { worker, api: wrap<Api>(worker), calls: new Set() };
    const crashed = () => this.end(handle, new CrashError());
    worker.addEventListener("error", crashed);
    handle.api.start(bytes).catch(crashed);
    // A worker that is killed raises no event, but its lock falls free. Pages opened from a file may have no locks.
    const lock = `hoselab-${Math.random()}`;
    handle.api
      .holdLock(lock)
      .then(() => navigator.locks.request(lock, crashed))
      .catch(() => {});
    this.handle = handle;
    return handle;
  }

  private end(handle: WorkerHandle, reason: Error): void {
    handle.worker.terminate();
    if (this.handle === handle) this.handle = undefined;
    for (const reject of handle.calls) reject(reason);
    handle.calls.clear();
  }
}

function load(handle: WorkerHandle, network: NetworkView): Promise<void> | undefined {
  if (handle.packed === network.packed) return;
  handle.packed = network.packed;
  return handle.api.load(network.packed).catch((error: unknown) => {
    handle.packed = undefined;
    throw error;
  });
}

function play(handle: WorkerHandle, run: Run): Promise<unknown> | undefined {
  if (handle.run === run) return;
  handle.run = run;
  return Promise.all([load(handle, run.network), handle.api.play(run.request, run.outcome, run.inProgress)]);
}

/** Reads files and serves frames. Nothing slow runs here, so it is never stopped. */
export const engine = new EngineClient();
