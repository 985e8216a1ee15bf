// What can be written where. The compiler says what a name means; these say where it comes from.
import { pathOf, type Referent } from "@jvx/compiler/query";
import type { Exposure, Import, Name, Open, Span } from "@jvx/syntax";
import { contains } from "./edits.ts";
import { partsOfName, type Module } from "./module.ts";

/** An `open`, or the `open` of an `import`. */
export interface Opening {
  readonly statement: Import | Open;
  readonly exposure: Span & Exposure;
  /** The id of what it brings into scope under a name. */
  brings(name: string, isModule: boolean): string | undefined;
}

/** Those that hold at a place, innermost block first. */
export function openingsAt(module: Module, at: Span): Opening[] {
  const { source } = module;
  const inLets = source.nodes("let").filter((node) => contains(node, at));
  return [...inLets.toReversed(), ...source.blocksAround(at)]
    .flatMap(({ statements }) => [...statements])
    .flatMap((statement): Opening[] => {
      if (statement.kind !== "import" && statement.kind !== "open") return [];
      const exposure = statement.kind === "open" ? statement : statement.open;
      const id = exposure && statement.start <= at.start && namespaceOf(module, statement);
      if (!exposure || !id) return [];
      const { symbols, modules } = module.world.namespace(id);
      const brings = (name: string, isModule: boolean): string | undefined => {
        const original = nameBefore(exposure, name, isModule);
        return (isModule ? modules : symbols).find((item) => item.name === original)?.id;
      };
      return [{ statement, exposure, brings }];
    });
}

export function namespaceOf(module: Module, { module: name }: Import | Open): string | undefined {
  // The name of an import is one occurrence; that of a local module may have a qualifier too.
  return module.idAt(name.last) ?? module.idAt(name);
}

/** The exported name that a selection lets through as `name`. */
function nameBefore({ selection }: Exposure, name: string, isModule: boolean): string | undefined {
  if (!selection) return name;
  const item = selection.items.find(
    (each) => each.isModule === isModule && (each.alias ?? each.name).text === name,
  );
  return selection.mode === "using" ? item?.name.text : item ? undefined : name;
}

/** What a name would mean at a place, if it is in scope. Of several meanings, any. */
export function lookUp(module: Module, at: Span, parts: readonly string[]): Referent | undefined {
  return module.analysis
    .namesAt(at.start, parts.slice(0, -1))
    .find(({ name, referent }) => name === parts.at(-1) && referent.kind !== "module")?.referent;
}

/** The global that a name would mean at a place, if it is in scope and has no rival. */
export function meaningOf(module: Module, at: Span, parts: readonly string[]): string | undefined {
  const referent = lookUp(module, at, parts);
  if (!referent || !("id" in referent)) return undefined;
  if (parts.length > 1) return referent.id;
  const opened = openingsAt(module, at).flatMap(({ brings }) => brings(parts[0]!, false) ?? []);
  const isOwn = referent.id.startsWith(`${module.setting.location.id}#`);
  const isClear = (isOwn || opened.length > 0) && opened.every((id) => id === referent.id);
  return isClear ? referent.id : undefined;
}

/** The names under which the imports above a place can qualify. */
export function importQualifiers(module: Module, at: Span): string[][] {
  return module.source
    .blocksAround(at)
    .flatMap(({ statements }) => statements)
    .flatMap((it) =>
      it.kind === "import" && it.end <= at.start ? [partsOfName(it.alias ?? it.module)] : [],
    );
}

/** The shortest way to write a global at a place, by way of the imports if need be. */
export function spell(module: Module, at: Span, id: string): string | undefined {
  const path = pathOf(id).split(".");
  const endings = path.map((_, index) => path.slice(index)).toReversed();
  const qualifiers = [[], module.setting.location.path, ...importQualifiers(module, at)];
  return qualifiers
    .flatMap((qualifier) => endings.map((ending) => [...qualifier, ...ending]))
    .find((parts) => meaningOf(module, at, parts) === id)
    ?.join(".");
}

export interface ConstructorInReach {
  readonly id: string;
  readonly type: string;
  /** With its type's module, and the qualifier that the name had. */
  readonly spelling: string;
}

/** The constructors that a name meant when each stood beside its type, and not within it. */
export function constructorsNamed(module: Module, name: Name): ConstructorInReach[] {
  const qualifier = partsOfName(name).slice(0, -1);
  const { text } = name.last;
  return module.analysis.namesAt(name.start, qualifier).flatMap(({ name: type, referent }) => {
    if (referent.kind !== "module" || !referent.id.includes("#")) return [];
    const found = module.world.namespace(referent.id).symbols.find((item) => item.name === text);
    const isOwn = found?.kind === "constructor" && pathOf(found.id).endsWith(`${type}.${text}`);
    return isOwn ? [{ id: found.id, type, spelling: [...qualifier, type, text].join(".") }] : [];
  });
}
