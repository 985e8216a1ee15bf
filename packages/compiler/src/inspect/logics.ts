// The logics that a project defines, and which of them a resource on a ledger holds.
import { atomToBytes, bytesToAtom, cue, CueError, edit, isCell, jam, NockCrash } from "@jvx/nock";
import type { Atom, Noun } from "@jvx/nock";
import { anomaJets, callClosure } from "@jvx/runtime";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { append } from "../common/collections.ts";
import { pathOf, qualifiedName, type GlobalId } from "../common/ids.ts";
import { subtermsOf } from "../core/free-levels.ts";
import type { Value } from "../core/terms.ts";
import { Compilation, type CompilationOptions } from "../emit/compilation.ts";
import { CAPTURED } from "../emit/formulas.ts";
import type { Erased } from "../model/erased.ts";
import type { StoredFunction } from "../model/module.ts";
import type { World } from "../model/world.ts";
import type { Build } from "../project/build.ts";
import { typeOf } from "../query/type.ts";
import { Closures, instantiate, isInstance, type Template } from "../twin/closures.ts";
import { exchange } from "../twin/twin.ts";
import { Flow } from "./flow.ts";

/** A logic that a project defines. */
export interface DefinedLogic {
  /** Such as `Token.Coin.logic`. A second logic within that definition is `Token.Coin.logic (2)`. */
  readonly name: string;
  readonly definition: GlobalId;
  /** The offset of the definition in its module. */
  readonly at: number;
  /** False if it holds values that are known only at run time, and so stands for many logics. */
  readonly isExact: boolean;
  /** One of the `logicHashes` of a resource's logic: `exact` if `isExact`, and else `code`. */
  readonly hash: string;
  /** In bytes, without any values that are known only at run time. */
  readonly size: number;
}

/** SHA-256 hashes in hexadecimal. They are stored, so no release changes them. */
export interface LogicHashes {
  /** Of its bytes. */
  readonly exact: string;
  /** Of the closure with 0 at axis 14, where one that captures values holds them. */
  readonly code: string;
}

/** What a `Resource.logic` can be known by, without its source. */
export function logicHashes(logic: Atom): LogicHashes {
  const exact = hashOf(atomToBytes(logic));
  const blank = edit(closureIn(logic) ?? 0, CAPTURED, 0);
  return { exact, code: blank === undefined ? exact : hashOf(jam(blank, "anoma")) };
}

/** The noun that a `Resource.logic` holds, if it is a jam at all. */
export function closureIn(logic: Atom): Noun | undefined {
  try {
    return cue(atomToBytes(logic));
  } catch (error) {
    if (error instanceof CueError) return undefined;
    throw error;
  }
}

function hashOf(bytes: Uint8Array): string {
  return bytesToHex(sha256(bytes));
}

interface Found {
  readonly logic: DefinedLogic;
  readonly template: Template | undefined;
  readonly bytes: Atom;
}

/** A constant that takes longer to work out is listed by its code alone. */
const GAS_FOR_A_CONSTANT = 50_000_000;

/**
 * The logics of a build without errors: each definition that gives a `Logic`, and each function
 * that is given to `Logic.mk` elsewhere. They are compiled when first asked for.
 *
 * @example new Logics(project.check()).find(resource.logic)?.name // "Token.Coin.logic"
 */
export class Logics {
  /** @internal */
  readonly closures: Closures;
  readonly #build: Pick<Build, "world" | "modules">;
  /** What each definition gives to `Logic.mk`. */
  readonly #wrapped = new Map<GlobalId, Value[]>();
  #found: readonly Found[] | undefined;
  #hasBuiltAll = false;

