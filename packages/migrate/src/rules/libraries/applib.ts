// Applib's resources once held plain numbers, and references to their logic, label and value.
import { pathOf } from "@jvx/compiler/query";
import type { Edit, Expression, FunctionDefinition, Pun, Sequence, Span } from "@jvx/syntax";
import type { Finding, ModuleRule } from "../../rule.ts";
import { LAST_BREAK } from "../../releases.ts";
import { contains, insert, replace, surround } from "../../source/edits.ts";
import type { Module } from "../../source/module.ts";
import { meaningOf } from "../../source/scope.ts";
import type { Token } from "../../source/tokens.ts";
import { libraryOf } from "./names.ts";

function hasApplib(module: Module, at: Span): boolean {
  return libraryOf(meaningOf(module, at, ["Resource"]) ?? "") === "applib";
}

/** They turned a thing into what a resource held in its place; it now holds the thing. */
const CONVERSIONS = [
  "Reference.to",
  "Reference.from",
  "nonceToNat",
  "Nonce.toNat",
  "Nonce.toRaw",
  "Nonce.fromRaw",
  "NullifierKey.toRaw",
  "NullifierKey.fromRaw",
];

export const droppedConversions: ModuleRule = {
  name: "dropped-conversions",
  was: "a resource of an older Applib held this converted, and now holds it as it is",
  shows: LAST_BREAK,
  *find(module) {
    const { source } = module;
    for (const name of module.namesWith("scope/unknown-name")) {
      if (!CONVERSIONS.includes(source.slice(name)) || !hasApplib(module, name)) continue;
      const call = (source.nodes("sequence") as Sequence[]).find(
        ({ items }) =>
          items.length === 2 && items[0]!.start === name.start && items[0]!.kind === "name",
      );
      if (!call) continue;
      const [, argument] = call.items as [Span, Expression];
      const inner =
        argument.kind === "group" && argument.plicity === "explicit" ? argument.inner : argument;
      // A number that was a nonce can only be mended where it is used.
      const isNumber = /[tT]oNat$/.test(source.slice(name));
      if (isNumber && !/\bnonce\s+:=\s*$/.test(source.text.slice(0, name.start))) continue;
      const edits = [
        replace({ start: name.start, end: inner.start }, ""),
        replace({ start: inner.end, end: call.end }, ""),
      ];
      if (!/--|\{-/.test(edits.map((edit) => source.slice(edit)).join("")))
        yield { at: name, edits };
    }
  },
};

export const twoPartLogics: ModuleRule = {
  name: "two-part-logics",
  was: "a logic of an older Applib took public and private inputs, and now takes one `Logic.Args`",
  shows: LAST_BREAK,
  *find(module) {
    const { source } = module;
    if (!/\bWitness\b/.test(source.text)) return;
    const isType = (type: Span | undefined, name: string): boolean =>
      type !== undefined && source.slice(type).split(".").at(-1) === name;
    for (const { parameters } of source.nodes("function")) {
      const [instance, witness] = parameters.slice(-2);
      if (
        !instance ||
        !witness ||
        !isType(instance.type, "Instance") ||
        !isType(witness.type, "Witness")
      )
        continue;
      const isUsed = instance.names.some((name) => module.usesOf(name).length > 0);
      if (isUsed || !module.hasErrorIn(witness) || !hasApplib(module, instance)) continue;
      const edits = [
        replace({ start: instance.start, end: witness.start }, ""),
        replace(witness.type!, "Logic.Args"),
      ];
      yield { at: { start: instance.start, end: witness.end }, edits };
    }
  },
};

const EPHEMERALITY = new Map([
  ["HasEphemerality.get", "Resource.ephemeral"],
  ["Ephemeral", "true"],
  ["NonEphemeral", "false"],
]);

/** The three go together, or the patterns would be left as variables that match anything. */
export const ephemerality: ModuleRule = {
  name: "ephemerality",
  was: "an older Applib had a type for whether a resource is ephemeral, which is now a `Bool`",
  shows: LAST_BREAK,
  *find(module) {
    const { source } = module;
    const unknown = module.namesWith("scope/unknown-name");
    const at = unknown.find((name) => source.slice(name) === "HasEphemerality.get");
    if (!at || !hasApplib(module, at)) return;
    const edits = source.names.flatMap((name) => {
      const now = EPHEMERALITY.get(source.slice(name));
      return now && module.idAt(name.last) === undefined ? [replace(name, now)] : [];
    });
    yield { at, edits };
  },
};

export const functionLogics: ModuleRule = {
  name: "function-logics",
  was: "a `Logic` of an older Applib was a plain function",
  *find(module) {
    const { source } = module;
    if (!module.setting.isMigrating || !source.text.includes("Logic.Args")) return;
    for (const error of module.errorsOf("type/mismatch")) {
      const token = source.tokenFrom(error.start);
      if (!token?.isName || token.end !== error.end || !hasApplib(module, error)) continue;
      const isPun = source.nodes("pun").some(({ start }) => start === error.start);
      const edits = isPun
        ? [insert(error.end, ` := Logic.mk ${token.text}`)]
        : surround(error, "(Logic.mk ", ")");
      if (module.isMendedBy(edits)) yield { at: error, edits };
    }
  },
};

export const witnessSets: ModuleRule = {
  name: "witness-sets",
  was: "a logic of an older Applib was given its resources in sets, and now has them in lists",
  *find(module) {
    const { source } = module;
    if (!module.setting.isMigrating || module.errors.length === 0) return;
    const isList = (token: Token | undefined): boolean =>
      /\bLogic\.Args\.(?:consumed|created)$/.test(token?.text ?? "");
    for (const token of source.tokens) {
      const { previous, next } = token;
      if (!token.is("Set.toList")) continue;
      if (previous?.is("|>") && isList(previous.previous)) {
        yield { at: token, edits: [source.remove({ start: previous.start, end: token.end })] };
      } else if (next?.is("(") && isList(next.next)) {
        yield { at: token, edits: [replace({ start: token.start, end: next.start }, "")] };
      }
    }
  },
};

/** For each field of a resource, the calls that may turn an older value into today's, in order. */
const WRAPPERS: Readonly<Record<string, readonly (readonly string[])[]>> = {
  logic: [["Encoded.encode", "Logic.mk"], ["Encoded.encode"]],
  label: [["Label.fromNat"]],
  value: [["AnomaAtom.fromNat"]],
  nonce: [["Nonce.fromAnomaAtom"], ["Nonce.fromAnomaAtom", "AnomaAtom.fromNat"]],
  nullifierKeyCommitment: [
    ["NullifierKeyCommitment.toAnomaAtom"],
    ["NullifierKeyCommitment.fromByteArray", "fromAnomaContents 32"],
  ],
};

export const resourceFields: ModuleRule = {
  name: "resource-fields",
  was: "this field of a resource had a plainer type in an older Applib",
  *find(module) {
    if (!module.source.text.includes("Resource.mk") || module.errors.length === 0) return;
    for (const call of module.source.nodes("named-call")) {
      const id = module.idAt(call.name.last);
      if (!id || libraryOf(id) !== "applib" || pathOf(id) !== "Resource.mk") continue;
      for (const arg of call.args) if (module.hasErrorIn(arg)) yield* wrapField(module, arg);
    }
  },
};

function* wrapField(module: Module, arg: FunctionDefinition | Pun): Generator<Finding> {
  const field = arg.name.text;
  if (arg.kind === "function" && (arg.parameters.length > 0 || arg.body.kind === "clauses")) return;
  const value = arg.kind === "pun" ? arg : arg.body;
  const wrap = (calls: readonly string[]): Edit[] => {
    const isAtom = value.kind !== "sequence" && !["let", "case", "if"].includes(value.kind);
    const depth = calls.length - Number(isAtom);
    const before = calls.join(" (") + (isAtom ? " " : " (");
    const label = arg.kind === "pun" ? [insert(arg.start, `${field} := `)] : [];
    return [...label, ...surround(value, before, ")".repeat(depth))];
  };
  const isZeroOwner =
    field === "nullifierKeyCommitment" &&
    /^(?:AnomaAtom\.\w+ )?0$/.test(module.source.slice(value));
  const candidates = (Object.hasOwn(WRAPPERS, field) ? WRAPPERS[field]! : []).map(wrap);
  if (isZeroOwner) candidates.unshift([replace(value, "NullifierKeyCommitment.zero")]);
  if (field === "unusedRandSeed") candidates.push([replace(arg, "unusedRandSeed := 0")]);
  const edits = candidates.find((each) => module.isMendedBy(each));
  if (edits) yield { at: arg, edits };
}

/** The arguments that had defaults, by their function. */
const DEFAULTS = new Map([
  ["prepareStandardTransaction", "appData := AppData.empty"],
  ["mkActionHelper", "appData := AppData.empty"],
  ["mkTransactionHelper", "roots := []"],
]);

export const droppedDefaults: ModuleRule = {
  name: "dropped-defaults",
  was: "this function of an older Applib had a default for the missing argument",
  *find(module) {
    const callees = module.namesWith("scope/missing-argument");
    for (const { name, args } of module.source.nodes("named-call")) {
      const id = callees.includes(name) ? module.idAt(name.last) : undefined;
      const missing = id && libraryOf(id) === "applib" && DEFAULTS.get(pathOf(id));
      const last = args.at(-1);
      if (!missing || !last || args.some((arg) => missing.startsWith(`${arg.name.text} `)))
        continue;
      const isOwnLine = module.source.slice({ start: name.end, end: last.start }).includes("\n");
      const gap = isOwnLine ? module.source.lineBreakAt(last.start) : " ";
      yield { at: name, edits: [insert(last.end, `;${gap}${missing}`)] };
    }
  },
};

/** What turns a field of today's resource into the number that it was. */
const UNWRAPPERS = new Map([
  ["Resource.value", "AnomaAtom.toNat"],
  ["Resource.label", "Label.toNat"],
]);

export const numericFields: ModuleRule = {
  name: "numeric-fields",
  was: "the label and the value of a resource were numbers in an older Applib",
  *find(module) {
    const { source } = module;
    if (module.errors.length === 0) return;
    const definitions = source.blocks.flatMap(({ statements }) => statements);
    for (const definition of definitions.filter(
      (it) => it.kind === "function" && module.hasErrorIn(it),
    )) {
      for (const [field, unwrapper] of UNWRAPPERS) {
        const uses = source.names.filter((name) => {
          const id =
            contains(definition, name) &&
            source.slice(name).endsWith(field) &&
            module.idAt(name.last);
          return id && libraryOf(id) === "applib";
        });
        const each = uses.map((use) => unwrap(module, use, unwrapper));
        // Two that are compared with each other are mended only together.
        const edits = [...each, each.flat()].find((it) => it.length > 0 && module.isMendedBy(it));
        if (edits) yield { at: uses[0]!, edits };
      }
    }
  },
};

function unwrap({ source }: Module, getter: Span, unwrapper: string): Edit[] {
  const token = source.tokenFrom(getter.start)!;
  const { previous, next } = token;
  if (previous?.is("|>", ">>")) return [insert(getter.end, ` ${previous.text} ${unwrapper}`)];
  const isHead =
    !previous?.is(")", "]", "}") &&
    !/^[\p{L}\d"]/u.test(previous?.kind === "keyword" ? "" : (previous?.text ?? ""));
  const isApplied =
    isHead && next !== undefined && (next.is("(") || (next.isName && /^\p{L}/u.test(next.text)));
  if (!isApplied) return surround(getter, "(", ` >> ${unwrapper})`);
  return surround({ start: getter.start, end: (next.partner ?? next).end }, `${unwrapper} (`, ")");
}

const RETIRED_BUILTINS = ["anoma-prove-action", "anoma-prove-delta"];

/** Nobody can mend a dependency, and most programs never reach these. One that does is refused. */
export const retiredBuiltins: ModuleRule = {
  name: "retired-builtins",
  was: "Anoma no longer has this builtin, so in a dependency it becomes a plain axiom",
  shows: LAST_BREAK,
  *find(module) {
    if (module.setting.location.package.origin === "project") return;
    for (const axiom of module.source.nodes("axiom")) {
      const { builtin, start } = axiom;
      if (!builtin || !RETIRED_BUILTINS.includes(builtin.text) || !module.hasErrorIn(axiom))
        continue;
      yield { at: builtin, edits: [replace({ start, end: builtin.end }, "")] };
    }
  },
};
