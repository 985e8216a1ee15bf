// Users' code may run for seconds, so the routes that run it have threads of their own: one that
// writes the ledger, and one that proves. Only a request's text and its answer's cross over.
import { Worker } from "node:worker_threads";
import { errorCode } from "@jvx/files";
import { LedgerError, messageOf } from "../errors.ts";
import { Ledger } from "../ledger/ledger.ts";
import { defaultMemory, defaultMilliseconds, type Limits } from "../ledger/limits.ts";
import type { Store } from "../ledger/store.ts";
import { copyRoute } from "../network/copy-route.ts";
import { runJob, type Job, type Reply, type Routes } from "./jobs.ts";
import { proverRoutes } from "./prover-routes.ts";
import { Traces } from "./traces.ts";
import { writerRoutes } from "./writer-routes.ts";

export type Role = "writer" | "prover";

/** What a worker posts for each job. */
export interface WorkerReply extends Reply {
  /** The job has left so much on the heap that the worker should be replaced. */
  readonly isBloated: boolean;
}

export interface Lane {
  run(job: Job): Promise<Reply>;
  /** Waits for the jobs that have been given to it. */
  close(): Promise<void>;
}

export interface WorkerSettings {
  readonly role: Role;
  readonly dataDirectory: string;
  readonly limits: Limits;
}

/** Of the traces in one receipt. */
const maxTraceCharacters = 2 ** 20;

/** Runs the jobs on this thread. */
export function localLane(role: Role, store: Store, limits: Limits): Lane {
  const traces = new Traces(maxTraceCharacters);
  const ledger = new Ledger(store, limits);
  const routes: Routes =
    role === "prover"
      ? proverRoutes(ledger, limits)
      : {
          ...writerRoutes(new Ledger(store, { ...limits, trace: traces.add }), traces),
          "/copy": (batch, query) => copyRoute(store, ledger, batch, Number(query.get("from"))),
        };
  return { run: async (job) => runJob(routes, job), close: async () => {} };
}

/** How long after the time limit a thread that has not answered counts as stuck. */
const patienceMs = 70_000;

/**
 * A backstop for memory that the evaluator does not count, and a reason for V8 to collect garbage
 * early. The evaluator may pass its own limit by a quarter, and the request needs room too.
 */
function heapMegabytes(memory: number): number {
  return Math.ceil(Math.min((1.25 * memory) / 2 ** 20 + 128, 2 ** 20));
}

/** Runs the jobs in order on a worker, which is replaced if it dies, gets stuck or grows large. */
export class WorkerLane implements Lane {
  readonly #script: string | URL;
  readonly #settings: WorkerSettings;
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #retiring: Promise<unknown> | undefined;
  #isClosed = false;

  constructor(script: string | URL, settings: WorkerSettings) {
    this.#script = script;
    this.#settings = settings;
    this.#worker = this.#start();
  }

  run(job: Job): Promise<Reply> {
    const reply = this.#queue.then(() => this.#dispatch(job));
    this.#queue = reply.catch(() => {}).then(() => this.#retiring);
    return reply;
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#queue;
    await this.#worker?.terminate();
  }

  #start(): Worker {
    const { memory = defaultMemory } = this.#settings.limits;
    const resourceLimits = { maxOldGenerationSizeMb: heapMegabytes(memory) };
    const worker = new Worker(this.#script, { workerData: this.#settings, resourceLimits });
    const forget = (): void => {
      if (this.#worker === worker) this.#worker = undefined;
    };
    return worker.on("error", forget).on("exit", forget);
  }

  /** The next job starts another, once this one has given its memory back. */
  #retire(worker: Worker): void {
    if (this.#worker === worker) this.#worker = undefined;
    this.#retiring = worker.terminate();
  }

  #dispatch(job: Job): Promise<Reply> {
    if (this.#isClosed) throw new LedgerError("the node is stopping");
    const worker = (this.#worker ??= this.#start());
    return new Promise((resolve, reject) => {
      const { role, limits } = this.#settings;
      const finish = (): void => {
        clearTimeout(watchdog);
        worker.off("message", onReply).off("error", onFault).off("exit", onExit);
      };
      const onReply = ({ isBloated, ...reply }: WorkerReply): void => {
        finish();
        if (isBloated) this.#retire(worker);
        resolve(reply);
      };
      const onFault = (error: unknown): void => {
        finish();
        this.#retire(worker);
        const isFull = errorCode(error) === "ERR_WORKER_OUT_OF_MEMORY";
        const reason = isFull ? "the request took too much memory" : messageOf(error);
        reject(new LedgerError(`the node's ${role} failed, and restarts: ${reason}`));
      };
      const onExit = (): void => onFault("it gave no answer");
      const timeLimit = limits.milliseconds ?? defaultMilliseconds;
      const watchdog = setTimeout(() => void worker.terminate(), timeLimit + patienceMs);
      worker.on("message", onReply).on("error", onFault).on("exit", onExit).postMessage(job);
    });
  }
}
