// What a definition could see, above and below it, has changed several times.
import type * as Syntax from "@jvx/syntax";
import type { Name } from "@jvx/syntax";
import { isBefore } from "../../age.ts";
import { LAST_BREAK } from "../../releases.ts";
import type { Finding, ModuleRule } from "../../rule.ts";
import { contains, insert, replace } from "../../source/edits.ts";
import type { Module } from "../../source/module.ts";
import { importQualifiers, openingsAt, spell } from "../../source/scope.ts";
import { declaredNames } from "../../source/source.ts";

export const notationsAhead: ModuleRule = {
  name: "notations-ahead",
  was: "before Juvix 0.6.10, `syntax operator` was about the next definition of that name",
  shows: LAST_BREAK,
  *find(module) {
    const isOld = isBefore(module.age, LAST_BREAK);
    for (const { statements, path } of module.source.blocks) {
      for (const [index, notation] of statements.entries()) {
        if (notation.kind !== "operator" && notation.kind !== "iterator") continue;
        const { name } = notation;
        if (name.qualifier.length > 0 || !(isOld || module.hasErrorIn(name))) continue;
        const below = statements.slice(index + 1);
        const owner = below.find((statement) => declares(statement, name.last.text));
        if (owner?.kind === "alias") {
          const added = module.source.addAfter(owner, module.source.slice(notation));
          const extent = module.source.extentOf(notation);
          yield { at: name, edits: [module.source.remove(extent), added] };
        } else if (owner?.kind === "type" && owner.name.text !== name.last.text) {
          yield { at: name, edits: [insert(name.start, `${owner.name.text}.`)] };
        } else if (owner && module.hasErrorIn(name)) {
          const qualifier = [...module.setting.location.path, ...path].join(".");
          yield { at: name, edits: [insert(name.start, `${qualifier}.`)] };
        }
      }
    }
  },
};

function declares(statement: Syntax.Statement, text: string): boolean {
  return declaredNames(statement).includes(text);
}

export const operatorsBelow: ModuleRule = {
  name: "operators-below",
  was: "before Juvix 0.6.10, an operator could be used above its `syntax operator`",
  shows: LAST_BREAK,
  *find(module) {
    if (module.errors.length === 0) return;
    const { source } = module;
    for (const { statements } of source.blocks) {
      for (const notation of statements) {
        if (notation.kind !== "operator" && notation.kind !== "iterator") continue;
        const uses = source.names.filter(({ last }) => last.text === notation.name.last.text);
        const user = statements.find(
          (it) =>
            it.end < notation.start &&
            module.hasErrorIn(it) &&
            uses.some((use) => contains(it, use)),
        );
        const edits = user && source.moveBefore(notation, user);
        if (edits && module.isMendedBy(edits)) yield { at: user, edits };
      }
    }
  },
};

export const aliasesBelow: ModuleRule = {
  name: "aliases-below",
  was: "before Juvix 0.6.10, an alias could be used above its declaration",
  shows: LAST_BREAK,
  *find(module) {
    const { source } = module;
    for (const name of module.namesWith("scope/unknown-name")) {
      for (const { statements } of source.blocksAround(name)) {
        const user = statements.find((statement) => contains(statement, name));
        const alias = statements.find(
          (it) => it.kind === "alias" && it.start > name.end && it.name.text === source.slice(name),
        );
        if (user && alias) yield { at: name, edits: source.moveBefore(alias, user) };
      }
    }
  },
};

export const definitionsBelow: ModuleRule = {
  name: "definitions-below",
  was: "before Juvix 0.6.10, a definition further down did not always make a name ambiguous",
  *find(module) {
    if (!isBefore(module.age, LAST_BREAK)) return;
    for (const name of module.namesWith("scope/ambiguous")) {
      const text = module.source.slice(name);
      const own = module.source.blocksAround(name)[0]?.statements.find((it) => declares(it, text));
      const opened = new Set(
        openingsAt(module, name).flatMap((it) => it.brings(text, false) ?? []),
      );
      const isUnseen = own && (own.start > name.end || (contains(own, name) && isPlainValue(own)));
      const spelling = isUnseen && opened.size === 1 && spell(module, name, [...opened][0]!);
      if (spelling) yield { at: name, edits: [replace(name, spelling)] };
    }
  },
};

