// The page's side of one worker: starts it, keeps it loaded, stops it, and replaces it if it dies.
import wasmText from "virtual:wasm";
import { type Remote, wrap } from "comlink";
import type { NetworkView, Problem } from "#core";
import type { Api } from "./worker";
import EngineWorker from "./worker?worker&inline";

/** A run, in the form in which any worker can play it. */
export interface Run {
  network: NetworkView;
  problem: Problem;
  outcome: string;
  /** Whether this is only the best so far of a search under way. */
  goingOn: boolean;
}

/** Rejects the calls that were under way when a lane was stopped. */
export class Stopped extends Error {}
class Crashed extends Error {}

interface Life {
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
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

export class Lane {
  private life: Life | undefined;
  private stops = 0;

  /** A call that needs no network. */
  call<T>(work: (api: Remote<Api>) => Promise<T>): Promise<T> {
    return this.attempt(({ api }) => work(api));
  }

  /** `work` must make one call, at once: calls are taken in order, and the next may load another network. */
  on<T>(network: NetworkView, work: (api: Remote<Api>) => Promise<T>): Promise<T> {
    return this.attempt((life) => Promise.all([load(life, network), work(life.api)]).then(([, value]) => value));
  }

  /** As {@link on}, for questions about a run. */
  playing<T>(run: Run, work: (api: Remote<Api>) => Promise<T>): Promise<T> {
    return this.attempt((life) => Promise.all([play(life, run), work(life.api)]).then(([, value]) => value));
  }

  /** Abandons whatever is under way. Wasm cannot be interrupted, so a busy worker is ended. */
  stop(): void {
    this.stops++;
    if (this.life?.calls.size) this.end(this.life, new Stopped());
  }

  private async attempt<T>(work: (life: Life) => Promise<T>, retries = 1): Promise<T> {
    const stops = this.stops;
    wasm ??= unpackWasm();
    const bytes = await wasm;
    if (stops !== this.stops) throw new Stopped();
    const life = this.life ?? this.start(bytes);
    try {
      return await new Promise<T>((resolve, reject) => {
        life.calls.add(reject);
        work(life)
          .finally(() => life.calls.delete(reject))
          .then(resolve, reject);
      });
    } catch (error) {
      // A refusal is a plain Error. Anything else is a trap, after which the wasm's memory cannot be trusted.
      if (
        error instanceof Stopped ||
        (error instanceof Error && !(error instanceof Crashed) && error.name === "Error")
      ) {
        throw error;
      }
      this.end(life, new Crashed());
      if (retries > 0) return this.attempt(work, retries - 1);
      throw new Error(
        "The engine crashed on this input, perhaps for lack of memory, and was restarted. Your work is kept.",
      );
    }
  }

  private start(bytes: ArrayBuffer): Life {
    const worker = new EngineWorker();
    const life: Life = { worker, api: wrap<Api>(worker), calls: new Set() };
    const crashed = () => this.end(life, new Crashed());
    worker.addEventListener("error", crashed);
    life.api.start(bytes).catch(crashed);
    // A worker that is killed raises no event, but its lock falls free. Pages opened from a file may have no locks.
    const lock = `hoselab-${Math.random()}`;
    life.api
      .holdLock(lock)
      .then(() => navigator.locks.request(lock, crashed))
      .catch(() => {});
    this.life = life;
    return life;
  }

  private end(life: Life, reason: Error): void {
    life.worker.terminate();
    if (this.life === life) this.life = undefined;
    for (const reject of life.calls) reject(reason);
    life.calls.clear();
  }
}

function load(life: Life, network: NetworkView): Promise<void> | undefined {
  if (life.packed === network.packed) return;
  life.packed = network.packed;
  return life.api.load(network.packed).catch((error: unknown) => {
    life.packed = undefined;
    throw error;
  });
}

function play(life: Life, run: Run): Promise<unknown> | undefined {
  if (life.run === run) return;
  life.run = run;
  return Promise.all([load(life, run.network), life.api.play(run.problem, run.outcome, run.goingOn)]);
}

/** Reads files and serves frames. Nothing slow runs here, so it is never stopped. */
export const engine = new Lane();
