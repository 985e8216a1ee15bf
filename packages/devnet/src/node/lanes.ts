// Users' code may run for seconds, so the routes that run it have threads of their own: one that
// writes the ledger, and one that proves. Only a request's text and its answer's cross over.
import { Worker } from "node:worker_threads";
import { LedgerError, messageOf } from "../errors.ts";
import { Ledger } from "../ledger/ledger.ts";
import { defaultMilliseconds, type Limits } from "../ledger/limits.ts";
import type { Store } from "../ledger/store.ts";
import { proverRoutes } from "./prover-routes.ts";
import { writerRoutes } from "./writer-routes.ts";

export type Role = "writer" | "prover";

export interface Job {
  readonly path: string;
  readonly body: string;
}

export interface Reply {
  readonly status: number;
  readonly body: string;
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

/** Runs the jobs on this thread. */
export function localLane(role: Role, store: Store, limits: Limits): Lane {
  const ledger = new Ledger(store, limits);
  const app = role === "writer" ? writerRoutes(ledger) : proverRoutes(ledger, limits);
  return {
    async run({ path, body }) {
      const response = await app.request(path, { method: "POST", body });
      return { status: response.status, body: await response.text() };
    },
    close: async () => {},
  };
}

/** How long after the time limit a thread that has not answered counts as stuck. */
const patienceMs = 70_000;

/** Runs the jobs in order on a worker, which is replaced if it dies or gets stuck. */
export class WorkerLane implements Lane {
  readonly #script: string | URL;
  readonly #settings: WorkerSettings;
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  constructor(script: string | URL, settings: WorkerSettings) {
    this.#script = script;
    this.#settings = settings;
    this.#worker = this.#start();
  }

  run(job: Job): Promise<Reply> {
    const reply = this.#queue.then(() => this.#dispatch(job));
    this.#queue = reply.catch(() => {});
    return reply;
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#queue;
    await this.#worker?.terminate();
  }

  #start(): Worker {
    const worker = new Worker(this.#script, { workerData: this.#settings });
    const forget = (): void => {
      if (this.#worker === worker) this.#worker = undefined;
    };
    return worker.on("error", forget).on("exit", forget);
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
      const onReply = (reply: Reply): void => {
        finish();
        resolve(reply);
      };
      const onFault = (error: unknown): void => {
        finish();
        reject(new LedgerError(`the node's ${role} failed, and restarts: ${messageOf(error)}`));
      };
      const onExit = (): void => onFault("it gave no answer");
      const timeLimit = limits.milliseconds ?? defaultMilliseconds;
      const watchdog = setTimeout(() => void worker.terminate(), timeLimit + patienceMs);
      worker.on("message", onReply).on("error", onFault).on("exit", onExit).postMessage(job);
    });
  }
}
