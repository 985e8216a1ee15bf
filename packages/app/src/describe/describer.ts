// Resources in the words of a project: its types, its definitions, and its user's identities.
import type { Build, GlobalId, LogicHashes } from "@jvx/compiler";
import { logicHashes } from "@jvx/compiler";
import type { Phrase, Type } from "@jvx/compiler/query";
import {
  applied,
  atomPhrase,
  constructorName,
  findMisfit,
  moduleOf,
  modulePathOf,
  nameOf,
} from "@jvx/compiler/query";
import type { Atom, Noun } from "@jvx/nock";
import { byteLength, isCell } from "@jvx/nock";
import type { Resource } from "@jvx/runtime";
import { ownerOf } from "@jvx/runtime";
import { applibName, fullName } from "../applib.ts";
import { findDrift } from "../kinds/drift.ts";
import type { KindsLock } from "../kinds/lock.ts";
import { EMPTY_LOCK } from "../kinds/lock.ts";
import { typesWithin } from "../kinds/reach.ts";
import type { Survey, SurveyedLogic } from "../kinds/survey.ts";
import { surveyOf } from "../kinds/survey.ts";
import type { KeyNamer } from "./nouns.ts";
import { decoded, hexOf, isText, keyName, MAX_PARTS, showNoun, showUntyped } from "./nouns.ts";
import type { Field } from "./stored-types.ts";
import { StoredTypes } from "./stored-types.ts";

/** What a describer knows. With nothing, it still shows nouns readably. */
export interface DescriberOptions {
  /** It must have no errors. */
  readonly build?: Build | undefined;
  /** That of `build`, if it is at hand already. */
  readonly survey?: Survey | undefined;
  /** Names the logics that the source no longer has. */
  readonly lock?: KindsLock | undefined;
  readonly nameOfKey?: KeyNamer | undefined;
}

/** A resource's fields as text. It may hold any character, so escape it where it is shown. */
export interface Description {
  /** As Juvix if the project tells its type, or else as a noun. */
  readonly label: string;
  readonly value: string;
  /** Such as `Token.Coin.logic`, or `Token.Coin.logic (earlier)` for a version in the lock. */
  readonly logic: string | undefined;
  /** The name of an identity. */
  readonly owner: string | undefined;
}

interface Recognised {
  readonly name: string;
  /** The definitions that give those bytes, or else the one that has that name today. */
  readonly current: readonly SurveyedLogic[];
  readonly isEarlier: boolean;
}

/** Labels are mostly names, and values mostly amounts. */
const LARGEST_PLAIN_NUMBER = { label: 0xff, value: 2 ** 40 };
const MAX_REMEMBERED_LOGICS = 64;
const MAX_SHOWN_BYTES = 40 * MAX_PARTS;

/** Shows labels, values, logics and keys by a project's types and names. */
export class Describer {
  readonly #survey: Survey | undefined;
  readonly #lock: KindsLock;
  readonly #nameOfKey: KeyNamer;
  readonly #types: StoredTypes | undefined;
  /** The types whose layouts are not those of the lock. */
  readonly #drifted: ReadonlySet<string>;
  readonly #recent: [logic: Atom, found: Recognised | undefined][] = [];

  constructor({ build, survey, lock = EMPTY_LOCK, nameOfKey }: DescriberOptions = {}) {
    this.#survey = survey ?? (build && surveyOf(build));
    this.#lock = lock;
    this.#nameOfKey = nameOfKey ?? (() => undefined);
    this.#types = build && new StoredTypes(build, this.#survey?.logics ?? []);
    const drifts = this.#survey ? findDrift(lock, this.#survey) : [];
    this.#drifted = new Set(drifts.flatMap((it) => (it.change === "layout" ? it.name : [])));
  }

  describe(resource: Resource): Description {
    const logic = this.#recognise(resource.logic);
    return {
      label: this.#showField("label", resource.label, logic),
      value: this.#showField("value", resource.value, logic),
      logic: this.nameOfLogic(resource.logic),
      owner: keyName(ownerOf(resource), this.#nameOfKey),
    };
  }

  /** The name of the logic that a resource holds, if the project or its lock has it. */
  nameOfLogic(logic: Atom): string | undefined {
    const found = this.#recognise(logic);
    return found && (found.isEarlier ? `${found.name} (earlier)` : found.name);
  }

  /** A value as Juvix, with keys and logics by name: `Lock.owned alice`. */
  show(type: Type, noun: Noun): string {
    return this.#phrase(type, noun, { parts: MAX_PARTS, bytes: MAX_SHOWN_BYTES, isSound: true })
      .text;
  }

  /** An atom whose type nothing tells, such as app data: as text or a noun if it encodes one. */
  showAtom(atom: Atom): string {
    return showUntyped(atom, LARGEST_PLAIN_NUMBER.value, this.#nameOfKey);
  }

  /** Big atoms make poor keys of a map, and a ledger has few logics. */
  #recognise(logic: Atom): Recognised | undefined {
    const known = this.#recent.find(([other]) => other === logic);
    if (known) return known[1];
    const found = this.#lookUp(logicHashes(logic));
    this.#recent.unshift([logic, found]);
    this.#recent.splice(MAX_REMEMBERED_LOGICS);
    return found;
  }

  #lookUp({ exact, code }: LogicHashes): Recognised | undefined {
    const logics = this.#survey?.logics ?? [];
    const same = [exact, code].flatMap((hash) => logics.filter((it) => it.hash === hash));
    if (same[0]) return { name: same[0].name, current: same, isEarlier: false };
    const fits = (hash: string): boolean => hash === exact || hash === code;
    for (const [name, { hash, earlier = [] }] of this.#lock.logics) {
      if (!fits(hash) && !earlier.some(fits)) continue;
      const current = logics.filter((it) => it.name === name);
      // Where the source cannot be checked, the lock is the best word on what is current.
      return { name, current, isEarlier: current.length > 0 || !fits(hash) };
    }
    return undefined;
  }

