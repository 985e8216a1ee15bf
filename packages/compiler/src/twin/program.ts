// The twin's source: the real one, rewritten as it is asked for.
//
// Types are gone at run time, so a probe in a polymorphic function cannot tell what it reports.
// Such a function is copied once for each list of types that it is used at.
import { globalId, type GlobalId } from "../common/ids.ts";
import { remember } from "../common/remember.ts";
import { builtins } from "../core/builtins/index.ts";
import type { Annotations } from "../model/annotations.ts";
import type { BuiltinName } from "../model/builtins.ts";
import type { DataShape, Erased, ErasedFunction, ErasedProgram } from "../model/erased.ts";
import type { Evaluator } from "../model/evaluator.ts";
import { mayTraceAnyType, type StoredFunction } from "../model/module.ts";
import type { Term } from "../model/term.ts";
import type { Environment } from "../model/value.ts";
import type { World } from "../model/world.ts";
import { evaluatorOf } from "../query/show-value.ts";
import { Type } from "../query/type.ts";
import { PROBE, type Probe, type TraceProbe } from "./probes.ts";
import { applied, Rewriter, type Source } from "./rewriter.ts";

/** The probes that the user's own code gets. */
export interface Probing {
  /** Nothing for a definition that is not the user's, or that they did not write out. */
  annotated(id: GlobalId): { stored: StoredFunction; annotations: Annotations } | undefined;
  rewriterFor(program: TwinProgram, source: Source): Rewriter;
}

/** The checked modules, and any definitions that a tool has made up beside them. */
export interface Sources extends ErasedProgram {
  readonly world: World;
  definition(id: GlobalId): StoredFunction;
}

export function sourcesOf(world: World, added?: ReadonlyMap<GlobalId, Erased>): Sources {
  return {
    world,
    dataOf: (id) => world.dataOf(id),
    definition(id) {
      const body = added?.get(id);
      return body ? { id, start: 0, end: 0, body } : world.definition(id);
    },
  };
}

/** What a definition of the twin stands for. */
export type Original =
  | { readonly kind: "global"; readonly id: GlobalId; readonly types?: readonly Type[] }
  | { readonly kind: "builtin"; readonly name: BuiltinName };

/** A function may call itself at ever larger types. Past this, its values are shown as nouns. */
const MAX_COPIES = 16;

/** The builtins that can see a closure's bytes, with the argument that may hold one. */
const LEAVING: Partial<Record<BuiltinName, number>> = {
  "anoma-encode": 0,
  "anoma-sign": 0,
  "anoma-sign-detached": 0,
  "anoma-verify-detached": 1,
  "anoma-set-from-list": 0,
  "nockma-reify": 0,
};

const own = (name: string): GlobalId => globalId("base/(twin)", name);

const LIST: DataShape = {
  id: own("List"),
  constructors: [
    { id: own("nil"), tag: 1, fields: [] },
    { id: own("cons"), tag: 2, fields: ["noun", "noun"] },
  ],
};

export class TwinProgram implements ErasedProgram {
  /** By the number that each reports. */
  readonly probes: Probe[] = [];
  readonly world: World;
  readonly probing: Probing | undefined;
  readonly #sources: Sources;
  readonly #evaluator: Evaluator;
  readonly #definitions = new Map<GlobalId, ErasedFunction>();
  readonly #originals = new Map<GlobalId, Original>();
  /** For each function, its copies by their types. */
  readonly #copies = new Map<GlobalId, Map<string, GlobalId>>();

  constructor(sources: Sources, probing?: Probing) {
    this.world = sources.world;
    this.probing = probing;
    this.#sources = sources;
    this.#evaluator = evaluatorOf(sources.world);
    this.#definitions.set(own("scry"), { start: 0, end: 0, builtin: "anoma-get" });
  }

