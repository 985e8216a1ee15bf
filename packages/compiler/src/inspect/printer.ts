// Values as Juvix for someone who is looking for a mistake: short enough to read, with what is
// not worth reading named in angle brackets, and never with a secret key.
import { atomToBytes, byteLength, bytesToAtom, isCell, listItems, printNoun } from "@jvx/nock";
import type { Atom, Noun } from "@jvx/nock";
import { CodecError } from "@jvx/anoma-encode";
import { describeLabel, resourceCodec, shortHash, tagResource } from "@jvx/runtime";
import { bytesToHex } from "@noble/hashes/utils.js";
import { constructorName, nameOf, type GlobalId } from "../common/ids.ts";
import { applied, atom, enclosed, infix, type Phrase } from "../model/phrase.ts";
import type { World } from "../model/world.ts";
import type { DataValue, Type } from "../query/type.ts";
import type { Operand } from "../twin/probes.ts";

export interface PrinterOptions {
  /** The name of a secret key that is anywhere in the noun, such as `KeyGuard.leakIn` gives. */
  readonly secretIn?: ((noun: Noun) => string | undefined) | undefined;
  /** The name of the identity that has a public key, which is given in hexadecimal. */
  readonly nameOfKey?: ((key: string) => string | undefined) | undefined;
}

/** How much of a value is shown, in characters. A part that has been started is finished. */
const BRIEF = 48;
const FULL = 600;
const KEY_BYTES = 32;
const DEEPEST = 12;
const LONGEST_NUMBER = 10n ** 80n;

interface Room {
  left: number;
  readonly isBrief: boolean;
}

export class Printer {
  readonly #world: World;
  readonly #secretIn: (noun: Noun) => string | undefined;
  readonly #nameOfKey: (key: string) => string | undefined;
  readonly #nameOfLogic: (logic: Atom) => string | undefined;

  constructor(
    world: World,
    { secretIn = () => undefined, nameOfKey = () => undefined }: PrinterOptions,
    nameOfLogic: (logic: Atom) => string | undefined,
  ) {
    this.#world = world;
    this.#secretIn = secretIn;
    this.#nameOfKey = nameOfKey;
    this.#nameOfLogic = nameOfLogic;
  }

  /** All of it, as `eval` prints it. With `isBare`, a string has no quotes. */
  whole(type: Type, noun: Noun, isBare = false): string {
    const isText = isBare && type.builtin === "string" && !this.#secret(type, noun);
    if (isText) return type.showAsTrace(noun);
    return type.phraseOf(noun, (part, value) => this.#secret(part, value)).text;
  }

  full(type: Type, noun: Noun): string {
    return this.#phrase(type, noun, { left: FULL, isBrief: false }, 0).text;
  }

  brief(type: Type, noun: Noun): string {
    return this.#brief(type, noun).text;
  }

  argument(type: Type, noun: Noun): string {
    return enclosed(this.#brief(type, noun));
  }

  call(callee: GlobalId, operands: readonly Operand[], values: readonly Noun[]): string {
    const args = operands.map(({ index, type }) => this.#brief(type, values[index] ?? 0));
    const name = /^[^#]*#.*\./.test(callee) ? constructorName(callee) : nameOf(callee);
    const { fixity } = this.#world.global(callee);
    return infix(fixity ? nameOf(callee) : name, fixity, args).text;
  }

  /** A noun of no known type. */
  untyped(noun: Noun): string {
    const secret = this.#secretIn(noun);
    return secret === undefined ? showUntyped(noun) : hidden(secret).text;
  }

  #brief(type: Type, noun: Noun): Phrase {
    return this.#phrase(type, noun, { left: BRIEF, isBrief: true }, 0);
  }

  #phrase(type: Type, noun: Noun, room: Room, depth: number): Phrase {
    if (room.left <= 0 || depth > DEEPEST) return atom("…");
    const special = this.#secret(type, noun) ?? this.#named(type, noun, room.isBrief || depth > 0);
    const data = special || isPrimitive(type) ? undefined : type.read(noun);
    if (!data) {
      const leaf = special ?? this.#leaf(type, noun, room.isBrief ? BRIEF : FULL);
      room.left -= leaf.text.length;
      return leaf;
    }
    const show = (part: Type, value: Noun): Phrase => this.#phrase(part, value, room, depth + 1);
    const items = type.builtin === "list" ? listItems(noun) : undefined;
    if (!items) return this.#constructed(data, room, show);
    const shown: string[] = [];
    for (const item of items) {
      if (room.left <= 0) break;
      room.left -= 2;
      shown.push(show(data.built.fields[0]!.type, item).text);
    }
    if (shown.length < items.length) shown.push(`… ${items.length - shown.length} more`);
    return atom(`[${shown.join("; ")}]`);
  }

  #constructed(
    { built, fields }: DataValue,
    room: Room,
    show: (type: Type, noun: Noun) => Phrase,
  ): Phrase {
    // A name such as `mk` or `privateMk` says nothing without its type's.
    const name =
      built.isRecord || /^mk$|Mk$/.test(built.name) ? constructorName(built.id) : built.name;
    room.left -= name.length;
    const parts = built.fields.map(({ type }, index) => show(type, fields[index]!));
    const { fixity } = this.#world.global(built.id);
    if (fixity) return infix(built.name, fixity, parts);
    if (room.isBrief || !built.isRecord || parts.length < 2) {
      const cut = parts.findIndex(({ text }) => text === "…");
      return applied(name, cut < 0 ? parts : parts.slice(0, cut + 1));
    }
    const named = built.fields.map((field, index) => `${field.name} := ${parts[index]!.text}`);
    return atom(`${name}@{${named.join("; ")}}`);
  }

  #leaf(type: Type, noun: Noun, maxLength: number): Phrase {
    if (type.form.kind === "function") return atom("<function>");
    if (!isPrimitive(type)) return atom(printNoun(noun, { maxLength }));
    if (type.builtin !== "string" && !isCell(noun) && noun >= LONGEST_NUMBER) {
      return atom(showBytes(byteLength(noun), noun));
    }
    const { text } = type.phraseOf(noun);
    if (text.length <= maxLength || type.builtin === "bytearray") return atom(text);
    if (type.builtin === "string") return atom(`${text.slice(0, maxLength)}…"`);
    return atom(`${text.slice(0, 8)}…${text.slice(-4)}`);
  }

