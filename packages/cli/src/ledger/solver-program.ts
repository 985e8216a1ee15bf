// A program that `jvx solve` runs: it is checked and given its arguments once, and then many pools.
import { randomBytes } from "node:crypto";
import { CodecError } from "@jvx/anoma-encode";
import { isSolverList, parametersOf, splitNamed } from "@jvx/app";
import { typeOf } from "@jvx/compiler/query";
import type { Settlement, WaitingIntent } from "@jvx/devnet/memory";
import { decodeSettlements, encodePool } from "@jvx/devnet/memory";
import type { Noun } from "@jvx/nock";
import { bytesToAtom } from "@jvx/nock";
import type { Context } from "../context.ts";
import { Failure, UsageError } from "../failure.ts";
import type { LentKeys } from "../identity/lent-keys.ts";
import { briefNoun } from "../nouns.ts";
import type { Entry, LoadedProgram } from "../programs.ts";
import { execute } from "../programs.ts";
import { argumentsFor } from "../typed-arguments.ts";
import type { Connection } from "./connection.ts";
import { isNode } from "./connection.ts";

/** @throws Failure or Exit, having said why, if the program crashes or gives something else. */
export type Solver = (pool: readonly WaitingIntent[]) => Promise<Settlement[]>;

interface Settings {
  readonly texts: readonly string[];
  readonly gas: number;
  readonly keys: LentKeys;
  readonly connect: () => Promise<Connection>;
}

/** An argument, or the name of one that is new in each round. */
type Argument = Noun | "pool" | "root" | "seed";

const SHAPE =
  "a solver's `main` takes a `List Intent` and gives a `List Settlement`, of `Jvx.Solver`";

export async function prepareSolver(
  context: Context,
  program: LoadedProgram,
  settings: Settings,
): Promise<Solver> {
  const { gas, keys, connect } = settings;
  const plan = await planArguments(context, program, settings);
  return async (pool) => {
    const ledger = await connect();
    const seed = bytesToAtom(randomBytes(32));
    const fresh = { pool: encodePool(pool), root: await ledger.root(), seed };
    const { value } = execute(context, program, {
      args: plan.map((argument) => (typeof argument === "string" ? fresh[argument] : argument)),
      gas,
      trace: (noun) => context.terminal.log("error", briefNoun(noun)),
      scry: isNode(ledger) ? undefined : ledger.scry,
    });
    keys.checkResult(value);
    try {
      return decodeSettlements(value);
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
      throw new Failure(`the solver gave ${briefNoun(value)}, which is not settlements`, SHAPE);
    }
  };
}

async function planArguments(
  context: Context,
  program: LoadedProgram,
  { texts, connect, keys }: Settings,
): Promise<Argument[]> {
  if (!program.source) {
    const nouns = await argumentsFor(context, program, texts, connect, keys);
    const fresh = new Map<string | undefined, Argument>([
      ["root", "root"],
      ["random", "seed"],
    ]);
    return [...nouns.map((noun, at) => fresh.get(texts[at]) ?? noun), "pool"];
  }
  const poolAt = poolPosition(program.source);
  const declared = parametersOf(program.source);
  const poolName = declared[poolAt]?.name ?? "pool";
  const given = new Map(
    texts.flatMap((text) => [splitNamed(text) ?? []]).map(([name, value]) => [name, value]),
  );
  if (given.has(poolName)) throw new UsageError(`\`${poolName}\` is the pool, which jvx gives`);
  // The pool is read as a number, which keeps its place until there is one.
  const parameters = declared.map((it, at) =>
    at === poolAt ? { ...it, name: poolName, role: "natural" as const } : it,
  );
  const all = [...texts, `${poolName}=0`];
  const nouns = await argumentsFor(context, program, all, connect, keys, parameters);
  return parameters.map(({ name, role }, at) => {
    if (at === poolAt) return "pool";
    const isFixed = name !== undefined && /^\d/.test(given.get(name) ?? "");
    return (role === "root" || role === "seed") && !isFixed ? role : nouns[at]!;
  });
}

function poolPosition({ build, entry }: Entry): number {
  const { parameters, result } = typeOf(build.world, entry).signature;
  const position = parameters.findIndex((type) => isSolverList(type, "Intent"));
  if (position < 0) throw new Failure("`main` has no parameter for the pool", SHAPE);
  if (isSolverList(result, "Settlement")) return position;
  throw new Failure(`\`main\` gives \`${result.text}\`, and not settlements`, SHAPE);
}
