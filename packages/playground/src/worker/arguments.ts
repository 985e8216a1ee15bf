import { ArgumentError, readArguments, type EntryPoint } from "@jvx/app";
import { findMisfit, typeOf } from "@jvx/compiler/query";
import { encodePool, type Ledger } from "@jvx/devnet/memory";
import type { Noun } from "@jvx/nock";
import { identities } from "./identities.ts";
import { openParametersOf, poolPosition } from "./programs.ts";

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
  if (pool >= 0) nouns.splice(pool, 0, encodePool(ledger.pool()));
  // An expression is checked against its parameter's declaration, which one without a name lacks.
  const types = typeOf(source.build.world, source.entry).signature.parameters;
  for (const [at, type] of types.entries()) {
    if (!given.has(`#${at + 1}`) || !findMisfit(type, nouns[at]!)) continue;
    throw new ArgumentError(`argument ${at + 1} is no \`${type.text}\``);
  }
  return nouns;
}