  constructor(
    build: Pick<Build, "world" | "modules">,
    options: Pick<CompilationOptions, "optimise" | "table"> = {},
  ) {
    this.#build = build;
    this.closures = new Closures(
      new Compilation(build.world, {
        ...options,
        target: "eval",
        onConstruct: (id, [field], { definition }) => {
          if (isLogicConstructor(id)) append(this.#wrapped, definition, field!);
        },
      }),
    );
  }

  /** Module by module, each after its imports. */
  get all(): DefinedLogic[] {
    return this.#search().map(({ logic }) => logic);
  }

  /** Which of them a `Resource.logic` is, whatever values it has captured. */
  find(logic: Atom): DefinedLogic | undefined {
    const found = this.#search();
    const exact = found.find((it) => it.logic.isExact && it.bytes === logic);
    const closure = exact ? undefined : closureIn(logic);
    if (closure === undefined || !isCell(closure)) return exact?.logic;
    return found.find((it) => !it.logic.isExact && isInstance(closure, it.template!))?.logic;
  }

  /**
   * The closure in a `Resource.logic`, made of this compilation's own cells wherever it has the
   * code, so that the table of spots and the twin know them.
   * @internal
   */
  adopt(logic: Atom): Noun | undefined {
    const { closures } = this;
    const closure = closureIn(logic);
    if (closure === undefined) return undefined;
    this.#search();
    // What it holds, or what it is if no `Logic.mk` shows that, may be any closure of the project.
    if (closures.recognise(closure)?.held !== 0 && !this.#hasBuiltAll) {
      this.#hasBuiltAll = true;
      for (const { id, body } of this.#definitions()) if (body) closures.entry(id, 0);
    }
    return exchange(closure, closures, new WeakMap(), (template) => template);
  }

  #definitions(): StoredFunction[] {
    return this.#build.modules.flatMap(({ checked }) =>
      checked.erased.functions.map(({ id }) => this.#build.world.definition(id)),
    );
  }

  #search(): readonly Found[] {
    return (this.#found ??= this.#definitions().flatMap((it) => this.#logicsIn(it)));
  }

  #logicsIn({ id, start, body }: StoredFunction): Found[] {
    const { world } = this.#build;
    const arity = body && arityOfLogic(world, id);
    if (body === undefined || (arity === undefined && !mentionsLogicConstructor(body))) return [];
    const describe = (closure: Noun, isExact: boolean, index = 0): Omit<Found, "template"> => {
      const bytes = jam(closure, "anoma");
      const name = `${qualifiedName(id)}${index ? ` (${index + 1})` : ""}`;
      const logic = { name, definition: id, at: start, isExact, hash: hashOf(bytes) };
      return { logic: { ...logic, size: bytes.length }, bytes: bytesToAtom(bytes) };
    };
    const constant = arity === 0 ? this.#valueOf(id) : undefined;
    if (constant !== undefined) return [{ ...describe(constant, true), template: undefined }];

    const { routines, graph } = this.closures.compilation;
    const flow = new Flow(graph);
    const entry = routines.lowerEntry(id, arity ?? 0);
    const closures = [
      ...(arity === undefined ? [] : flow.resultsOf(entry)),
      ...(this.#wrapped.get(id) ?? []).flatMap((value) => flow.closuresIn(value)),
    ];
    const templates = closures.map(({ routine, held }) => this.closures.template(routine, held));
    return [...new Set(templates)].map((template, index) => {
      return { ...describe(instantiate(template, 0), template.held === 0, index), template };
    });
  }

  #valueOf(id: GlobalId): Noun | undefined {
    try {
      const options = { gas: GAS_FOR_A_CONSTANT, jets: anomaJets() };
      return callClosure(this.closures.entry(id, 0), options).value;
    } catch (error) {
      if (error instanceof NockCrash) return undefined;
      throw error;
    }
  }
}

/** Applib has moved `Logic` between modules, and a project may bring a copy of its own. */
function isLogicConstructor(id: GlobalId): boolean {
  return /^Logic\.mk(Logic)?$/.test(pathOf(id));
}

/** How many arguments a definition takes before it gives a `Logic`, if that is what it gives. */
function arityOfLogic(world: World, id: GlobalId): number | undefined {
  const { parameters, result } = typeOf(world, id).signature;
  const type = result.head === undefined ? undefined : world.global(result.head);
  const isLogic = type?.kind === "type" && type.constructors.some(isLogicConstructor);
  return isLogic ? parameters.length : undefined;
}

function mentionsLogicConstructor(body: Erased): boolean {
  const terms = [body];
  for (const term of terms) {
    if (term.kind === "constructor" && isLogicConstructor(term.id)) return true;
    for (const part of subtermsOf(term)) terms.push(part);
  }
  return false;
}
