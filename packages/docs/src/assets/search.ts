// The search that runs in the reader's browser. These functions are copied into the site's script as
// text, so they may use nothing but each other: no imports, and no constants of this module.
import type { TypeShape, Unfolding } from "../model.ts";

export interface SearchEntry {
  /** With the local modules and the type around it. */
  readonly name: string;
  readonly module: string;
  readonly kind: string;
  /** A CSS class. */
  readonly style: string;
  readonly href: string;
  readonly text: string;
  /** It belongs to the project rather than to a dependency. */
  readonly isOwn: boolean;
  readonly signature?: string | undefined;
  readonly shape?: TypeShape | undefined;
  readonly unfolding?: Unfolding | undefined;
}

/** What each variable of the query and of the candidate stands for, and what that has cost. */
interface Match {
  readonly asked: ReadonlyMap<number, TypeShape>;
  readonly offered: ReadonlyMap<number, TypeShape>;
  readonly cost: number;
}

/** Best first. A query with an arrow, or with a colon before it, is a type. */
export function search(entries: readonly SearchEntry[], query: string): SearchEntry[] {
  const text = query.trim();
  if (text === "") return [];
  const words = text.toLowerCase().split(/\s+/);
  const isType = /^:\s|(?:^|[\w\s)])(?:->|→)/.test(text) && !/^(?:->|→)$/.test(text);
  const parsed = isType || words.length > 1 ? parseType(text.replace(/^:/, "")) : "_";
  // A misspelt type, or plain words read as variables, would fit every generic function.
  const names = namesIn(parsed);
  const isKnown = (name: string): boolean => entries.some((it) => it.signature?.includes(name));
  const shape = names.every(isKnown) && (isType || names.length > 0) ? parsed : undefined;
  const synonyms = synonymsIn(shape === undefined ? [] : entries);
  const unfolded = unfold(shape ?? "_", synonyms);
  const costOf = (entry: SearchEntry): number => {
    const byType =
      shape === undefined || entry.shape === undefined
        ? Infinity
        : Math.min(
            typeCost(shape, entry.shape, isType),
            typeCost(unfolded, unfold(entry.shape, synonyms), isType) + 1,
          );
    return isType ? byType : Math.min(nameCost(text, entry), 40 + byType, textCost(words, entry));
  };
  const rankedBy = (measure: (entry: SearchEntry) => number): SearchEntry[] =>
    entries
      .map((entry) => ({ entry, cost: measure(entry) + (entry.isOwn ? 0 : 0.75) }))
      .filter(({ cost }) => cost < Infinity)
      .sort((a, b) => a.cost - b.cost || a.entry.name.length - b.entry.name.length)
      .map(({ entry }) => entry);
  const found = rankedBy(costOf);
  return found.length > 0 || isType ? found : rankedBy((entry) => typoCost(words, entry));
}

/** For a query that finds nothing as it stands: each word is nearly a name, or the start of a word in it. */
function typoCost(words: readonly string[], { name, module, kind }: SearchEntry): number {
  const last = name.slice(name.lastIndexOf(".") + 1);
  const starts = [...name.matchAll(/(?<!\p{L})\p{L}|(?<=\p{Ll})\p{Lu}/gu)].map(
    ({ index }) => index,
  );
  const costOf = (word: string, at: number, all: readonly string[]): number => {
    if (at < all.length - 1 && module.toLowerCase().includes(word)) return 0;
    const allowed = word.length < 4 ? 0 : word.length < 8 ? 1 : 2;
    const costs = starts.map((start) => {
      const slips = slipsToPrefix(
        word,
        name.slice(start, start + word.length + allowed).toLowerCase(),
      );
      return slips > allowed
        ? Infinity
        : 10 * slips + (start === name.length - last.length ? 0 : 4);
    });
    return Math.min(...costs);
  };
  const costs = words.flatMap((word) => word.split(".")).map(costOf);
  return costs.reduce((sum, cost) => sum + cost, kind === "section" ? 8 : last.length / 10);
}

