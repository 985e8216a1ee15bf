import {
  HostError,
  MemoryHost,
  type Checkout,
  type CheckoutRequest,
  type Host,
} from "@jvx/compiler";
import { decodeSource } from "@jvx/syntax";

/** A file that a migration rewrites. */
export interface Change {
  readonly file: string;
  readonly before: string;
  readonly after: string;
  /** At how many places each rule applied, by its name. */
  readonly rules: ReadonlyMap<string, number>;
}

/** The files of a host with a migration's changes laid over them. Nothing is written. */
export class Draft {
  readonly host: MemoryHost;
  /** The host as it is. */
  readonly beneath: Host;
  #changes = new Map<string, Change>();

  constructor(beneath: Host) {
    this.beneath = beneath;
    const checkouts = new Map<string, Checkout>();
    const base = new MemoryHost({}, beneath);
    // A migration checks many times, and should ask git once for what a ref means.
    const quiet = Object.assign(new MemoryHost({}, beneath), {
      writeFile: (file: string, text: string): void => {
        if (file.endsWith(".lock.yaml")) this.host.set(file, text);
      },
      checkout(request: CheckoutRequest): Checkout {
        const key = JSON.stringify([request.from, request.url, request.ref]);
        if (!checkouts.has(key)) checkouts.set(key, base.checkout(request));
        return checkouts.get(key)!;
      },
    });
    this.host = new MemoryHost({}, quiet);
  }

  get changes(): Change[] {
    return [...this.#changes.values()].filter(({ before, after }) => before !== after);
  }

  /** Nothing if the file is missing, or is not text. */
  read(file: string): string | undefined {
    return this.#changes.get(file)?.after ?? readText(this.beneath, file);
  }

  write(file: string, after: string, rule?: string, places = 1): void {
    const earlier = this.#changes.get(file);
    const rules = new Map(earlier?.rules);
    if (rule) rules.set(rule, (rules.get(rule) ?? 0) + places);
    this.#changes.set(file, {
      file,
      before: earlier?.before ?? this.read(file) ?? "",
      after,
      rules,
    });
    this.host.set(file, after);
  }

  /** Gives a function that undoes whatever is written from now on. */
  mark(): () => void {
    const marked = new Map(this.#changes);
    return () => {
      for (const file of this.#changes.keys()) this.host.delete(file);
      for (const { file, after } of marked.values()) this.host.set(file, after);
      this.#changes = new Map(marked);
    };
  }
}

export function readBytes(host: Host, file: string): Uint8Array | undefined {
  try {
    return host.readFile(file);
  } catch (error) {
    // The check that follows a migration reports the file.
    if (error instanceof HostError) return undefined;
    throw error;
  }
}

export function readText(host: Host, file: string): string | undefined {
  const bytes = readBytes(host, file);
  const decoded = bytes && decodeSource(bytes, file);
  return decoded?.diagnostics.some(({ severity }) => severity === "error")
    ? undefined
    : decoded?.text;
}
