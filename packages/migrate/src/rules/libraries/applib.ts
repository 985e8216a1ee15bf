// Applib's resources once held plain numbers, and references to their logic, label and value.
import { pathOf } from "@jvx/compiler/query";
import type { Edit, Expression, FunctionDefinition, Pun, Sequence, Span } from "@jvx/syntax";
import type { Finding, ModuleRule } from "../../rule.ts";
import { LAST_BREAK } from "../../releases.ts";
import { insert, replace, surround } from "../../source/edits.ts";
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
