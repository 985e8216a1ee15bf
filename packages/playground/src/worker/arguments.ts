import { ArgumentError, readArguments, type EntryPoint } from "@jvx/app";
import { encodePool, type Ledger } from "@jvx/devnet/memory";
import type { Noun } from "@jvx/nock";
import { identities } from "./identities.ts";
import { openParametersOf, poolPosition } from "./programs.ts";

const UNNAMED = "`main` has a parameter without a name, which the playground cannot fill in";

/**
 * The nouns for what was typed into a program's fields, by their names.
 * @throws ArgumentError
 */
export async function argumentsOf(
  source: EntryPoint,
  values: Readonly<Record<string, string>>,
  ledger: Ledger,
): Promise<Noun[]> {
  const parameters = openParametersOf(source);
  const given = new Map(Object.entries(values));
  const texts = parameters.flatMap(({ name, role }) => {
    if (name === undefined) throw new ArgumentError(UNNAMED);
    const value = given.get(name);
    if (value === undefined) return [];
    return `${name}=${role === "string" ? `"${value.replace(/["\\]/g, "\\$&")}"` : value.trim()}`;
  });
  const nouns = await readArguments(parameters, texts, {
    program: () => source,
    identities,
    root: () => ledger.root(),
    resource(id) {
      const [found] = ledger.resources({ id, limit: 1 }).items;
      if (found) return found.noun;
      throw new ArgumentError(`no unspent resource has the ID \`${id.slice(0, 8)}\``);
    },
    literal(text) {
      throw new ArgumentError(`\`${text}\` is not a Juvix expression`);
    },
    warn() {},
  });
  const pool = poolPosition(source);
  return pool < 0 ? nouns : nouns.toSpliced(pool, 0, encodePool(ledger.pool()));
}
