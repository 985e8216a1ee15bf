import type { Reply, Request, Start } from "../common/messages.ts";
import type { Services } from "../worker/main.ts";
import { notify } from "./dom.ts";

type Method = (...args: never[]) => unknown;
type Methods<Name extends keyof Services> = {
  [Key in keyof Services[Name]]: Extract<Services[Name][Key], Method>;
};

/** What a question ends with if its worker is stopped first. */
export class Stopped extends Error {}

/** For work that nobody waits for. It may be stopped; any other failure is shown. */
export function launch(work: unknown): void {
  Promise.resolve(work).catch((error: Error) => {
    if (!(error instanceof Stopped)) notify(`The playground failed: ${error.message}`);
  });
}

const SCRIPT = URL.createObjectURL(new Blob([jvxWorker], { type: "text/javascript" }));

/** A service in a worker of its own, which is started when it is first asked something. */
export class Remote<Name extends keyof Services> {
  /** Called when a new worker has been started, before the question that it is for. */
  onStart: (() => void) | undefined;
  onOutput: ((html: string) => void) | undefined;
  readonly #service: Name;
  readonly #waiting = new Map<
    number,
    { resolve(value: never): void; reject(error: Error): void }
  >();
  #worker: Worker | undefined;
  #lastId = 0;

  constructor(service: Name) {
    this.#service = service;
  }

  get isBusy(): boolean {
    return this.#waiting.size > 0;
  }

  ask<Key extends keyof Methods<Name> & string>(
    method: Key,
    ...args: Parameters<Methods<Name>[Key]>
  ): Promise<Awaited<ReturnType<Methods<Name>[Key]>>> {
    const worker = this.#worker ?? this.#start();
    const id = ++this.#lastId;
    worker.postMessage({ id, service: this.#service, method, args } satisfies Request);
    return new Promise((resolve, reject) => this.#waiting.set(id, { resolve, reject }));
  }

  stop(reason: Error = new Stopped()): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const { reject } of this.#waiting.values()) reject(reason);
    this.#waiting.clear();
  }

  #start(): Worker {
    const worker = (this.#worker = new Worker(SCRIPT, { name: this.#service }));
    worker.onmessage = ({ data }: MessageEvent<Reply>) =>
      worker === this.#worker && this.#receive(data);
    worker.onerror = ({ message }) => this.stop(new Error(message || "the worker did not start"));
    worker.postMessage({ libraries: jvxLibraries } satisfies Start);
    this.onStart?.();
    return worker;
  }

  #receive(reply: Reply): void {
    if ("output" in reply) return this.onOutput?.(reply.output);
    const waiting = this.#waiting.get(reply.id);
    this.#waiting.delete(reply.id);
    if ("error" in reply) waiting?.reject(new Error(reply.error));
    else waiting?.resolve(reply.value as never);
  }
}
