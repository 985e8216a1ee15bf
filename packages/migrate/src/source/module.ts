import type { Build, ProjectModule, Variant } from "@jvx/compiler";
import type { Analysis, Referent, World } from "@jvx/compiler/query";
import type { Diagnostic, Edit, Name, Span } from "@jvx/syntax";
import type { Age } from "../age.ts";
import { applyEdits, contains } from "./edits.ts";
import { Source } from "./source.ts";

export interface Setting {
  /** Holds all that the module imports. */
  readonly build: Build;
  readonly location: ProjectModule;
  readonly age: Age;
  /** Some rule has already found the package in need of migration. */
  readonly isMigrating: boolean;
  /** Nothing that the module imports is missing, or has an error. */
  readonly areImportsSound: boolean;
}

/** A text of a module as today's compiler sees it. */
export class Module {
  readonly source: Source;
  readonly setting: Setting;
  #checked: Variant | undefined;
  #errors: readonly Diagnostic[] | undefined;
  #referents: Map<number, Referent[]> | undefined;

  /** Given `errors`, the text is checked again only if a rule asks what its names mean. */
  constructor(source: Source, setting: Setting, errors?: readonly Diagnostic[]) {
    this.source = source;
    this.setting = setting;
    this.#errors = errors;
  }

  get age(): Age {
    return this.setting.age;
  }

  get errors(): readonly Diagnostic[] {
    return (this.#errors ??= this.#variant.diagnostics.filter((it) => it.severity === "error"));
  }

  get analysis(): Analysis {
    return this.#variant.analysis!;
  }

  get world(): World {
    return this.#variant.world;
  }

  errorsOf(...codes: string[]): Diagnostic[] {
    return this.errors.filter(({ code }) => codes.includes(code));
  }

  hasErrorIn(span: Span): boolean {
    return this.errors.some((error) => contains(span, error));
  }

  /** The names at which errors of these codes stand. */
  namesWith(...codes: string[]): Name[] {
    return this.#namesAt(this.errorsOf(...codes));
  }

  /** The names that mean nothing here. Those in Judoc count once the package is being migrated. */
  get unknownNames(): Name[] {
    const inJudoc = this.setting.isMigrating
      ? this.#variant.diagnostics.filter(({ code }) => code === "doc/broken-reference")
      : [];
    return [
      ...this.namesWith("scope/unknown-name"),
      ...this.#namesAt(inJudoc).filter(({ last }) => !this.referentAt(last)),
    ];
  }

  /** What an identifier refers to, as a value, a type or a module. */
  referentAt({ start }: Span): Referent | undefined {
    return this.referentsAt(start).find(({ kind }) => kind !== "label");
  }

  /** The global or the module that an identifier refers to. */
  idAt(span: Span): string | undefined {
    const referent = this.referentAt(span);
    return referent && "id" in referent ? referent.id : undefined;
  }

  referentsAt(offset: number): readonly Referent[] {
    if (!this.#referents) {
      this.#referents = new Map();
      for (const { start, referent } of this.analysis.occurrences) {
        this.#referents.set(start, [...(this.#referents.get(start) ?? []), referent]);
      }
    }
    return this.#referents.get(offset) ?? [];
  }

  /** Where the variable that is bound at an identifier is used. */
  usesOf(binder: Span): Span[] {
    return this.analysis.occurrences.filter(
      ({ referent, isDeclaration }) =>
        !isDeclaration &&
        referent.kind === "local" &&
        this.analysis.locals[referent.index]?.start === binder.start,
    );
  }

  /** Whether the checker finds fewer errors after the edits. Types decide where names cannot. */
  isMendedBy(edits: readonly Edit[]): boolean {
    const edited = this.withEdits(edits);
    const parses = edited.source.syntaxErrors.length <= this.source.syntaxErrors.length;
    return parses && edited.errors.length < this.errors.length;
  }

  withEdits(edits: readonly Edit[]): Module {
    const { file, text } = this.source;
    return new Module(new Source(file, applyEdits(text, edits)), this.setting);
  }

  #namesAt(diagnostics: readonly Diagnostic[]): Name[] {
    if (diagnostics.length === 0) return [];
    const places = new Set(diagnostics.map(({ start, end }) => `${start} ${end}`));
    return this.source.names.filter(({ start, end }) => places.has(`${start} ${end}`));
  }

  get #variant(): Variant {
    const { build, location } = this.setting;
    return (this.#checked ??= build.variantOf(location, this.source.tree, this.source.text, true));
  }
}

export function partsOfName({ qualifier, last }: Name): string[] {
  return [...qualifier, last].map(({ text }) => text);
}
