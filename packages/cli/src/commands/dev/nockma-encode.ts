import type { Noun } from "@jvx/nock";
import { atomToBytes, isAtom, jam, NounSyntaxError, parseNoun } from "@jvx/nock";
import type { Command } from "commander";
import { Option } from "commander";
import type { Context } from "../../context.ts";
import { examples } from "../../context.ts";
import { Failure } from "../../failure.ts";
import { cueInput, fromBase64, wholeText } from "../../nouns.ts";
import { readStdin } from "../../system/stdin.ts";

const ENCODINGS = ["bytes", "base64", "text", "debug"] as const;
type Encoding = (typeof ENCODINGS)[number];

interface Options {
  readonly from: Encoding;
  readonly to: Encoding;
  readonly cue?: true;
}

const INPUT = "standard input";

export function define(command: Command, { terminal }: Context): void {
  const encoding = (flag: string, description: string): Option =>
    new Option(`${flag} <encoding>`, description).choices(ENCODINGS).makeOptionMandatory();
  command
    .description("Convert a noun from standard input to standard output, with no final newline.")
    .addOption(encoding("--from", "what comes in"))
    .addOption(encoding("--to", "what goes out"))
    .option("--cue", "the noun is an atom: give its plain bytes, or as text the noun jammed in it")
    .addHelpText("after", examples("jvx dev nockma encode --from bytes --to text < Main.nockma"))
    .action((options: Options) => terminal.write(encode(decode(options.from), options)));
}

function decode(from: Encoding): Noun {
  const input = readStdin();
  if (from === "bytes") return cueInput(input, INPUT);
  if (from === "base64") return cueInput(fromBase64(input.toString(), INPUT), INPUT);
  try {
    return parseNoun(input.toString());
  } catch (error) {
    if (!(error instanceof NounSyntaxError)) throw error;
    throw new Failure(`${INPUT}:${error.line}:${error.column}: ${error.problem}`);
  }
}

function encode(noun: Noun, { to, cue }: Options): string | Uint8Array {
  const atomBytes = (): Uint8Array => {
    if (isAtom(noun)) return atomToBytes(noun);
    throw new Failure("`--cue` needs an atom, but the input is a cell");
  };
  if (to === "text" || to === "debug") {
    return wholeText(cue ? cueInput(atomBytes(), "the atom") : noun);
  }
  const bytes = cue ? atomBytes() : jam(noun);
  return to === "bytes" ? bytes : Buffer.from(bytes).toString("base64");
}
