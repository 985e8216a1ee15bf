// The values of `--arg`: Nock text, or `TAG:VALUE`.
import type { Literal } from "@jvx/app";
import type { Noun } from "@jvx/nock";
import { atom, bytesToAtom, cell, NounSyntaxError, parseNoun, tuple } from "@jvx/nock";
import { UsageError } from "./failure.ts";
import type { LentKeys } from "./identity/lent-keys.ts";
import type { Connection } from "./ledger/connection.ts";
import { connectToRead } from "./ledger/connection.ts";
import { cueInput, fromBase64, readTextInput } from "./nouns.ts";
import { readInput } from "./system/files.ts";

/** Opens the ledger, for the forms that need one. */
type Connect = () => Promise<Connection>;

/** What the forms may draw on. */
interface Sources {
  readonly connect: Connect;
  /** Only a command that keeps secret keys out of its output has this. */
  readonly keys?: LentKeys;
}

interface ArgumentForm {
  /** `tag:VALUE`, or a bare word for a form that takes no value. */
  readonly usage: string;
  readonly meaning: string;
  read(value: string, sources: Sources): Noun | Promise<Noun>;
}

const FORMS: readonly ArgumentForm[] = [
  {
    usage: "resource:ID",
    meaning: "an unspent resource, by the start of its ID",
    read: readResource,
  },
  {
    usage: "root",
    meaning: "the ledger's current root",
    read: async (_value, { connect }) => (await connect()).root(),
  },
  {
    usage: "random",
    meaning: "32 random bytes, as a number",
    read: () => bytesToAtom(crypto.getRandomValues(new Uint8Array(32))),
  },
  {
    usage: "identity:NAME",
    meaning: "an identity with its secret key, to sign with",
    read: readIdentity,
  },
  { usage: "public:NAME", meaning: "an identity's public key", read: readPublicKey },
  { usage: "nat:N", meaning: "the number N", read: readNatural },
  {
    usage: "bytes:FILE",
    meaning: "the noun jammed in a file",
    read: (file) => cueInput(readInput(file), `\`${file}\``),
  },
  {
    usage: "base64:FILE",
    meaning: "the same, in base64",
    read: (file) => cueInput(fromBase64(readTextInput(file), file), `\`${file}\``),
  },
  {
    usage: "bytes-unjammed:FILE",
    meaning: "a file's bytes as one atom",
    read: (file) => bytesToAtom(readInput(file)),
  },
  {
    usage: "base64-unjammed:FILE",
    meaning: "the same, in base64",
    read: (file) => bytesToAtom(fromBase64(readTextInput(file), file)),
  },
  { usage: "bytearray:FILE", meaning: "a file's bytes as a ByteArray", read: readByteArray },
  { usage: "list:FILE", meaning: "a list of atoms, one line of base64 each", read: readAtomList },
];

/** The section of a command's help that explains `--arg`. */
export function argumentHelp(): string {
  const rows = [{ usage: '5, "text", [1 2 0]', meaning: "a noun in Nock text" }, ...FORMS];
  const lines = rows.map(({ usage, meaning }) => `  ${usage.padEnd(22)}${meaning}`);
  return `\nForms of --arg:\n${lines.join("\n")}`;
}

/** The same for a command that has the source, and so takes names too. */
export function namedArgumentHelp(): string {
  return `
With the source, --arg NAME=VALUE gives a parameter of main, in any order. VALUE is an identity's
name, a resource's ID, or else a Juvix expression. A root and a seed may then be left out.
Add --help after a file to see its parameters.
${argumentHelp()}`;
}

/** What an argument says that it is, beyond its noun. */
export function formOf(text: string): Literal["form"] {
  if (/^\s*(?:\d|random$|root$)/.test(text)) return "number";
  if (/^\s*["%]/.test(text)) return "text";
  if (text.startsWith("identity:")) return "identity";
  if (text.startsWith("public:")) return "public-key";
  return text.startsWith("resource:") ? "resource" : "noun";
}

export async function readArguments(
  texts: readonly string[],
  connect: Connect = () => connectToRead({}),
  keys?: LentKeys,
): Promise<Noun[]> {
  let connection: Promise<Connection> | undefined;
  const connectOnce: Connect = () => (connection ??= connect());
  const nouns: Noun[] = [];
  for (const text of texts) nouns.push(await readArgument(text, { connect: connectOnce, keys }));
  return nouns;
}

function readArgument(text: string, sources: Sources): Noun | Promise<Noun> {
  const [, tag, value] = /^([a-z][a-z0-9-]*(?::|$))(.*)$/s.exec(text) ?? [];
  const form = FORMS.find(({ usage }) => usage.replace(/(?<=:).*/, "") === tag);
  if (form) return form.read(value ?? "", sources);
  const forms = FORMS.map(({ usage }) => usage).join(", ");
  if (tag?.endsWith(":"))
    throw new UsageError(`\`--arg\` has no tag \`${tag}\``, `it has ${forms}`);
  try {
    return parseNoun(text);
  } catch (error) {
    if (!(error instanceof NounSyntaxError)) throw error;
    const hint = /^[^"[\d-]/.test(text)
      ? `a string needs quotes that reach jvx: --arg '${JSON.stringify(text)}'`
      : `an argument is Nock text, such as 5 or [1 2 0], or one of ${forms}`;
    const message = `\`--arg ${text}\` is not a noun: ${error.problem} (column ${error.column})`;
    throw new UsageError(message, hint);
  }
}

async function readResource(id: string, { connect }: Sources): Promise<Noun> {
  const { findResource } = await import("./ledger/find-resource.ts");
  return (await findResource(await connect(), id)).noun;
}

function readIdentity(name: string, { keys }: Sources): Promise<Noun> {
  if (keys) return keys.lend(name);
  const hint = "`run` and `submit` take it; `public:NAME` is the public key";
  throw new UsageError(
    "`identity:NAME` holds a secret key, which this command would publish",
    hint,
  );
}

async function readPublicKey(name: string): Promise<Noun> {
  const { publicKeyOf } = await import("./identity/keystore.ts");
  return cell(32, bytesToAtom(publicKeyOf(name)));
}

function readNatural(digits: string): Noun {
  if (/^\d+$/.test(digits)) return atom(BigInt(digits));
  throw new UsageError(`\`nat:\` takes a whole number, 0 or more, not \`${digits}\``);
}

function readByteArray(file: string): Noun {
  const bytes = readInput(file);
  return cell(bytes.length, bytesToAtom(bytes));
}

/** As in Juvix, the lines form a tuple, and the empty piece after the last newline ends the list. */
function readAtomList(file: string): Noun {
  const lines = readTextInput(file).split("\n");
  const [first = 0, ...rest] = lines.map((line) => bytesToAtom(fromBase64(line, file)));
  return tuple(first, ...rest);
}