/** The fewest letters to add, drop, change or swap that make `word` a start of `text`. */
function slipsToPrefix(word: string, text: string): number {
  let before: number[] = [];
  let above = Array.from({ length: text.length + 1 }, (_, at) => at);
  for (let i = 0; i < word.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < text.length; j++) {
      const isSwap = i > 0 && j > 0 && word[i] === text[j - 1] && word[i - 1] === text[j];
      const changed = above[j]! + (word[i] === text[j] ? 0 : 1);
      row.push(
        Math.min(changed, row[j]! + 1, above[j + 1]! + 1, isSwap ? before[j - 1]! + 1 : Infinity),
      );
    }
    [before, above] = [above, row];
  }
  return Math.min(...above);
}

function nameCost(query: string, { name, module, kind }: SearchEntry): number {
  const wanted = query.toLowerCase();
  const whole = (kind === "module" ? name : `${module}.${name}`).toLowerCase();
  const last = kind === "section" ? name : name.slice(name.lastIndexOf(".") + 1);
  const lower = last.toLowerCase();
  const rank =
    kind === "section" ? 8 : kind === "instance" || kind === "test" ? 4 : kind === "module" ? 1 : 0;
  if (last === query || name === query) return rank;
  if (lower === wanted || `.${whole}`.endsWith(`.${wanted}`)) return 2 + rank;
  if (lower.startsWith(wanted)) return 10 + rank;
  if (lower.includes(wanted)) return 20 + rank;
  // `List.map` finds `map` in `Stdlib.Data.List.Base`.
  const parts = wanted.split(/[.\s]+/);
  if (parts.length > 1 && parts.every((part) => whole.includes(part))) {
    const end = parts.at(-1) as string;
    if (lower.includes(end)) return (lower === end ? 6 : 30) + rank;
  }
  return name.toLowerCase().includes(wanted) ? 35 + rank : Infinity;
}

function textCost(words: readonly string[], { name, text }: SearchEntry): number {
  const all = `${name} ${text}`.toLowerCase();
  if (!words.every((word) => all.includes(word))) return Infinity;
  return (all.includes(words.join(" ")) ? 50 : 60) + Math.min(all.length / 200, 9);
}

