// From the texts of a command line to a program's arguments. Everyday values are read from the
// parameters alone; the compiler is loaded only for the others.
import type { Noun } from "@jvx/nock";
import { atom, bytesToAtom, isAtom, textToAtom } from "@jvx/nock";
import { ArgumentError, mention } from "./error.ts";
import type { EntryPoint, Parameter, Role } from "./parameters.ts";

type Eventually<Value> = Value | Promise<Value>;

/** The identities that arguments may name. */
export interface Identities {
  has(name: string): Eventually<boolean>;
  /** Applib's `Identity`. */
  secret(name: string): Eventually<Noun>;
  /** Applib's `ExternalIdentity`, of a name or of 64 hexadecimal digits. */
  publicKey(name: string): Eventually<Noun>;
}

/** An argument that says by its own form what it is, as `5` and `public:alice` do. */
export interface Literal {
  /** `noun` says nothing more than its shape. */
  readonly form: "number" | "text" | "identity" | "public-key" | "resource" | "noun";
  readonly noun: Noun;
}

/** Where the values of arguments come from. */
export interface ArgumentSources {
  /** The checked program. It is asked for only where a parameter's role does not settle a value. */
  program(): Eventually<EntryPoint>;
  readonly identities: Identities;
  /** The unspent resource whose ID starts with these hexadecimal digits. */
  resource(digits: string): Eventually<Noun>;
  root(): Eventually<Noun>;
  /** Reads an argument that has no name, or a value such as `bytes:FILE`. */
  literal(text: string): Eventually<Literal>;
  /** Takes a doubt about an argument that is accepted. */
  warn(message: string, hint: string): void;
}

const NAMED = /^([^\s=:"[%-][^\s=:"]*)=(.*)$/s;
/** No Juvix expression starts so. */
const TAGGED = /^[a-z][a-z0-9-]*:[^\s:=]/;

/** The name and the value of `NAME=VALUE`. */
export function splitNamed(text: string): readonly [name: string, value: string] | undefined {
  const [, name, value = ""] = NAMED.exec(text) ?? [];
  return name === undefined ? undefined : [name, value];
}

/** Whether the named form supplies this parameter when it is left out. */
export function isOptional({ role, defaultValue }: Parameter): boolean {
  return role === "root" || role === "seed" || defaultValue !== undefined;
}

/**
 * One noun for each parameter. A text is `NAME=VALUE`, or else goes to the first parameter that has
 * none yet.
 * @throws ArgumentError
 */
export async function readArguments(
  parameters: readonly Parameter[],
  texts: readonly string[],
  sources: ArgumentSources,
): Promise<Noun[]> {
  const given = assign(parameters, texts);
  const nouns: Noun[] = [];
  for (const [index, parameter] of parameters.entries()) {
    const slot = new Slot(parameter, index, sources);
    const text = given.get(parameter);
    const named = text === undefined ? undefined : splitNamed(text);
    if (text === undefined) nouns.push(await slot.leftOut());
    else nouns.push(await (named ? slot.named(named[1]) : slot.literal(text)));
  }
  return nouns;
}

function assign(
  parameters: readonly Parameter[],
  texts: readonly string[],
): Map<Parameter, string> {
  const all = parameters.map(mention).join(", ");
  const given = new Map<Parameter, string>();
  for (const text of texts) {
    const [name] = splitNamed(text) ?? [];
    if (name === undefined) continue;
    const parameter = parameters.find((it) => it.name === name);
    if (!parameter) {
      throw new ArgumentError(`\`main\` has no parameter \`${name}\``, `it takes ${all || "none"}`);
    }
    if (given.has(parameter)) throw new ArgumentError(`\`${name}\` is given twice`);
    given.set(parameter, text);
  }

  const unnamed = texts.filter((text) => !splitNamed(text));
  const open = parameters.filter((it) => !given.has(it));
  // Without names, one that is left out would silently shift the rest.
  const isAllInOrder = given.size === 0 && unnamed.length > 0;
  if (unnamed.length > open.length || (isAllInOrder && unnamed.length < open.length)) {
    const wanted = `${parameters.length} argument${parameters.length === 1 ? "" : "s"}`;
    throw new ArgumentError(
      `\`main\` takes ${wanted}, but got ${texts.length}`,
      all ? `give one \`--arg\` for each, in order or as NAME=VALUE: ${all}` : undefined,
    );
  }
  unnamed.forEach((text, index) => given.set(open[index]!, text));

  const missing = parameters.filter((it) => !given.has(it) && !isOptional(it));
  if (missing.length === 0) return given;
  const names = missing.map((it) => mention(it, parameters.indexOf(it))).join(", ");
  const flags = missing.map(({ name }) => `--arg ${name === undefined ? "" : `${name}=`}…`);
  throw new ArgumentError(`\`main\` needs a value for ${names}`, `add \`${flags.join(" ")}\``);
}

const FORM_NAMES = {
  number: "a number",
  text: "text",
  identity: "an identity with its secret key",
  "public-key": "a public key",
  resource: "a resource",
  noun: "a noun of another shape",
} as const;

