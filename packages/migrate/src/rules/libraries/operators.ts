// Changes to the standard library that take more than a new name.
import { nameOf } from "@jvx/compiler/query";
import type { Edit, Sequence, Span } from "@jvx/syntax";
import { LAST_BREAK } from "../../releases.ts";
import type { ModuleRule } from "../../rule.ts";
import { contains, insert, replace, surround } from "../../source/edits.ts";
import type { Module } from "../../source/module.ts";
import { meaningOf, spell } from "../../source/scope.ts";
import { libraryOf } from "./names.ts";

type Item = Sequence["items"][number];

export const productTypes: ModuleRule = {
  name: "product-types",
  was: "before Juvix 0.6.3, `Pair A B` was written `A × B`",
  shows: LAST_BREAK,
  *find(module) {
    const crosses = module.unknownNames.filter(({ last }) => last.text === "×");
    const isCross = (item: Item): boolean => item.kind === "name" && crosses.includes(item.name);
    if (crosses.length === 0 || !meaningOf(module, crosses[0]!, ["Pair"])) return;
    for (const { items } of module.source.nodes("sequence") as Sequence[]) {
      for (const type of split(items, ({ kind }) => kind === "arrow")) {
        const factors = split(type, isCross);
        if (factors.length < 2 || factors.some((factor) => factor.length === 0)) continue;
        yield { at: type.find(isCross)!, edits: asPairs(module, factors) };
      }
    }
  },
};

function split(items: readonly Item[], isSeparator: (item: Item) => boolean): Item[][] {
  const groups: Item[][] = [[]];
  for (const item of items) {
    if (isSeparator(item)) groups.push([]);
    else groups.at(-1)!.push(item);
  }
  return groups;
}

/** `A × B × C` groups to the right. */
function asPairs({ source }: Module, factors: readonly (readonly Item[])[]): Edit[] {
  const edits = factors.flatMap((factor, index) => {
    const span = { start: factor[0]!.start, end: factor.at(-1)!.end };
    const pair = index === factors.length - 1 ? "" : index === 0 ? "Pair " : "(Pair ";
    const [open, close] = factor.length > 1 ? ["(", ")"] : ["", ""];
    const cross = index > 0 ? source.tokenFrom(span.start)!.previous! : undefined;
    const gap = cross && /^[ \t]*/.exec(source.text.slice(cross.end))![0].length;
    const removal = cross ? [replace({ start: cross.start, end: cross.end + gap! }, "")] : [];
    return [...removal, ...surround(span, pair + open, close)];
  });
  return [...edits, insert(factors.at(-1)!.at(-1)!.end, ")".repeat(factors.length - 2))];
}

/** The uses of a function of the standard library, in a definition that does not check. */
function failingUses(module: Module, name: string): Span[][] {
  const { source } = module;
  const uses = source.names.filter(({ last }) => last.text === name);
  if (uses.length === 0) return [];
  return source.blocks
    .flatMap(({ statements }) => statements)
    .filter((statement) => statement.kind === "function" && module.hasErrorIn(statement))
    .map((definition) =>
      uses.filter((use) => {
        const id = contains(definition, use) ? module.idAt(use.last) : undefined;
        return id !== undefined && libraryOf(id) === "stdlib" && nameOf(id) === name;
      }),
    )
    .filter((found) => found.length > 0)
    .map((found) => found.map(({ last }) => last));
}

export const sequencing: ModuleRule = {
  name: "sequencing",
  was: "before Juvix 0.6.3, `>>` ran two actions in turn, as `>>>` does now, and `>>>` was `>->`",
  shows: LAST_BREAK,
  *find(module) {
    const [actions, values] = [failingUses(module, ">>"), failingUses(module, ">>>")];
    const { statements } = module.source.tree;
    const definitionOf = (uses: readonly Span[]): Span | undefined =>
      module.source.blocksAround(uses[0]!)[0]?.statements.find((it) => contains(it, uses[0]!));
    for (const definition of new Set([...actions, ...values].map(definitionOf))) {
      const within = (groups: Span[][]): Span[] =>
        groups.flat().filter((it) => contains(definition ?? statements[0]!, it));
      const edits = [
        ...within(actions).map((use) => replace(use, ">>>")),
        ...within(values).map((use) => replace(use, ">->")),
      ];
      if (definition && module.isMendedBy(edits)) yield { at: definition, edits };
    }
  },
};

export const explicitOrders: ModuleRule = {
  name: "explicit-orders",
  was: "before Juvix 0.5.3, a sort took its `Ord` as an ordinary argument",
  shows: LAST_BREAK,
  *find(module) {
    for (const uses of ["mergeSort", "quickSort", "merge"].flatMap((it) =>
      failingUses(module, it),
    )) {
      for (const use of uses) {
        const first = module.source.tokenFrom(use.end);
        if (!first || !(first.isName || first.is("("))) continue;
        const edits = surround(
          { start: first.start, end: (first.partner ?? first).end },
          "{{",
          "}}",
        );
        if (module.isMendedBy(edits)) yield { at: use, edits };
      }
    }
  },
};

export const partialFailure: ModuleRule = {
  name: "partial-failure",
  was: "before Juvix 0.5.3, `fail` was what is now `failwith`",
  shows: LAST_BREAK,
  *find(module) {
    for (const uses of failingUses(module, "fail")) {
      const spelling = spell(module, uses[0]!, "stdlib/Stdlib.Debug.Fail#failwith");
      const edits = spelling ? uses.map((use) => replace(use, spelling)) : [];
      if (spelling && module.isMendedBy(edits)) yield { at: uses[0]!, edits };
    }
  },
};
