// The routines of a program, made on first reference and lowered from a queue, so that only what
// the entry point reaches is ever loaded.
import type { BuiltinName } from "../model/builtins.ts";
import { nameOf, type GlobalId } from "../common/ids.ts";
import { Builder } from "./builder.ts";
import type { Builtin, CodeName, Target, Writer } from "./builtins/builtin.ts";
import { builtins } from "./builtins/index.ts";
import type { Erased, ErasedFunction, ErasedProgram } from "../model/erased.ts";
import { Constructor } from "./layout.ts";
import { arityOf, lowerDefinition } from "./lower.ts";
import { Pool } from "./pool.ts";
import { remember } from "../common/remember.ts";
import type { Body, LocalOrigin, Origin, Refusal, Routine, Site, Value } from "./terms.ts";

export interface LoweringOptions {
  readonly target: Target;
  /** Is told of each value that a constructor builds. */
  readonly onConstruct?: (constructor: GlobalId, fields: readonly Value[], site: Site) => void;
}

export class Routines {
  readonly pool = new Pool();
  readonly options: LoweringOptions;
  /** Whether any of the code that has been lowered mentions `trace`. */
  mayTrace = false;
  readonly #program: ErasedProgram;
  /** By global id, or by the name of a builtin. */
  readonly #routines = new Map<string, Routine>();
  readonly #definitions = new Map<GlobalId, ErasedFunction>();
  readonly #constructors = new Map<GlobalId, Constructor>();
  readonly #locals = new Map<Erased, Routine>();
  readonly #localCounts = new Map<GlobalId, number>();
  readonly #unlowered: (readonly [Routine, () => Body])[] = [];

  constructor(program: ErasedProgram, options: LoweringOptions) {
    this.#program = program;
    this.options = options;
  }

  /** A routine that takes a tuple of `arity` arguments to the entry point, with all it reaches. */
  lowerEntry(entry: GlobalId, arity: number): Routine {
    const site = { definition: entry, offset: this.#definition(entry).start };
    const start = this.pool.routine({ arity: 1, site, role: "function" });
    const code = new Builder(this.pool);
    code.site = site;
    start.body = code.finish(code.invoke(this.global(entry), code.items(code.parameter(), arity)));
    this.#lowerAll();
    return start;
  }

  /** Lowered, with all that it reaches. A lambda in code that can never run has no routine. */
  routineOf(
    origin: Exclude<Origin, LocalOrigin> | Pick<LocalOrigin, "kind" | "definition" | "term">,
  ): Routine | undefined {
    let routine: Routine;
    if (origin.kind === "local") routine = this.global(origin.definition);
    else if (origin.kind === "builtin") routine = this.#builtinRoutine(origin.name);
    else if (origin.kind === "global") routine = this.global(origin.id);
    else routine = this.constructorRoutine(origin.id);
    this.#lowerAll();
    return origin.kind === "local" ? this.#locals.get(origin.term) : routine;
  }

  /** The routine of a lambda or a local function, whose body the caller lowers. */
  local(
    description: Pick<Routine, "arity" | "role"> & { site: Site },
    { term, captures }: Pick<LocalOrigin, "term" | "captures">,
  ): Routine {
    const { definition } = description.site;
    const ordinal = (this.#localCounts.get(definition) ?? 0) + 1;
    this.#localCounts.set(definition, ordinal);
    const origin = { kind: "local", definition, term, captures, ordinal } as const;
    const routine = this.pool.routine({ ...description, origin });
    this.#locals.set(term, routine);
    return routine;
  }

  constructorOf(id: GlobalId): Constructor {
    return remember(this.#constructors, id, () => new Constructor(this.#program.dataOf(id), id));
  }

  constructorRoutine(id: GlobalId): Routine {
    const constructor = this.constructorOf(id);
    return remember(this.#routines, id, () =>
      this.#written(constructor.arity, (code, fields) => constructor.build(code, fields), {
        origin: { kind: "constructor", id },
      }),
    );
  }

  /** The name of the definition's builtin, if that stands in for the definition on this target. */
  builtinOf(id: GlobalId): BuiltinName | undefined {
    const { builtin } = this.#definition(id);
    return builtin !== undefined && builtins.has(builtin) && this.#refusalOf(id) === undefined
      ? builtin
      : undefined;
  }

  /** For a projection, the position of its field and how many the record has. */
  fieldOf(id: GlobalId): { index: number; count: number } | undefined {
    const [constructor, index] = this.#definition(id).projects ?? [];
    if (constructor === undefined || index === undefined) return undefined;
    return { index, count: this.constructorOf(constructor).arity };
  }

  global(id: GlobalId): Routine {
    const builtin = this.builtinOf(id);
    if (builtin !== undefined) return this.#builtinRoutine(builtin);
    return remember(this.#routines, id, () => {
      const { body, start, isInstance, pragmas, builtin: refused } = this.#definition(id);
      const site = { definition: id, offset: start };
      const origin = { kind: "global", id } as const;
      const refusal = this.#refusalOf(id);
      if (body === undefined || refusal !== undefined) {
        const arity = builtins.get(refused)?.arity ?? 0;
        const marks = { origin, refusal, isOpaque: true };
        return this.#written(arity, (code) => code.crash(isAxiom(id)), marks);
      }
      const role = isInstance ? "instance" : "function";
      const inline = inlinePragma(pragmas?.["inline"]);
      const routine = this.pool.routine({ arity: arityOf(body), origin, site, role, inline });
      this.#unlowered.push([routine, () => lowerDefinition(this, site, body)]);
      return routine;
    });
  }

