import type {
  Build,
  EvaluateEntryOptions,
  GlobalId,
  ProjectModule,
  ProjectOptions,
  Variant,
} from "@jvx/compiler";
import { compileEntry, evaluateEntry } from "@jvx/compiler";
import { importSites } from "@jvx/compiler/project";
import type { Referent, Type, VisibleName } from "@jvx/compiler/query";
import { moduleOf, pathOf, typeOf } from "@jvx/compiler/query";
import type { Noun } from "@jvx/nock";
import { bytesToAtom, jam, printNoun } from "@jvx/nock";
import type { Diagnostic, Span } from "@jvx/syntax";
import type { Declaration } from "./declarations.ts";
import { declarationAt, moduleAt, plainText, sourceOf } from "./declarations.ts";
import { readInput } from "./input.ts";
import type { Entry, Input } from "./transcript.ts";
import { entriesOf, Transcript } from "./transcript.ts";
import { Workspace } from "./workspace.ts";

/** The answer to an input. After an error, the session is as it was before. */
export interface Reply {
  /** What to print, if anything. */
  readonly text?: string | undefined;
  /** `Session.textOf` has the texts that they point into. */
  readonly errors?: readonly Diagnostic[];
  /** Earlier definitions that no longer check, and so are gone. */
  readonly forgotten?: readonly string[];
}

/** Options of `Session.enter`. */
export interface EnterOptions extends EvaluateEntryOptions {
  /** Takes the value of an expression, for a caller that would show it in another way. */
  readonly onValue?: ((type: Type, noun: Noun) => void) | undefined;
}

/** A value to give a name to. */
export interface Binding {
  readonly name: string;
  /** As Juvix. */
  readonly type: string;
  readonly noun: Noun;
}

interface State {
  readonly workspace: Workspace;
  readonly build: Build;
  readonly module: ProjectModule;
  readonly entries: readonly Entry[];
}

interface Scope {
  readonly transcript: Transcript;
  readonly variant: Variant;
}

const MAX_NOCK_LENGTH = 1_000_000;

/** What makes a value out of a noun, which Juvix has no literal for. */
const DECODER = `module Bound';
  import Juvix.Builtin.V1 open;
  builtin anoma-decode axiom decode : {A : Type} -> Nat -> A;
  argumentOf {A B} (_ : A -> B) (jammed : Nat) : A := decode jammed;
end;`;

/**
 * Definitions and expressions, entered one after another in the scope of a file. Call `load` first.
 *
 * @example
 * const session = new Session({ host, libraries }, "/app");
 * session.load();
 * session.enter("double (n : Nat) : Nat := 2 * n");
 * session.enter("double 21").text; // "42"
 */
export class Session {
  readonly #options: ProjectOptions;
  readonly #directory: string;
  readonly #inputs = new Map<string, string>();
  readonly #scopes = new WeakMap<State, Scope>();
  /** The last that was asked for, even if it has errors: that is the one to reload. */
  #wanted: Workspace | undefined;
  #loaded: State | undefined;

  /** `directory` decides the project while no file is loaded. */
  constructor(options: ProjectOptions, directory: string) {
    this.#options = options;
    this.#directory = directory;
  }

  /** The folder of the project that inputs can import from. */
  get root(): string {
    return this.#state.workspace.project.root;
  }

  /** The loaded file and all that inputs have imported, without what has been entered. */
  get build(): Build {
    return this.#state.build;
  }

  get isLoaded(): boolean {
    return this.#loaded !== undefined;
  }

  /** The text of an input or a file that an error points into. */
  textOf(file: string): string | undefined {
    return this.#inputs.get(file) ?? this.#wanted?.project.textOf(file);
  }