  definition(copy: GlobalId): ErasedFunction {
    return remember(this.#definitions, copy, () => this.#rewritten(copy));
  }

  dataOf(constructor: GlobalId): DataShape {
    const isOwn = LIST.constructors.some(({ id }) => id === constructor);
    return isOwn ? LIST : this.#sources.dataOf(constructor);
  }

  originalOf(id: GlobalId): Original {
    return this.#originals.get(id) ?? { kind: "global", id };
  }

  builtinOf(id: GlobalId): BuiltinName | undefined {
    const { builtin } = this.#sources.definition(id);
    return builtins.has(builtin) ? builtin : undefined;
  }

  mayTraceAnyType(id: GlobalId): boolean {
    return mayTraceAnyType(this.world.global(id));
  }

  evaluate(type: Term, types: Environment): Type {
    this.#evaluator.refuel();
    return new Type(this.world, this.#evaluator, this.#evaluator.evaluate(type, types));
  }

  /** The code that fires a probe, and gives the host's answer. */
  ask(probe: Probe, values: readonly Erased[]): Erased {
    const numbers = [PROBE, this.probes.push(probe) - 1].map((number): Erased => ({
      kind: "literal",
      type: "nat",
      value: String(number),
    }));
    const items = [...numbers, ...values];
    return applied(reference(own("scry")), [
      { kind: "list", nil: own("nil"), cons: own("cons"), items },
    ]);
  }

  /** What stands for `trace` where it is passed on as a function. */
  tracer(probe: TraceProbe): GlobalId {
    const id = own(`trace ${this.probes.length}`);
    return this.#standIn(id, "trace", ([value]) => {
      return { kind: "let", level: 1, value: this.ask(probe, [value!]), body: value! };
    });
  }

  /** What the twin calls in the place of a definition that is used at `types`. */
  counterpartOf(id: GlobalId, types: readonly Type[]): GlobalId {
    const builtin = this.builtinOf(id);
    if (builtin !== undefined) return this.#border(builtin) ?? id;
    if (types.length === 0) return id;
    const key = JSON.stringify(types.map(({ value }) => this.#evaluator.quote(value)));
    const copies = remember(this.#copies, id, () => new Map<string, GlobalId>());
    if (copies.size >= MAX_COPIES) return copies.get(key) ?? id;
    return remember(copies, key, () => {
      const copy = `${id}(copy ${copies.size + 1})`;
      this.#originals.set(copy, { kind: "global", id, types });
      return copy;
    });
  }

  /** A builtin through which closures leave the twin, or come back into it. */
  #border(name: BuiltinName): GlobalId | undefined {
    const leaving = LEAVING[name];
    if (leaving === undefined && name !== "anoma-decode") return undefined;
    const [id, plain] = [own(name), own(`plain ${name}`)];
    if (this.#definitions.has(id)) return id;
    this.#definitions.set(plain, { start: 0, end: 0, builtin: name });
    return this.#standIn(id, name, (args) =>
      leaving === undefined
        ? this.ask({ kind: "arriving" }, [applied(reference(plain), args)])
        : applied(
            reference(plain),
            args.with(leaving, this.ask({ kind: "leaving" }, [args[leaving]!])),
          ),
    );
  }

  #standIn(id: GlobalId, name: BuiltinName, write: (args: Erased[]) => Erased): GlobalId {
    const parameters = Array.from({ length: builtins.get(name)!.arity }, (_, level) => level);
    const body = write(parameters.map((level) => ({ kind: "variable", level })));
    this.#definitions.set(id, { start: 0, end: 0, body: { kind: "lambda", parameters, body } });
    this.#originals.set(id, { kind: "builtin", name });
    return id;
  }

  #rewritten(copy: GlobalId): ErasedFunction {
    const { id, types: given = [] } = this.originalOf(copy) as Original & { kind: "global" };
    const { stored = this.#sources.definition(id), annotations } =
      this.probing?.annotated(id) ?? {};
    const { body } = stored;
    if (!body || this.builtinOf(id)) return stored;
    const types = (annotations?.typeParameters.get(body) ?? stored.typeParameters ?? [])
      .slice(0, given.length)
      .reduce<Environment>(
        (outer, variable, index) => ({ id: variable, value: given[index]!.value, outer }),
        undefined,
      );
    const source = { stored, types, given, annotations };
    const rewriter = annotations
      ? this.probing!.rewriterFor(this, source)
      : new Rewriter(this, source);
    return { ...stored, body: rewriter.definition(body) };
  }
}

function reference(id: GlobalId): Erased {
  return { kind: "global", id, at: 0 };
}