  /** Gives a builtin any number of arguments. */
  useBuiltin(code: Builder, name: CodeName, args: readonly Value[]): Value {
    const builtin = builtins.get(name)!;
    const { arity, isRoutine } = builtin;
    this.mayTrace ||= name === "trace";
    if (isRoutine || args.length < arity) return code.invoke(this.#builtinRoutine(name), args);
    return code.apply(this.#writeOut(code, builtin, args.slice(0, arity)), args.slice(arity));
  }

  #lowerAll(): void {
    for (const [routine, lower] of this.#unlowered) routine.body = lower();
    this.#unlowered.length = 0;
  }

  #builtinRoutine(name: CodeName): Routine {
    const builtin = builtins.get(name)!;
    return remember(this.#routines, name, () =>
      this.#written(builtin.arity, (code, args) => this.#writeOut(code, builtin, args), {
        origin: { kind: "builtin", name },
        inline: builtin.inline,
        isOpaque: builtin.refusal !== undefined,
      }),
    );
  }

  #writeOut(code: Builder, builtin: Builtin, args: readonly Value[]): Value {
    const writer: Writer = { code, use: (name, ...rest) => this.useBuiltin(code, name, rest) };
    return builtin.write(writer, ...args);
  }

  /** A routine of the compiler's own. */
  #written(
    arity: number,
    write: (code: Builder, args: Value[]) => Value,
    marks?: Pick<Routine, "origin" | "inline" | "refusal" | "isOpaque">,
  ): Routine {
    const routine = this.pool.routine({ arity, site: undefined, role: "function", ...marks });
    const code = new Builder(this.pool);
    this.#unlowered.push([routine, () => code.finish(write(code, code.freshParameters(arity)))]);
    return routine;
  }

  #refusalOf(id: GlobalId): Refusal | undefined {
    const { body, builtin: name } = this.#definition(id);
    const { target } = this.options;
    const builtin = builtins.get(name);
    if (builtin !== undefined) return builtin.refusal?.(nameOf(id), target);
    // `eval` runs a program with axioms for as long as it does not need one.
    if (body !== undefined || target === "eval") return undefined;
    const hint = "give it a definition, or keep it out of the code that `main` reaches";
    return { code: "compile/axiom", message: isAxiom(id), hint };
  }

  #definition(id: GlobalId): ErasedFunction {
    return remember(this.#definitions, id, () => this.#program.definition(id));
  }
}

function isAxiom(id: GlobalId): string {
  return `\`${nameOf(id)}\` is an axiom, so it has no code to run`;
}

/** A number asks for inlining at calls with that many arguments, and `case` under a `case`. */
function inlinePragma(value: unknown): boolean | undefined {
  if (value === false || value === "never") return false;
  return value === true || value === "always" ? true : undefined;
}
