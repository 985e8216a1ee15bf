// What has been entered becomes a local module at the end of the loaded file. It then sees all
// that the file sees, its own names hide the file's, and the one checker checks it.
import type { Build, GlobalId, ProjectModule, Variant } from "@jvx/compiler";
import { definitionOf } from "@jvx/compiler/project";
import type { Diagnostic, SourceModule, Span, Statement } from "@jvx/syntax";
import type { Reading } from "./input.ts";
import { readInput } from "./input.ts";

/** One text that was entered. Diagnostics know it by `file`. */
export interface Input {
  readonly file: string;
  readonly text: string;
}

/** One statement of an input, or the whole of one that is an expression. */
export interface Entry {
  readonly input: Input;
  readonly index: number;
  /** What it defines, and so which earlier entry it replaces. */
  readonly name: string | undefined;
}

/** No name that can be typed has brackets. */
const MODULE_NAME = "(repl)";
const EXPRESSION_NAME = "(input)";

export function entriesOf(input: Input, reading: Reading): Entry[] {
  if (reading.kind !== "statements") return [{ input, index: 0, name: undefined }];
  return reading.statements.map((statement, index) => {
    const name = "name" in statement && "text" in statement.name ? statement.name.text : undefined;
    return { input, index, name };
  });
}

export class Transcript {
  readonly module: ProjectModule;
  readonly tree: SourceModule;
  /** The module's text, then each input's. */
  readonly text: string;
  readonly #build: Build;
  readonly #offsets = new Map<Input, number>();
  readonly #statements = new Map<Entry, Statement>();

  constructor(build: Build, module: ProjectModule, entries: readonly Entry[]) {
    this.#build = build;
    this.module = module;
    let text = `${module.text}\n`;
    for (const input of new Set(entries.map((entry) => entry.input))) {
      const statements = statementsOf(readInput(input.text, module.file, text.length));
      this.#offsets.set(input, text.length);
      text += `${input.text}\n`;
      for (const entry of entries) {
        if (entry.input === input) this.#statements.set(entry, statements[entry.index]!);
      }
    }
    const span = { start: module.text.length + 1, end: text.length };
    const name = { text: MODULE_NAME, start: span.start, end: span.start };
    const statements = [...this.#statements.values()];
    const own: Statement = { kind: "module", name, statements, ...span };
    this.tree = { ...module.tree, statements: [...module.tree.statements, own], end: span.end };
    this.text = text;
  }

  /** The definition that an entered expression has become. */
  get expression(): GlobalId {
    return `${this.module.id}#${MODULE_NAME}.${EXPRESSION_NAME}`;
  }

  check(analyse = false): Variant {
    return this.#build.variantOf(this.module, this.tree, this.text, analyse);
  }

  entryAt(offset: number): Entry | undefined {
    return [...this.#statements].find(
      ([, { start, end }]) => start <= offset && offset <= end,
    )?.[0];
  }

  /** Moves the places in a diagnostic from the end of the module to the inputs that they mean. */
  relocate(diagnostic: Diagnostic): Diagnostic {
    const { fixes: _fixes, related = [], label, ...rest } = diagnostic;
    const isAboutInput = label?.includes(EXPRESSION_NAME) ?? true;
    return {
      ...rest,
      ...(!isAboutInput && { label: label!.replaceAll(`${MODULE_NAME}.`, "") }),
      ...this.#locate(diagnostic.file, diagnostic),
      related: related.map((it) => ({ ...it, ...this.#locate(it.file ?? diagnostic.file, it) })),
    };
  }

  #locate(file: string, { start, end }: Span): Span & { file: string } {
    const found = [...this.#offsets].findLast(([, offset]) => offset <= start);
    if (file !== this.module.file || !found) return { file, start, end };
    const [input, offset] = found;
    return { file: input.file, start: start - offset, end: end - offset };
  }
}

function statementsOf(reading: Reading): readonly Statement[] {
  if (reading.kind === "statements") return reading.statements;
  return reading.kind === "expression" ? [definitionOf(EXPRESSION_NAME, reading.expression)] : [];
}
