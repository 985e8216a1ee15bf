// Names that Isabelle takes, and that mean there what they meant in Juvix.
import { append } from "../common/collections.ts";
import { moduleOf, modulePathOf, pathOf, type GlobalId, type ModuleId } from "../common/ids.ts";
import type { Declaration } from "./hol.ts";

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** Of Isabelle's outer syntax, and of HOL's terms. */
const KEYWORDS = words(`
  abbreviation abbrevs also and apply assume assumes axiomatization back begin binder bnf bundle by case
  chapter checking class code_module coinductive consider constant constrains consts context corollary
  datatype declaration declare defer define defines definition div done dvd else end file finally find_theorems
  fix fixes for from fun function functions functor guess have help hence if imports in include includes
  inductive infix infixl infixr instance instantiation interpret interpretation is keywords lemma lemmas let
  locale method mod module_name monos moreover morphisms next nitpick notation note notes o obtain obtains of
  oops open oracle output overloaded overloading paragraph parametric pervasive prefer premises presume
  primrec print_state proof prop proposition private qed qualified quickcheck record rewrites section setup
  show shows sorry specification structure subclass subgoal subsection supply syntax term termination text
  then theorem theory thm thus translations try txt typ type_synonym typedecl typedef ultimately unchecked
  unfolding using value values when where with write ALL EX INF INT LEAST O OO PROP SIGMA SOME SUM SUP THE UN
  CONST Int Un TYPE`);

/** Constants of `Main` that are likely names for a variable. In a pattern one would be the constant. */
const CONSTANTS = words(`
  abs acc all append arg_max arg_min asym bij bind bot butlast card comp concat curry distinct divide dom drop
  dropWhile empty enumerate equiv even extract filter find finite fold foldl foldr fst gcd graph hd id image
  inf inj insert insort int integer inv inverse irrefl last lcm length less less_eq lex lfp list lists listset
  map max measure measures member min minus mono nat not nth nths null num numeral odd one partition plus
  power pred prod product ran range refl rel remdups remove1 replicate rev rotate set sgn size snd sort sorted
  splice split subset sum sup surj swap sym take takeWhile the times tl top total trans transpose uminus
  undefined union upt upto wf zero zip Ball Bex Collect Cons Domain False Field Id Image Inf Inl Inr Inter
  Let Max Min Nil None Not One Pair Pow Range Sigma Some Suc Sup The True UNIV Union`);

/** Those of `Main` that a module is likely to be called. */
const THEORIES =
  words(`Main HOL Pure Nat Int List Map Set Option String Fun Record Num Power Product_Type
  Sum_Type Relation Orderings Groups Rings Fields Lattices Filter Enum Random Predicate Parity Binomial
  Factorial GCD Transfer Lifting Quotient Typedef Inductive Extraction Wellfounded Meson Metis SAT SMT`);

const SYMBOLS: Readonly<Record<string, string>> = {
  "+": "plus",
  "-": "minus",
  "*": "times",
  "/": "slash",
  "=": "eq",
  "<": "lt",
  ">": "gt",
  "&": "and",
  "|": "bar",
  "!": "bang",
  "?": "query",
  $: "dollar",
  "%": "percent",
  "^": "hat",
  "~": "tilde",
  ":": "colon",
  ",": "comma",
};

