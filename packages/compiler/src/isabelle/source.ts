// What the translation asks about the Juvix: checked bodies, and how they were written.
import type * as Syntax from "@jvx/syntax";
import type { PragmaValue } from "@jvx/syntax";
import { components } from "../common/components.ts";
import { isBundled, moduleOf, nameOf, type GlobalId, type ModuleId } from "../common/ids.ts";
import { remember } from "../common/remember.ts";
import type { Analysis } from "../model/analysis.ts";
import type { ConstructorGlobal, Global, TypeGlobal } from "../model/module.ts";
import { spineOf, subterms, telescopeOf, type Term } from "../model/term.ts";
import type { Build, ProjectModule } from "../project/build.ts";

export type Written =
  Syntax.FunctionDefinition | Syntax.Deriving | Syntax.Axiom | Syntax.TypeDefinition;

interface ModuleSource {
  readonly analysis: Analysis;
  /** By the start of their names. */
  readonly statements: ReadonlyMap<number, Written>;
  /** The labels of each named call, by the start of its callee. */
  readonly labels: ReadonlyMap<number, readonly string[]>;
}

/** The bundled instances that compare by structure without being derived. */
const STRUCTURAL = ["eqNatI", "eqIntI", "eqStringI", "eqListI"];

export function globalsIn(term: Term): GlobalId[] {
  return term.kind === "global" ? [term.id] : subterms(term).flatMap(globalsIn);
}

/** Whether this is `Type`, or the type of a function that gives one. */
export function isKind(type: Term): boolean {
  return telescopeOf(type).result.kind === "universe";
}

export class Source {
  readonly build: Build;
  readonly #modules = new Map<ModuleId, ModuleSource>();
  readonly #records = new Map<GlobalId, boolean>();

  constructor(build: Build) {
    this.build = build;
  }

  global(id: GlobalId): Global {
    return this.build.world.global(id);
  }

  bodyOf(id: GlobalId): Term | undefined {
    return this.#of(id).analysis.bodyOf(id);
  }

  /** Absent for what has no statement of its own, such as a projection or a default. */
  statementOf(id: GlobalId): Written | undefined {
    return this.#of(id).statements.get(this.global(id).start);
  }

  pragmasOf(id: GlobalId): Readonly<Record<string, PragmaValue>> {
    return this.statementOf(id)?.pragmas?.values ?? {};
  }

  /** In the order written, if the reference that starts there, in `owner`, is a named call. */
  labelsAt(owner: GlobalId, start: number): readonly string[] | undefined {
    return this.#of(owner).labels.get(start);
  }

  /** The ids that its projections have, or would have. */
  fieldsOf({ data, parameters }: ConstructorGlobal): GlobalId[] {
    return parameters
      .slice(this.global(data).parameters.length)
      .map(({ name }) => `${data}.${name}`);
  }

  /** The constructor from which a projection reads. */
  projectedBy(id: GlobalId): ConstructorGlobal | undefined {
    const owner = id.slice(0, -nameOf(id).length - 1);
    const data = this.build.world.module(moduleOf(id)).globals.find((it) => it.id === owner);
    const [only, second] = data?.kind === "type" ? this.constructorsOf(data) : [];
    return only?.isRecord && !second && this.fieldsOf(only).includes(id) ? only : undefined;
  }

  constructorsOf({ constructors }: TypeGlobal): ConstructorGlobal[] {
    return constructors.map((id) => this.global(id) as ConstructorGlobal);
  }

  /** A record of HOL cannot be empty or recursive, so such a type is a datatype. */
  isRecord(id: GlobalId): boolean {
    return remember(this.#records, id, () => {
      const [only, second] = this.constructorsOf(this.global(id) as TypeGlobal);
      if (!only?.isRecord || second || this.fieldsOf(only).length === 0) return false;
      return !components([id], (it) =>
        this.#typesIn(it).filter((used) => moduleOf(used) === moduleOf(id)),
      ).at(-1)?.isCyclic;
    });
  }

  /** Whether an instance of `Eq` is HOL's `=`: derived, or of the basic types, all the way down. */
  isStructural(instance: Term, assumed = new Set<GlobalId>()): boolean {
    const { head, args } = spineOf(instance);
    if (head.kind !== "global" || !this.#comparesStructure(head.id, assumed)) return false;
    return args.every(
      ({ passing, term }) => passing === "erased" || this.isStructural(term, assumed),
    );
  }

  #comparesStructure(id: GlobalId, assumed: Set<GlobalId>): boolean {
    if (assumed.has(id) || (isBundled(moduleOf(id)) && STRUCTURAL.includes(nameOf(id))))
      return true;
    const body = this.statementOf(id)?.kind === "deriving" && this.bodyOf(id);
    if (!body) return false;
    assumed.add(id);
    const isInstance = (used: GlobalId): boolean =>
      this.build.world.module(moduleOf(used)).header.instances.some((it) => it.id === used);
    return globalsIn(body)
      .filter(isInstance)
      .every((used) => this.#comparesStructure(used, assumed));
  }

  #typesIn(id: GlobalId): GlobalId[] {
    const global = this.global(id);
    if (global.kind !== "type")
      return global.kind === "function" && global.unfolding ? globalsIn(global.unfolding) : [];
    const fields = this.constructorsOf(global).flatMap(({ type }) => telescopeOf(type).parameters);
    return fields.flatMap(({ domain }) => globalsIn(domain));
  }

  #of(id: GlobalId): ModuleSource {
    return remember(this.#modules, moduleOf(id), () => read(this.build.module(moduleOf(id))!));
  }
}

function read(module: ProjectModule): ModuleSource {
  const statements = new Map<number, Written>();
  const labels = new Map<number, readonly string[]>();
  const parts: object[] = [module.tree];
  for (const part of parts) {
    const node = part as Syntax.Statement | Syntax.Expression;
    if (node.kind === "named-call")
      labels.set(
        node.name.start,
        node.args.map(({ name }) => name.text),
      );
    if (
      node.kind === "function" ||
      node.kind === "deriving" ||
      node.kind === "axiom" ||
      node.kind === "type"
    ) {
      statements.set(node.name.start, node);
    }
    for (const [key, value] of Object.entries(part)) {
      if (typeof value === "object" && value !== null && key !== "pragmas") parts.push(value);
    }
  }
  return { analysis: module.analyse().analysis!, statements, labels };
}
