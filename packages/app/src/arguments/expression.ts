// An argument that is Juvix becomes one more definition at the end of the program's module, with
// the type of its parameter as that is written. So it sees all that `main` sees.
import type { Compilable } from "@jvx/compiler";
import { compileEntry, explainCrash } from "@jvx/compiler";
import { definitionOf } from "@jvx/compiler/project";
import { moduleOf, typeOf } from "@jvx/compiler/query";
import type { Noun } from "@jvx/nock";
import { NockCrash } from "@jvx/nock";
import { runProgram } from "@jvx/runtime";
import type { Diagnostic, Parameters, Span } from "@jvx/syntax";
import { parseExpression } from "@jvx/syntax";
import { ARGUMENT_FILE } from "./error.ts";
import type { EntryPoint } from "./parameters.ts";
import { groupOf, roleOf } from "./parameters.ts";
import type { Identities } from "./read.ts";

/** No name that can be typed has brackets. */
const NAME = "(argument)";
const GAS = 200_000_000;

export type Evaluated = { readonly noun: Noun } | { readonly errors: readonly Diagnostic[] };

/** A name that the module lacks may be that of an identity, as in `Lock.owned alice`. */
export async function evaluateArgument(
  source: EntryPoint,
  parameter: string | undefined,
  text: string,
  identities: Identities,
): Promise<Evaluated> {
  const module = source.build.module(moduleOf(source.entry))!;
  const offset = module.text.length + 1;
  const whole = `${module.text}\n${text}`;
  const refusal = (diagnostics: readonly Diagnostic[]): Evaluated => ({
    errors: diagnostics.filter(isError).map((it) => relocate(it, module.file, offset)),
  });

  const parsed = parseExpression(" ".repeat(offset) + text, module.file);
  if (parsed.diagnostics.some(isError)) {
    // Where there is only a comment, the parser points at the start of the padding.
    const inText = (it: Diagnostic): Diagnostic =>
      it.start < offset ? { ...it, start: offset, end: whole.length } : it;
    return refusal(parsed.diagnostics.map(inText));
  }
  const check = (parameters: readonly Parameters[]): Compilable => {
    const result = groupOf(source, parameter)?.type;
    const definition = { ...definitionOf(NAME, parsed.tree), parameters, result };
    const statements = [...module.tree.statements, definition];
    return source.build.variantOf(module, { ...module.tree, statements, end: whole.length }, whole);
  };

  let variant = check([]);
  const strangers = new Map<string, Span>();
  for (const { code, start, end } of variant.diagnostics) {
    const name = whole.slice(start, end);
    if (code !== "scope/unknown-name" || strangers.has(name)) continue;
    if (await identities.has(name)) strangers.set(name, { start, end });
  }
  if (strangers.size > 0) variant = check([...strangers].map((it) => parameterFor(...it)));
  if (variant.hasErrors) return refusal(variant.diagnostics);

  const id = `${module.id}#${NAME}`;
  const types = typeOf(variant.world, id).signature.parameters;
  const args: Noun[] = [];
  for (const [index, [name, span]] of [...strangers].entries()) {
    const role = roleOf(types[index]!);
    if (role === "identity") args.push(await identities.secret(name));
    else if (role === "public-key") args.push(await identities.publicKey(name));
    else {
      const message = `expected \`${types[index]!.text}\`, but \`${name}\` is an identity`;
      const code = "type/mismatch";
      return refusal([{ severity: "error", code, message, file: module.file, ...span }]);
    }
  }

  const compiled = compileEntry(variant, id, { arity: args.length });
  if (!compiled.ok) return refusal(compiled.diagnostics);
  try {
    return { noun: runProgram(compiled.program, { args, gas: GAS }).value };
  } catch (error) {
    if (!(error instanceof NockCrash)) throw error;
    return refusal([explainCrash(variant, id, compiled, error)]);
  }
}

/** `(name : _)` */
function parameterFor(text: string, span: Span): Parameters {
  const type = { kind: "hole", ...span } as const;
  return {
    plicity: "explicit",
    names: [{ text, ...span }],
    type,
    defaultValue: undefined,
    ...span,
  };
}

function isError({ severity }: Diagnostic): boolean {
  return severity === "error";
}

/** Moves the places that lie past the module's end into the argument's own text. */
function relocate(diagnostic: Diagnostic, home: string, offset: number): Diagnostic {
  const locate = (file: string, { start, end }: Span): Span & { file: string } =>
    file === home && start >= offset
      ? { file: ARGUMENT_FILE, start: start - offset, end: end - offset }
      : { file, start, end };
  const { fixes: _fixes, related = [], label, ...rest } = diagnostic;
  return {
    ...rest,
    ...(label !== undefined && !label.includes(NAME) && { label }),
    ...locate(diagnostic.file, diagnostic),
    related: related.map((it) => ({
      ...it,
      message: it.message.replace("the result", "the parameter"),
      ...locate(it.file ?? diagnostic.file, it),
    })),
  };
}
