// What a program takes, as plain JSON that can be kept beside the compiled program.
import type { Build, GlobalId } from "@jvx/compiler";
import type { Type } from "@jvx/compiler/query";
import { moduleOf, typeOf, wrappedBy } from "@jvx/compiler/query";
import type { FunctionDefinition, Judoc, Parameters, Span } from "@jvx/syntax";
import { parameterGroups, sectionsOf } from "@jvx/syntax";
import { applibName } from "../applib.ts";

/** How the value of a named argument is read. What no role reads is a Juvix expression. */
export type Role =
  /** Applib's `Identity`, with its secret key. */
  | "identity"
  | "public-key"
  | "resource"
  | "root"
  /** A `Nat` named `seed`. */
  | "seed"
  | "natural"
  | "string"
  | "other";

/** A parameter that exists at run time. */
export interface Parameter {
  readonly name: string | undefined;
  /** As Juvix. */
  readonly type: string;
  readonly role: Role;
  /** What its noun stands for, if that is one atom, perhaps in wrappers such as `Label`. */
  readonly atom: "number" | "text" | undefined;
  /** The source of its default value. */
  readonly defaultValue: string | undefined;
}

/** A checked definition that a program starts from. */
export interface EntryPoint {
  readonly build: Build;
  readonly entry: GlobalId;
}

/** The Judoc of an entry point, as plain text on one line each. */
export interface EntryDocumentation {
  readonly summary: string;
  /** By the parameter's name. */
  readonly parameters: ReadonlyMap<string, string>;
}

const ROLES = new Map<string | undefined, Role>([
  ["Identity", "identity"],
  ["ExternalIdentity", "public-key"],
  ["Resource", "resource"],
  ["CommitmentRoot", "root"],
]);

export function roleOf(type: Type, name?: string): Role {
  if (type.builtin === "nat") return name === "seed" ? "seed" : "natural";
  return type.builtin === "string" ? "string" : (ROLES.get(applibName(type)) ?? "other");
}

function atomOf(type: Type): Parameter["atom"] {
  const seen = new Set<GlobalId | undefined>();
  for (let it: Type | undefined = type; it && !seen.has(it.head); it = wrappedBy(it)) {
    if (it.builtin === "string") return "text";
    if (["nat", "int", "byte", "field"].includes(it.builtin ?? "")) return "number";
    seen.add(it.head);
  }
  return undefined;
}

/** The parameters of an entry point, in the order in which its program takes them. */
export function parametersOf(source: EntryPoint): Parameter[] {
  const { world } = source.build;
  const declared = world.global(source.entry).parameters;
  const parameters: Parameter[] = [];
  let { form } = typeOf(world, source.entry);
  for (let index = 0; form.kind === "function"; index++, form = form.result().form) {
    if (form.passing === "erased") continue;
    const { name, defaultValue } = declared[index] ?? {};
    const written = defaultValue === undefined ? undefined : groupOf(source, name)?.defaultValue;
    parameters.push({
      name,
      type: form.parameter.text,
      role: roleOf(form.parameter, name),
      atom: atomOf(form.parameter),
      defaultValue: written && textOf(source).slice(written.start, written.end),
    });
  }
  return parameters;
}

/** What the Judoc of an entry point says of it and of its parameters. */
export function documentationOf(source: EntryPoint): EntryDocumentation {
  const text = textOf(source);
  const definition = syntaxOf(source);
  const sections = (doc: Judoc | undefined): ReturnType<typeof sectionsOf> =>
    doc ? sectionsOf(text, doc) : [];
  const join = (lines: readonly Span[]): string =>
    lines
      .map(({ start, end }) => text.slice(start, end))
      .join(" ")
      .replace(/(?<![\p{L}\p{N})]);(\S[^;]*);/gu, "`$1`")
      .replace(/\s+/g, " ")
      .trim();
  const prose = (doc: Judoc | undefined): string =>
    join(sections(doc).flatMap((it) => (it.kind === "text" ? it.lines : [])));

  const parameters = new Map<string, string>();
  for (const { names, doc } of definition ? parameterGroups(definition) : []) {
    if (doc) for (const name of names) parameters.set(name.text, prose(doc));
  }
  for (const section of sections(definition?.doc)) {
    if (section.kind === "param") parameters.set(section.name.text, join(section.lines));
  }
  return { summary: prose(definition?.doc), parameters };
}

/** Where a parameter is declared. */
export function groupOf(source: EntryPoint, name: string | undefined): Parameters | undefined {
  const definition = syntaxOf(source);
  const groups = definition ? parameterGroups(definition) : [];
  return groups.find(({ names }) => names.some(({ text }) => text === name));
}

function syntaxOf({ build, entry }: EntryPoint): FunctionDefinition | undefined {
  const { start } = build.world.global(entry);
  return build
    .module(moduleOf(entry))
    ?.tree.statements.filter((it) => it.kind === "function")
    .find(({ name }) => name.start === start);
}

function textOf({ build, entry }: EntryPoint): string {
  return build.module(moduleOf(entry))?.text ?? "";
}