const ADVICE: Partial<Record<Role, string>> = {
  identity: "give the name of an identity that can sign",
  "public-key": "give the name of an identity, or a key as 64 hexadecimal digits",
  resource: "give the first digits of an ID that `jvx resources` lists",
  root: "left out, it is the ledger's current root",
  string: "a string needs quotes that reach jvx",
};

const EXAMPLES: Partial<Record<Role, string>> = {
  identity: "NAME",
  "public-key": "NAME",
  resource: "ID",
  string: `'"text"'`,
};

/** One parameter, and the ways to fill it. */
class Slot {
  readonly #parameter: Parameter;
  readonly #index: number;
  readonly #sources: ArgumentSources;

  constructor(parameter: Parameter, index: number, sources: ArgumentSources) {
    this.#parameter = parameter;
    this.#index = index;
    this.#sources = sources;
  }

  leftOut(): Eventually<Noun> {
    const { role, defaultValue } = this.#parameter;
    if (role === "root") return this.#sources.root();
    return role === "seed" ? randomNumber() : this.#expression(defaultValue ?? "");
  }

  async named(text: string): Promise<Noun> {
    const { role } = this.#parameter;
    const { identities } = this.#sources;
    if (text.trim() === "")
      throw new ArgumentError(`${this.#subject} is given no value`, this.#hint);
    if (TAGGED.test(text)) return this.literal(text);
    switch (role) {
      case "identity":
        if (await identities.has(text)) return identities.secret(text);
        break;
      case "public-key":
        if (/^[\da-f]{64}$/i.test(text) || (await identities.has(text))) {
          return identities.publicKey(text);
        }
        break;
      case "resource":
        if (/^[\da-f]+$/i.test(text)) return this.#sources.resource(text);
        break;
      case "root":
        if (text === "root") return this.#sources.root();
        if (/^\d+$/.test(text)) return atom(BigInt(text));
        break;
      case "seed":
      case "natural":
        if (text === "random") return randomNumber();
        if (/^\d+$/.test(text)) return atom(BigInt(text));
        break;
      case "string":
        if (/^"[^"\\\p{Cc}]*"$/u.test(text)) return textToAtom(text.slice(1, -1));
        break;
      case "other":
        break;
    }
    return this.#expression(text);
  }

  async literal(text: string): Promise<Noun> {
    const { form, noun } = await this.#sources.literal(text);
    const { role, atom: wanted } = this.#parameter;
    const complaint = `${this.#subject} is given \`${text}\`, which is ${FORM_NAMES[form]}`;
    if (form === "number" && wanted === "text") throw new ArgumentError(complaint, this.#hint);
    if (form === "text" && wanted === "number") {
      const hint = "its bytes are read as a number; are the arguments in the right order?";
      this.#sources.warn(complaint, hint);
    }
    const isAnyAtom = ["root", "seed", "natural", "string"].includes(role);
    if (form === role || (isAnyAtom && isAtom(noun))) return noun;

    const { build, entry } = await this.#sources.program();
    const { findMisfit, typeOf } = await import("@jvx/compiler/query");
    const type = typeOf(build.world, entry).signature.parameters[this.#index]!;
    const misfit = findMisfit(type, noun);
    if (!misfit) return noun;
    const place = misfit.field === undefined ? "a part of it" : `its field \`${misfit.field}\``;
    const isInside = form === "noun" && misfit.noun !== noun;
    const detail = isInside ? `: ${place} is no \`${misfit.type.text}\`` : "";
    throw new ArgumentError(complaint + detail, this.#hint);
  }

  async #expression(text: string): Promise<Noun> {
    const { name, role } = this.#parameter;
    const { evaluateArgument } = await import("./expression.ts");
    const program = await this.#sources.program();
    const result = await evaluateArgument(program, name, text, this.#sources.identities);
    if ("noun" in result) return result.noun;
    const isWord = /^[\p{L}\p{N}_-]+$/u.test(text);
    if (isWord && (role === "identity" || role === "public-key")) {
      const hint = `\`jvx identity new ${text}\` makes one, and \`jvx identity list\` shows them all`;
      throw new ArgumentError(
        `${this.#subject} is given \`${text}\`, but no identity has that name`,
        hint,
      );
    }
    const message = `${this.#subject} cannot be read from \`${text}\``;
    const hint = role in ADVICE ? this.#hint : undefined;
    throw new ArgumentError(message, hint, { text, errors: result.errors });
  }

  get #subject(): string {
    return mention(this.#parameter, this.#index);
  }

  get #hint(): string | undefined {
    const { name, role } = this.#parameter;
    const example = EXAMPLES[role];
    const advice = ADVICE[role] ?? `write it in Juvix, as in \`--arg ${name}='…'\``;
    if (name === undefined) return role === "string" ? advice : undefined;
    return example === undefined ? advice : `${advice}: \`--arg ${name}=${example}\``;
  }
}

function randomNumber(): Noun {
  return bytesToAtom(crypto.getRandomValues(new Uint8Array(32)));
}