export function identifier(name: string): string {
  const spelled = name
    .replace(/(?<=\w)[-.](?=\w)/g, "_")
    .replace(/[^\w']/gu, (it) => `_${SYMBOLS[it] ?? `u${it.codePointAt(0)!.toString(16)}`}_`)
    .replace(/_{2,}/g, "_")
    .replace(/^_|_$/g, "");
  const plain = /^[a-z]/i.test(spelled) ? spelled : `v${spelled && "_"}${spelled}`;
  return KEYWORDS.has(plain) ? `${plain}'` : plain;
}

/** The wish itself, or else the first of `x'`, `x'0`, `x'1`… that is free. */
export function firstFree(wish: string, isTaken: (name: string) => boolean): string {
  let name = wish;
  for (let count = -1; isTaken(name); count++) name = `${wish}'${count < 0 ? "" : count}`;
  return name;
}

interface Entry {
  readonly base: string;
  /** The type of a constructor or a selector. */
  readonly owner: GlobalId | undefined;
  readonly isType: boolean;
}

/** The names of all theories at once, since each may refer to any other. */
export class Names {
  readonly #theories = new Map<ModuleId, string>();
  readonly #entries = new Map<GlobalId, Entry>();
  readonly #constants = new Map<string, GlobalId[]>();
  readonly #types = new Map<string, GlobalId[]>();
  readonly #visible = new Map<ModuleId, ReadonlySet<ModuleId>>();

  constructor(
    imports: ReadonlyMap<ModuleId, readonly ModuleId[]>,
    declarations: readonly Declaration[],
  ) {
    for (const module of imports.keys()) {
      const visible = new Set([module]);
      for (const each of visible) imports.get(each)?.forEach((it) => visible.add(it));
      this.#visible.set(module, visible);

      const plain = identifier(modulePathOf(module)).replaceAll("'", "_theory");
      const taken = new Set([...this.#theories.values()].map((it) => it.toLowerCase()));
      let name = THEORIES.has(plain) ? `${plain}_Juvix` : plain;
      for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${plain}_${count}`;
      this.#theories.set(module, name);
    }
    for (const it of declarations) {
      this.#add(it.id, it.kind !== "function" && it.kind !== "constant", undefined);
      for (const member of "members" in it ? it.members : []) this.#add(member.id, false, it.id);
    }
  }

  theory(module: ModuleId): string {
    return this.#theories.get(module)!;
  }

  /** As it is declared. What `isabelle-ignore` left out is the user's to declare, under its own name. */
  base(id: GlobalId): string {
    return this.#entries.get(id)?.base ?? identifier(pathOf(id).replace(/^.*\.| .*/g, ""));
  }

  /** As `module` refers to it: qualified where its name alone could mean something else. */
  reference(id: GlobalId, module: ModuleId): string {
    const entry = this.#entries.get(id);
    if (!entry) return this.base(id);
    const { base, owner, isType } = entry;
    const rivals = this.#meanings(base, isType, module).filter((it) => it !== id);
    const isOwn = moduleOf(id) === module;
    const isClear = !rivals.some((it) => !isOwn || moduleOf(it) === module);
    if (isClear && !id.endsWith(" selector")) return base;
    if (owner !== undefined) return `${this.reference(owner, module)}.${base}`;
    return `${this.theory(moduleOf(id))}.${base}`;
  }

  /** One of HOL's own, such as `List.rev`. */
  given(name: string, isType: boolean, module: ModuleId): string {
    const base = name.slice(name.lastIndexOf(".") + 1);
    return this.#meanings(base, isType, module).length > 0 ? name : base;
  }

  isConstant(name: string, module: ModuleId): boolean {
    return CONSTANTS.has(name) || this.#meanings(name, false, module).length > 0;
  }

  #meanings(base: string, isType: boolean, module: ModuleId): GlobalId[] {
    const all = (isType ? this.#types : this.#constants).get(base) ?? [];
    return all.filter((id) => this.#visible.get(module)!.has(moduleOf(id)));
  }

  #add(id: GlobalId, isType: boolean, owner: GlobalId | undefined): void {
    const table = isType ? this.#types : this.#constants;
    const path = pathOf(id).replace(/ .*/, "");
    const isField = this.#entries.has(`${id} selector`);
    const wish = identifier(owner !== undefined || isField ? path.replace(/^.*\./, "") : path);
    const isRival = (other: GlobalId): boolean =>
      moduleOf(other) === moduleOf(id) && this.#entries.get(other)?.owner === owner;
    const base = firstFree(wish, (name) => table.get(name)?.some(isRival) ?? false);
    this.#entries.set(id, { base, owner, isType });
    append(table, base, id);
  }
}