  /** Values that are known by something other than their parts. */
  #named(type: Type, noun: Noun, isPart: boolean): Phrase | undefined {
    const { form, builtin } = type;
    const name = form.kind === "named" ? nameOf(form.id) : undefined;
    if (builtin === "anoma-resource") return isPart ? showResource(noun) : undefined;
    if (isCell(noun)) {
      const { head: length, tail: bytes } = noun;
      const isBytes = builtin === "bytearray" && typeof length === "number" && !isCell(bytes);
      if (!isBytes || length <= 8) return undefined;
      const isKeySized = length === KEY_BYTES && byteLength(bytes) <= length;
      const owner = isKeySized && this.#nameOfKey(bytesToHex(atomToBytes(bytes, length)));
      return atom(owner ? `<key of ${owner}>` : showBytes(length, bytes));
    }
    if (builtin === "anoma-kind") return atom(`<kind ${shortHash(noun)}>`);
    if (name === "Label") return atom(`<label ${describeLabel(noun)}>`);
    const logic = name === "Encoded" ? this.#nameOfLogic(noun) : undefined;
    return logic === undefined ? undefined : atom(`<${logic}>`);
  }

  #secret(type: Type, noun: Noun): Phrase | undefined {
    const { form } = type;
    if (form.kind === "function") return undefined;
    const isKey = form.kind === "named" && nameOf(form.id) === "InternalIdentity";
    // What is shown part by part is searched part by part, except for a list of bytes.
    const isWhole = isKey || !isCell(noun) || isPrimitive(type) || !type.read(noun);
    const searched = isWhole ? noun : bytesIn(type, noun);
    const name = searched === undefined ? undefined : this.#secretIn(searched);
    return name !== undefined || isKey ? hidden(name) : undefined;
  }
}

/** Text if it reads as text, and else the noun, cut short. */
export function showUntyped(noun: Noun): string {
  const bytes = isCell(noun) || noun <= 0xffff ? undefined : atomToBytes(noun);
  const text = bytes && new TextDecoder().decode(bytes);
  return text && !/[^\P{C}\n\t]|\uFFFD/u.test(text) ? text : printNoun(noun, { maxLength: 2000 });
}

function hidden(name: string | undefined): Phrase {
  return atom(name === undefined ? "<secret key>" : `<secret key of ${name}>`);
}

function isPrimitive({ builtin }: Type): boolean {
  return ["nat", "int", "byte", "field", "string", "bytearray"].includes(builtin ?? "");
}

function bytesIn(type: Type, noun: Noun): Atom | undefined {
  const { form } = type;
  if (type.builtin !== "list" || form.kind !== "named" || !isPrimitive(form.args[0]!)) return;
  // A long list is asked about at each of its cells, so only a key's length of it is looked at.
  const bytes: number[] = [];
  for (let rest = noun; isCell(rest) && bytes.length < 64; rest = rest.tail) {
    if (typeof rest.head !== "number") return undefined;
    bytes.push(rest.head);
  }
  return bytes.length < 20 ? undefined : bytesToAtom(Uint8Array.from(bytes));
}

/** Both ends are shown, since long values often start alike. */
function showBytes(length: number, bytes: Atom): string {
  const last = length > 1 << 20 ? 0n : BigInt(bytes) >> BigInt(8 * (length - 4));
  return `<${length} bytes ${shortHash(bytes)}…${shortHash(last).slice(4)}>`;
}

function showResource(noun: Noun): Phrase | undefined {
  try {
    return atom(`<resource ${shortHash(tagResource(resourceCodec.decode(noun)).id)}>`);
  } catch (error) {
    if (error instanceof CodecError) return undefined;
    throw error;
  }
}