  #showField(field: Field, atom: Atom, logic: Recognised | undefined): string {
    const noun = this.#types && decoded(atom);
    const text = noun === undefined ? undefined : this.#showEncoded(field, noun, logic);
    return text ?? showUntyped(atom, LARGEST_PLAIN_NUMBER[field], this.#nameOfKey);
  }

  #showEncoded(field: Field, noun: Noun, logic: Recognised | undefined): string | undefined {
    for (const types of this.#types?.candidates(field, logic?.current ?? []) ?? []) {
      const [text, rival] = new Set(types.flatMap((type) => this.#reading(type, noun) ?? []));
      // Where two types read it differently, or one is not as it was, a guess could mislead.
      const isDoubtful = rival !== undefined || types.some((type) => this.#mayMisread(type, logic));
      if (isDoubtful) return showNoun(noun, this.#nameOfKey);
      if (text !== undefined) return text;
    }
    return undefined;
  }

  /** A logic that is as it was, and reaches the type, vouches for its layout. */
  #mayMisread(type: Type, logic: Recognised | undefined): boolean {
    if (this.#drifted.size === 0) return false;
    const vouched = logic?.isEarlier
      ? []
      : (logic?.current.flatMap(({ reaches }) => reaches) ?? []);
    const names = [...typesWithin(type.world, [type])].map(fullName);
    return names.some((name) => this.#drifted.has(name) && !vouched.includes(name));
  }

  #reading(type: Type, noun: Noun): string | undefined {
    if (findMisfit(type, noun)) return undefined;
    const budget = { parts: MAX_PARTS, bytes: MAX_SHOWN_BYTES, isSound: true };
    const { text } = this.#phrase(type, noun, budget);
    return budget.isSound ? text : undefined;
  }

  #phrase(whole: Type, value: Noun, budget: Budget, depth = 0): Phrase {
    const showOwn = (type: Type, noun: Noun): Phrase | undefined => {
      const isBytes = type.builtin === "bytearray" && isCell(noun) && !isCell(noun.head);
      budget.bytes -= isBytes ? Number(noun.head) : isCell(noun) ? 0 : byteLength(noun);
      if (--budget.parts < 0 || budget.bytes < 0) return atomPhrase("…");
      const name = applibName(type);
      if (isCell(noun)) {
        const isKey = name === "ExternalIdentity" || name === "NullifierKeyCommitment";
        if (noun.head !== 32 || isCell(noun.tail) || !(isKey || isBytes)) return undefined;
        const key = keyName(noun.tail, this.#nameOfKey);
        return key !== undefined || isKey
          ? atomPhrase(key ?? `<key ${hexOf(noun.tail, 32)}>`)
          : undefined;
      }
      if (type.builtin === "string") budget.isSound &&= isText(noun);
      const key = type.builtin === "nat" ? keyName(noun, this.#nameOfKey) : undefined;
      if (key !== undefined) return atomPhrase(key);
      const { form } = type;
      const inner = name === "Encoded" && form.kind === "named" ? form.args[0] : undefined;
      if (!inner) return undefined;
      if (applibName(inner) === "Logic") {
        const logic = this.nameOfLogic(noun) ?? `<logic ${logicHashes(noun).exact.slice(0, 8)}>`;
        return applied("encode", [atomPhrase(logic)]);
      }
      const content = depth < MAX_ENCODINGS ? decoded(noun) : undefined;
      if (content === undefined) return undefined;
      return applied("encode", [this.#phrase(inner, content, budget, depth + 1)]);
    };
    return whole.phraseOf(value, showOwn, constructorText);
  }
}

const MAX_ENCODINGS = 16;

/** What is left to show of one value, and whether each string so far has been text. */
interface Budget {
  parts: number;
  bytes: number;
  isSound: boolean;
}

/** The prelude opens its own types; any other constructor is written with its type. */
function constructorText(id: GlobalId): string {
  const isOpen = /^(?:Stdlib|Juvix\.Builtin)\./.test(modulePathOf(moduleOf(id)));
  return isOpen ? nameOf(id) : constructorName(id);
}