  /** Starts afresh in a file's scope, or with no file in the prelude's. */
  load(file?: string, { prelude = true } = {}): Reply {
    this.#wanted = new Workspace(this.#options, this.#directory, file, prelude);
    const reply = this.#settle(this.#wanted, [], []);
    if (!reply.errors || this.#loaded) return reply;
    // There must be some scope to work in while the file is being mended.
    const fallBack = (withPrelude: boolean): Reply =>
      this.#settle(new Workspace(this.#options, this.#directory, undefined, withPrelude), [], []);
    const isOnlyPrelude = file === undefined;
    if (isOnlyPrelude || fallBack(prelude).errors) fallBack(false);
    return isOnlyPrelude && this.#loaded ? {} : reply;
  }

  /** Reads the files again, and keeps each entered definition that still checks. */
  reload(): Reply {
    return this.#settle(this.#wanted ?? this.#state.workspace, this.#state.entries, []);
  }

  /** Evaluates an expression, or adds statements. A definition replaces one of the same name. */
  enter(text: string, options: EnterOptions = {}): Reply {
    const input = this.#record(text);
    const reading = readInput(text, input.file);
    if (reading.kind === "error") return { errors: reading.diagnostics };
    if (reading.kind === "expression") {
      return this.#withExpression(input, ({ variant, transcript }) => {
        const result = evaluateEntry(variant, transcript.expression, options);
        if (!result.ok) return { errors: result.diagnostics };
        options.onValue?.(typeOf(variant.world, transcript.expression), result.noun);
        return { text: result.text };
      });
    }
    const added = entriesOf(input, reading);
    const names = new Set(added.map(({ name }) => name));
    const { workspace, entries } = this.#state;
    const kept = entries.filter(({ name }) => name === undefined || !names.has(name));
    const known = importsOf(added).length > 0 ? undefined : this.#state;
    // A definition takes the old one's place if it can, as uses before it would decide its type.
    // It cannot if it needs an instance or an import that came later.
    const place = entries.findIndex((entry) => !kept.includes(entry));
    if (place >= 0) {
      const reply = this.#settle(workspace, kept.toSpliced(place, 0, ...added), added, known);
      if (!reply.errors) return reply;
    }
    return this.#settle(workspace, [...kept, ...added], added, known);
  }

  typeOf(text: string): Reply {
    const show = ({ variant }: Scope, id: GlobalId): Reply => ({
      text: typeOf(variant.world, id).text,
    });
    // As an expression, a polymorphic name would have its type variables filled in.
    const id = this.#globalNamed(text);
    if (id !== undefined) return show(this.#scope, id);
    return this.#withExpression(this.#record(text), (it) => show(it, it.transcript.expression));
  }

  /** The program that `jvx compile` would make of an expression. */
  nockOf(text: string): Reply {
    return this.#withExpression(this.#record(text), ({ variant, transcript }) => {
      const result = compileEntry(variant, transcript.expression);
      if (!result.ok) return { errors: result.diagnostics };
      return { text: printNoun(result.program, { maxLength: MAX_NOCK_LENGTH }) };
    });
  }

  /** The source of a name's definition. */
  definitionOf(name: string): Reply {
    return this.#withDeclaration(name, ({ span }, text) => sourceOf(text, span));
  }

  /** The Judoc of a name. */
  documentationOf(name: string): Reply {
    return this.#withDeclaration(name, ({ doc }) =>
      doc ? plainText(doc) : `\`${name}\` has no documentation.`,
    );
  }

  /** The names in scope that begin with a word, which may be qualified. */
  complete(word: string): string[] {
    const qualifier = word.slice(0, word.lastIndexOf(".") + 1);
    const names = this.#namesAfter(qualifier).map(
      ({ name, referent }) => `${qualifier}${name}${referent.kind === "module" ? "." : ""}`,
    );
    const isOffered = (name: string): boolean =>
      name.startsWith(word) && !/^(?:\(|Bound')/.test(name);
    return [...new Set(names.filter(isOffered))].sort();
  }

  /** Defines each argument of a call to `callee` under its name. */
  bindArguments(callee: string, bindings: readonly Binding[]): Reply {
    if (bindings.length === 0) return {};
    let reply = this.enter(DECODER);
    let call = callee;
    for (const { name, type, noun } of bindings) {
      if (reply.errors) break;
      const jammed = bytesToAtom(jam(noun));
      // The callee knows the type even if its name is not in scope, unless it is polymorphic.
      reply = this.enter(`${name} := Bound'.argumentOf (${call}) ${jammed}`);
      if (reply.errors) reply = this.enter(`${name} : ${type} := Bound'.decode ${jammed}`);
      call += ` ${name}`;
    }
    return reply;
  }

  get #state(): State {
    if (!this.#loaded) throw new TypeError("the session has not been loaded");
    return this.#loaded;
  }

  /** The current scope, with what names mean in it. */
  get #scope(): Scope {
    const state = this.#state;
    let scope = this.#scopes.get(state);
    if (!scope) {
      const transcript = new Transcript(state.build, state.module, state.entries);
      this.#scopes.set(state, (scope = { transcript, variant: transcript.check(true) }));
    }
    return scope;
  }

  #record(text: string): Input {
    const file = `<input ${this.#inputs.size + 1}>`;
    this.#inputs.set(file, text);
    return { file, text };
  }

  /** Makes these the session's entries, if `added` check. Any other that does not is dropped. */
  #settle(
    workspace: Workspace,
    wanted: readonly Entry[],
    added: readonly Entry[],
    known?: State,
  ): Reply {
    let entries = wanted;
    const imports = importsOf(entries);
    const checked = known
      ? { ok: true as const, ...known }
      : workspace.check(imports.map(({ name }) => name));
    if (!checked.ok) {
      const errors = checked.errors.map(({ error, missing }): Diagnostic => {
        const place = imports.find(({ name }) => name === missing)?.place;
        return place ? { ...error, ...place, fixes: [] } : error;
      });
      return { errors };
    }

    const { build, module } = checked;
    const forgotten: string[] = [];
    while (entries.length > 0) {
      const transcript = new Transcript(build, module, entries);
      const errors = errorsOf(transcript.check());
      if (errors.length === 0) break;
      const entryOf = ({ start }: Diagnostic): Entry | undefined => transcript.entryAt(start);
      const fatal = errors.filter((error) => {
        const entry = entryOf(error);
        return entry === undefined || added.includes(entry);
      });
      if (fatal.length > 0) return { errors: fatal.map((error) => transcript.relocate(error)) };
      const stale = new Set(errors.map(entryOf));
      forgotten.push(...[...stale].flatMap((entry) => entry?.name ?? []));
      entries = entries.filter((entry) => !stale.has(entry));
    }
    this.#loaded = { workspace, build, module, entries };
    return forgotten.length > 0 ? { forgotten } : {};
  }

  #withExpression(input: Input, action: (scope: Scope) => Reply): Reply {
    const reading = readInput(input.text, input.file);
    if (reading.kind === "error") return { errors: reading.diagnostics };
    if (reading.kind !== "expression") return refusal(input, "expected an expression");
    const { build, module, entries } = this.#state;
    const transcript = new Transcript(build, module, [...entries, ...entriesOf(input, reading)]);
    const variant = transcript.check();
    const reply = variant.hasErrors
      ? { errors: errorsOf(variant) }
      : action({ transcript, variant });
    return reply.errors ? { errors: reply.errors.map((it) => transcript.relocate(it)) } : reply;
  }

  #withDeclaration(name: string, show: (found: Declaration, text: string) => string): Reply {
    const global = this.#globalNamed(name);
    const id = global ?? this.#moduleNamed(name);
    if (id === undefined) {
      const input = this.#record(name);
      return this.#withExpression(input, () => refusal(input, "expected a single name"));
    }
    const { transcript, variant } = this.#scope;
    const [home, path] = id.includes("#") ? [moduleOf(id), pathOf(id).split(".")] : [id, []];
    const mayBeEntered = home === transcript.module.id && path.length > 0;
    const { tree, text } = mayBeEntered ? transcript : this.#state.build.module(home)!;
    const found = global
      ? declarationAt(tree.statements, variant.world.global(global).start)
      : moduleAt(tree, path);
    return found ? { text: show(found, text) } : {};
  }

  #globalNamed(text: string): GlobalId | undefined {
    for (const referent of this.#referentsOf(text)) {
      if (referent.kind !== "module" && referent.kind !== "fixity" && "id" in referent)
        return referent.id;
    }
    return undefined;
  }

  #moduleNamed(text: string): string | undefined {
    const { name, id } = this.#state.module;
    return text.trim() === name
      ? id
      : this.#referentsOf(text).find((it) => it.kind === "module")?.id;
  }

  #referentsOf(text: string): Referent[] {
    const written = text.trim().replace(/^\(\s*(\S+)\s*\)$/, "$1");
    const qualifier = written.slice(0, written.lastIndexOf(".") + 1);
    return this.#namesAfter(qualifier)
      .filter(({ name }) => qualifier + name === written)
      .map(({ referent }) => referent);
  }

  /** `qualifier` is empty, or ends in a dot. */
  #namesAfter(qualifier: string): readonly VisibleName[] {
    const { transcript, variant } = this.#scope;
    const path = qualifier.split(".").slice(0, -1);
    return variant.analysis?.namesAt(transcript.text.length, path) ?? [];
  }
}

function errorsOf({ diagnostics }: Variant): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === "error");
}

function refusal({ file, text }: Input, message: string): Reply {
  const span = { start: 0, end: text.length };
  return {
    errors: [{ severity: "error", code: "syntax/unexpected-token", message, file, ...span }],
  };
}

function importsOf(entries: readonly Entry[]): { name: string; place: Span & { file: string } }[] {
  return entries.flatMap(({ input: { text, file }, index }) => {
    const reading = text.includes("import") ? readInput(text, file) : undefined;
    if (reading?.kind !== "statements") return [];
    const sites = importSites({ statements: reading.statements.slice(index, index + 1) });
    return sites.map(({ path, start, end }) => ({
      name: path.join("."),
      place: { file, start, end },
    }));
  });
}
