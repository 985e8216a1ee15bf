// The script of both workers. Requests are answered one at a time, in order.
import { openLibraries } from "@jvx/compiler/project";
import { unpack } from "../common/compression.ts";
import type { Reply, Request, Start } from "../common/messages.ts";
import { Language } from "./language.ts";
import { Runner } from "./runner.ts";
import { Sources } from "./sources.ts";

export interface Services {
  readonly language: Language;
  readonly runner: Runner;
}

declare const self: {
  onmessage: (event: { data: Start | Request }) => void;
  postMessage(reply: Reply): void;
};

async function start({ libraries }: Start): Promise<Services> {
  const archive = await unpack(libraries, "gzip");
  const sources = new Sources(openLibraries((from, to) => archive.slice(from, to)));
  return {
    language: new Language(sources),
    runner: new Runner(sources, (output) => self.postMessage({ output })),
  };
}

async function answer({ id, service, method, args }: Request): Promise<void> {
  try {
    const target = (await services)[service as keyof Services];
    self.postMessage({ id, value: await Reflect.get(target, method).apply(target, args) });
  } catch (error) {
    self.postMessage({ id, error: error instanceof Error ? error.message : String(error) });
  }
}

let services: Promise<Services>;
let queue = Promise.resolve();

self.onmessage = ({ data }) => {
  if ("libraries" in data) services = start(data);
  else queue = queue.then(() => answer(data));
};
