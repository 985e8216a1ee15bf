import type { Diagnostic, SourceModule, Statement } from "@jvx/syntax";
import { decodeSource, parseModule } from "@jvx/syntax";
import type { Host } from "./host.ts";
import { HostError } from "./host.ts";
import type { ImportSite } from "./import-errors.ts";
import { segmentsOfName } from "./import-errors.ts";
import { FILE_START, projectError } from "./manifest.ts";

interface Decoded {
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}

interface Parsed {
  readonly tree: SourceModule;
  readonly diagnostics: readonly Diagnostic[];
}

/** One content of a file. It is decoded and parsed only if no cached result makes that needless. */
export class SourceFile {
  readonly file: string;
  readonly digest: string;
  readonly #content: Uint8Array | string;
  #decoded: Decoded | undefined;
  #parsed: Parsed | undefined;

  constructor(file: string, content: Uint8Array | string, digest: string) {
    this.file = file;
    this.#content = content;
    this.digest = digest;
  }

  get decoded(): Decoded {
    const content = this.#content;
    return (this.#decoded ??=
      typeof content === "string"
        ? { text: content, diagnostics: [] }
        : decodeSource(content, this.file));
  }

  get parsed(): Parsed {
    return (this.#parsed ??= parseModule(this.decoded.text, this.file));
  }

  /** Lets the tree go; a large project's trees would double its memory. */
  forgetTree(): void {
    this.#parsed = undefined;
  }
}

/** The file, why it cannot be read, or `undefined` if there is none. */
export function readSource(host: Host, file: string): SourceFile | Diagnostic | undefined {
  try {
    const bytes = host.readFile(file);
    return bytes && new SourceFile(file, bytes, host.digest(bytes));
  } catch (error) {
    if (error instanceof HostError) return unreadableFile(file, error.message);
    throw error;
  }
}

export function unreadableFile(file: string, reason: string): Diagnostic {
  return projectError("package/unreadable-file", file, FILE_START, `cannot read this: ${reason}`);
}

/** Those of local modules too, in source order. */
export function importSites({ statements }: Pick<SourceModule, "statements">): ImportSite[] {
  const sites: ImportSite[] = [];
  const pending: (readonly Statement[])[] = [statements];
  for (const block of pending) {
    for (const statement of block) {
      if (statement.kind === "module") pending.push(statement.statements);
      else if (statement.kind === "type") pending.push(statement.members ?? []);
      else if (statement.kind === "import") {
        const { start, end } = statement.module;
        sites.push({ path: segmentsOfName(statement.module), start, end });
      }
    }
  }
  return sites.sort((left, right) => left.start - right.start);
}