export const modulesBelow: ModuleRule = {
  name: "modules-below",
  was: "before Juvix 0.6.10, a local module came into scope only at its `end`",
  *find(module) {
    if (!isBefore(module.age, LAST_BREAK)) return;
    const { source } = module;
    for (const name of module.namesWith("scope/ambiguous")) {
      const head = source.moduleIn(name);
      const isUnseen = source
        .blocksAround(name)
        .flatMap(({ statements }) => statements)
        .some(
          (it) =>
            (it.kind === "module" || it.kind === "type") &&
            it.name.text === head?.text &&
            it.end > name.end,
        );
      if (!head || !isUnseen) continue;
      const ids = new Set(
        openingsAt(module, name).flatMap((it) => it.brings(head.text, true) ?? []),
      );
      const qualifier = [...importQualifiers(module, name), [...module.setting.location.path]].find(
        (parts) =>
          module.analysis
            .namesAt(name.start, parts)
            .some(
              (it) =>
                it.name === head.text && it.referent.kind === "module" && ids.has(it.referent.id),
            ),
      );
      if (ids.size === 1 && qualifier)
        yield { at: name, edits: [insert(name.start, `${qualifier.join(".")}.`)] };
    }
  },
};

function isPlainValue(
  statement: Syntax.Statement | Syntax.Pun,
): statement is Syntax.FunctionDefinition {
  return (
    statement.kind === "function" &&
    statement.parameters.length === 0 &&
    statement.body.kind !== "clauses"
  );
}

export const localValuesBelow: ModuleRule = {
  name: "local-values-below",
  was: "before Juvix 0.6.7, every local definition could see itself and those below it",
  shows: LAST_BREAK,
  *find(module) {
    const isOld = isBefore(module.age, "0.6.7");
    const suspects = isOld ? module.source.names : module.namesWith("scope/unknown-name");
    if (suspects.length === 0) return;
    for (const node of module.source.nodes("let", "named-call")) {
      const siblings = node.kind === "let" ? node.statements : node.args;
      for (const value of siblings) {
        if (!isPlainValue(value)) continue;
        const use = suspects.find(
          (name) =>
            name.last.text === value.name.text &&
            name.qualifier.length === 0 &&
            contains({ start: siblings[0]!.start, end: value.end }, name) &&
            isBoundOutside(module, name, node),
        );
        const user = use && siblings.find((sibling) => contains(sibling, use));
        if (!use || !user) continue;
        const edits =
          user === value ? asClauses(module, value) : module.source.moveBefore(value, user);
        // Where the name means something today, only a use from above is sure to be of the sibling.
        const isMeant =
          module.hasErrorIn(use) || (user !== value && !usesEachOther(module, value, user));
        if (edits && isMeant) yield { at: use, edits };
      }
    }
  },
};

function isBoundOutside(module: Module, name: Name, node: Syntax.Span): boolean {
  const referent = module.referentAt(name);
  return referent?.kind !== "local" || !contains(node, module.analysis.locals[referent.index]!);
}

function usesEachOther(module: Module, value: Syntax.Span, user: Syntax.Span): boolean {
  return module.analysis.locals.some(
    (local) =>
      local.start === user.start && module.usesOf(local).some((use) => contains(value, use)),
  );
}

/** `go : T := \{p := e}` becomes `go : T | p := e`, which may still call itself. */
function asClauses(
  { source }: Module,
  value: Syntax.FunctionDefinition,
): Finding["edits"] | undefined {
  const { body, result } = value;
  if (body.kind !== "lambda" || !result) return undefined;
  const brace = source.tokenFrom(body.start)!.next!;
  const pipe = brace.next!.is("|") ? "" : " | ";
  return [
    replace({ start: result.end, end: brace.end }, pipe),
    source.remove({ start: body.end - 1, end: body.end }),
  ];
}
