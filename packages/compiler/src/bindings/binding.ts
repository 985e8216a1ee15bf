// The types whose TypeScript form is not derived from their constructors.
import type { BuiltinName } from "../model/builtins.ts";
import type { Global } from "../model/module.ts";
import { moduleOf, nameOf } from "../common/ids.ts";
import { bundledPackageOf } from "../project/libraries.ts";

/** A Juvix type in TypeScript: the source of a type, and of a codec for it. */
export interface Binding {
  readonly type: string;
  readonly codec: string;
  /** Whether `undefined` may be among its values, and so cannot also stand for `nothing`. */
  readonly mayBeUndefined?: boolean | undefined;
}

export const NO_BINDING: Binding = { type: "never", codec: "" };

const ATOM: Binding = { type: "jvx.Atom", codec: "codec.atom" };
const NOUN: Binding = { type: "jvx.Noun", codec: "codec.noun" };

function bytes(size: number): Binding {
  return { type: "Uint8Array", codec: `codec.sizedByteArray(${size})` };
}

function provided(type: string, codec: string): Binding {
  return { type: `jvx.${type}`, codec: `jvx.${codec}Codec` };
}

export const RESOURCE = provided("RawResource", "resource");
export const RESOURCE_ARGUMENT = provided("ResourceLike", "resourceLike");
const LOGIC = provided("Logic", "logic");

/** By the name after `builtin`. One that a wrapper may stand for is called a primitive. */
export const PRIMITIVES: ReadonlyMap<BuiltinName | undefined, Binding> = new Map<
  BuiltinName,
  Binding
>([
  ["nat", { type: "bigint", codec: "codec.nat" }],
  ["int", { type: "bigint", codec: "codec.int" }],
  ["byte", { type: "number", codec: "codec.byte" }],
  ["bool", { type: "boolean", codec: "codec.bool" }],
  ["string", { type: "string", codec: "codec.string" }],
  ["bytearray", { type: "Uint8Array", codec: "codec.byteArray" }],
]);

type Former = (a: Binding, b: Binding) => Binding;

const pair: Former = (a, b) => ({
  type: `readonly [${a.type}, ${b.type}]`,
  codec: `codec.tuple(${a.codec}, ${b.codec})`,
});

function arrayOf({ type }: Binding): string {
  return /^[\w.]+$/.test(type) ? `readonly ${type}[]` : `readonly (${type})[]`;
}

function maybe(item: Binding): Binding {
  const { type, codec } = item.mayBeUndefined
    ? { type: `{ readonly just: ${item.type} }`, codec: `codec.record({ just: ${item.codec} })` }
    : item;
  return { type: `${type} | undefined`, codec: `codec.maybe(${codec})`, mayBeUndefined: true };
}

function encoded(value: Binding): Binding {
  if (value === LOGIC) return provided("Logic", "encodedLogic");
  return { ...value, codec: `codec.encoded(${value.codec})` };
}

/** `module#name`, within a bundled library. */
type LibraryName = `${string}#${string}`;

const KNOWN = new Map<BuiltinName | LibraryName | undefined, Binding | Former>([
  ...PRIMITIVES,
  ["list", (a) => ({ type: arrayOf(a), codec: `codec.list(${a.codec})` })],
  ["maybe", maybe],
  ["pair", pair],
  ["json", provided("Json", "json")],
  ["anoma-set", (a) => ({ type: arrayOf(a), codec: `codec.set(${a.codec})` })],
  ["anoma-delta", provided("Delta", "delta")],
  ["anoma-kind", ATOM],
  ["anoma-random-generator", NOUN],
  ["Stdlib.Data.Unit.Base#Unit", { type: "null", codec: "codec.unit" }],
  ["Anoma.Encode#Encoded", encoded],
  ["Anoma.Identity.Object#Identity", provided("Identity", "identity")],
  ["Anoma.Identity.External#ExternalIdentity", bytes(32)],
  ["Anoma.Identity.Internal#InternalIdentity", bytes(64)],
  ["BaseLayer.AnomaAtom#AnomaAtom", ATOM],
  ["BaseLayer.TransactionRequest#TransactionRequest", NOUN],
  ...inMachine("Collections", {
    AnomaMap: (k, v) => ({ type: arrayOf(pair(k, v)), codec: `codec.map(${k.codec}, ${v.codec})` }),
  }),
  ...inMachine("Fields", { Label: ATOM, Nonce: bytes(32), NullifierKeyCommitment: bytes(32) }),
  ...inMachine("Resource", { Resource: RESOURCE, Logic: LOGIC }),
  ...inMachine("Tag", { Commitment: ATOM, Nullifier: ATOM, RawTag: ATOM, CommitmentRoot: ATOM }),
  ...inMachine("Transaction", {
    Action: provided("Action", "action"),
    Transaction: provided("Transaction", "transaction"),
  }),
]);

function inMachine(
  module: string,
  types: Record<string, Binding | Former>,
): [LibraryName, Binding | Former][] {
  return Object.entries(types).map(([name, it]) => [
    `BaseLayer.ResourceMachine.${module}#${name}`,
    it,
  ]);
}

/** A value of one of these is valid only in an order that TypeScript has no means to keep. */
const ORDERED = new Set([
  "Stdlib.Data.Map#Map",
  "Stdlib.Data.Set#Set",
  "Stdlib.Data.UnbalancedSet#UnbalancedSet",
]);

function libraryName({ id }: Global): LibraryName | undefined {
  const library = bundledPackageOf(moduleOf(id));
  return library && (id.slice(library.id.length + 1) as LibraryName);
}

/** The binding of a type without parameters, or what makes it from those of its arguments. */
export function knownBinding(global: Global): Binding | Former | undefined {
  return KNOWN.get(global.builtin) ?? KNOWN.get(libraryName(global));
}

/** Why a type is not to be derived from its constructors, and what to do instead. */
export function objectionTo(global: Global): [reason: string, hint: string] | undefined {
  const name = nameOf(global.id);
  if (ORDERED.has(libraryName(global) ?? "")) {
    return [
      `a \`${name}\` is a tree, ordered by Juvix code`,
      `use a list, and convert it with \`${name}.toList\` or \`${name}.fromList\``,
    ];
  }
  if (global.kind !== "type") {
    return [`\`${name}\` has no constructors that say what its values are`, "use a data type"];
  }
  if (global.isTrait) return [`\`${name}\` is a trait`, "let Juvix find the instance"];
  return undefined;
}