/** One letter, or a word in lower case, is a variable. `_` fits anything. */
function parseType(text: string): TypeShape {
  const plain = text.replace(/\{\{.*?\}\}\s*(?:->|→)?|\{.*?\}\s*(?:->|→)?/g, "");
  const tokens = plain.replace(/->|→/g, " -> ").match(/[()]|[^\s()]+/g) ?? [];
  const variables: string[] = [];
  const atom = (token: string): TypeShape => {
    if (token === "(") return arrows();
    if (!/^(?:\p{L}['\d]*|\p{Ll}.*)$/u.test(token)) return token.slice(token.lastIndexOf(".") + 1);
    if (!variables.includes(token)) variables.push(token);
    return variables.indexOf(token);
  };
  const arrows = (): TypeShape => {
    const parts: TypeShape[][] = [[]];
    for (let token = tokens.shift(); token && token !== ")"; token = tokens.shift()) {
      if (token === "->") parts.push([]);
      else if (token === ":") parts[parts.length - 1] = [];
      else parts.at(-1)?.push(atom(token));
    }
    const types = parts.map((part) => (part.length > 1 ? part : (part[0] ?? "_")));
    return types.length > 1 ? ["->", ...types] : (types[0] as TypeShape);
  };
  return arrows();
}

function namesIn(shape: TypeShape): string[] {
  if (typeof shape === "object") return shape.flatMap(namesIn);
  return typeof shape === "string" && shape !== "_" && shape !== "->" ? [shape] : [];
}

/** Shapes know a type by its last name alone, so a name with two meanings is not unfolded. */
function synonymsIn(entries: readonly SearchEntry[]): Map<string, Unfolding | undefined> {
  const synonyms = new Map<string, Unfolding | undefined>();
  for (const { name, kind, unfolding } of entries) {
    const last = name.slice(name.lastIndexOf(".") + 1);
    if (unfolding ? unfolding.shape === last : kind !== "type" && kind !== "trait") continue;
    const agrees = JSON.stringify(synonyms.get(last)) === JSON.stringify(unfolding);
    synonyms.set(last, agrees || !synonyms.has(last) ? unfolding : undefined);
  }
  return synonyms;
}

function unfold(
  shape: TypeShape,
  synonyms: Map<string, Unfolding | undefined>,
  fuel = 8,
): TypeShape {
  const [head = "_", ...written] = typeof shape === "object" ? shape : [shape];
  const args = written.map((arg) => unfold(arg, synonyms, fuel));
  if (head === "->") return [head, ...args.slice(0, -1), ...partsOf(args.at(-1) ?? "_")];
  const synonym = typeof head === "string" && fuel > 0 && synonyms.get(head);
  if (!synonym || args.length < synonym.arity) return args.length > 0 ? [head, ...args] : head;
  const fill = (part: TypeShape): TypeShape => {
    if (typeof part === "number") return part < synonym.arity ? (args[part] as TypeShape) : "_";
    return typeof part === "string" ? part : part.map(fill);
  };
  const body = fill(synonym.shape);
  const applied = [...(typeof body === "object" ? body : [body]), ...args.slice(synonym.arity)];
  return unfold(applied, synonyms, fuel - 1);
}

function partsOf(shape: TypeShape): readonly TypeShape[] {
  return typeof shape === "object" && shape[0] === "->" ? shape.slice(1) : [shape];
}

/** Parameters may come in any order, and the candidate may take two more than were asked for. */
function typeCost(query: TypeShape, shape: TypeShape, isLenient: boolean): number {
  const [asked, offered] = [partsOf(query), partsOf(shape)];
  const extra = offered.length - asked.length;
  if (extra < 0 || extra > 2 || asked.length > 7) return Infinity;
  const place = (at: number, free: readonly TypeShape[], match: Match | undefined): number => {
    if (!match) return Infinity;
    if (at === asked.length - 1) return match.cost;
    const costs = free.map((candidate, index) => {
      const next = unify(asked[at] as TypeShape, candidate, match);
      const others = free.filter((_, other) => other !== index);
      return place(at + 1, others, next) + (index > 0 ? 1 : 0);
    });
    return Math.min(...costs);
  };
  const start = { asked: new Map(), offered: new Map(), cost: extra * 4 };
  const result = unify(asked.at(-1) as TypeShape, offered.at(-1) as TypeShape, start);
  // With no arrow, the query may be meant as words, so only its very type is a match.
  if (!isLenient && result?.cost !== start.cost) return Infinity;
  const cost = place(0, offered.slice(0, -1), result);
  return cost <= 12 ? cost : Infinity;
}

function unify(asked: TypeShape, offered: TypeShape, match: Match): Match | undefined {
  if (asked === "_") return match;
  if (typeof asked === "number" && typeof offered === "number") {
    const renamed = bind(match, "asked", asked, offered, 0);
    return renamed && bind(renamed, "offered", offered, asked, 0);
  }
  // A more general candidate does what was asked, and a more special one only a part of it.
  if (typeof offered === "number") {
    return bind(match, "offered", offered, asked, typeof asked === "string" ? 3 : 6);
  }
  if (typeof asked === "number") return bind(match, "asked", asked, offered, 6);
  if (typeof asked === "string") {
    // `List` alone stands for any list.
    const isHead = typeof offered === "object" && offered[0] === asked;
    return asked === offered ? match : isHead ? { ...match, cost: match.cost + 0.5 } : undefined;
  }
  if (typeof offered === "string" || asked.length !== offered.length) return undefined;
  if ((asked[0] === "->") !== (offered[0] === "->")) return undefined;
  return asked.reduce<Match | undefined>(
    (sofar, part, at) => sofar && unify(part, offered[at] as TypeShape, sofar),
    match,
  );
}

function bind(
  match: Match,
  side: "asked" | "offered",
  variable: number,
  value: TypeShape,
  cost: number,
): Match | undefined {
  const earlier = match[side].get(variable);
  if (earlier !== undefined) {
    return JSON.stringify(earlier) === JSON.stringify(value) ? match : undefined;
  }
  return { ...match, [side]: new Map(match[side]).set(variable, value), cost: match.cost + cost };
}

/** An expression whose value is `search`. */
export function searchSource(): string {
  const all = [
    search,
    nameCost,
    textCost,
    typoCost,
    slipsToPrefix,
    parseType,
    namesIn,
    synonymsIn,
    unfold,
    partsOf,
    typeCost,
    unify,
    bind,
  ];
  return `(() => {\n${all.join("\n")}\nreturn ${search.name};\n})()`;
}
