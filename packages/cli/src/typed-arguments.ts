// The arguments of `run` and `submit`, which know the types of `main` if they have its source.
import type { ArgumentSources, Literal, Parameter } from "@jvx/app";
import { ARGUMENT_FILE, ArgumentError, parametersOf, readArguments, splitNamed } from "@jvx/app";
import type { Noun } from "@jvx/nock";
import type { Context } from "./context.ts";
import { showDiagnostics } from "./diagnostics.ts";
import { UsageError } from "./failure.ts";
import type { LentKeys } from "./identity/lent-keys.ts";
import type { Connection } from "./ledger/connection.ts";
import { formOf, readArguments as readNouns } from "./program-arguments.ts";
import type { LoadedProgram } from "./programs.ts";

export async function argumentsFor(
  context: Context,
  { source }: LoadedProgram,
  texts: readonly string[],
  connect: () => Promise<Connection>,
  keys: LentKeys,
  parameters?: readonly Parameter[],
): Promise<Noun[]> {
  let connection: Promise<Connection> | undefined;
  const read = (all: readonly string[]): Promise<Noun[]> =>
    readNouns(all, () => (connection ??= connect()), keys);
  if (!source) {
    const named = texts.find(splitNamed);
    if (named === undefined) return read(texts);
    const hint = "name the `.juvix` file, or give the arguments in order";
    throw new UsageError(`\`--arg ${named}\` needs the program's source`, hint);
  }

  const { terminal } = context;
  const noun = async (text: string): Promise<Noun> => (await read([text]))[0]!;
  const sources: ArgumentSources = {
    program: () => source,
    identities: {
      has: async (name) => (await import("./identity/keystore.ts")).identities.has(name),
      secret: (name) => noun(`identity:${name}`),
      publicKey: (name) => noun(`public:${name}`),
    },
    resource: (digits) => noun(`resource:${digits}`),
    root: () => noun("root"),
    literal: async (text): Promise<Literal> => ({ form: formOf(text), noun: await noun(text) }),
    warn: (message, hint) => terminal.warn(`${message}: ${hint}`),
  };
  try {
    return await readArguments(parameters ?? parametersOf(source), texts, sources);
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    const { message, hint, expression } = error;
    if (!expression) throw new UsageError(message, hint);
    const { text, errors } = expression;
    if (terminal.wantsJson) throw new UsageError(`${message}: ${errors[0]?.message}`, hint);
    const textOf = (file: string): string | undefined =>
      file === ARGUMENT_FILE ? text : source.project.textOf(file);
    showDiagnostics(context, { textOf }, errors);
    throw new UsageError(message, hint);
  }
}
