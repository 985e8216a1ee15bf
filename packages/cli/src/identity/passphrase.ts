// Where a passphrase comes from. Never the command line, which other users and the history see.
import { Option } from "commander";
import { Failure } from "../failure.ts";
import { readTextInput } from "../nouns.ts";

export interface PassphraseFlags {
  readonly passphraseFile?: string;
  readonly askPassphrase?: true;
}

const SOURCES = "type it at a terminal, set JVX_PASSPHRASE, or give `--passphrase-file FILE`";

export function passphraseFileOption(): Option {
  return new Option("--passphrase-file <file>", "the identity's passphrase is its first line");
}

export function askPassphraseOption(): Option {
  return new Option("--ask-passphrase", "ask for a passphrase to lock it with").conflicts(
    "passphraseFile",
  );
}

/** An empty one is a mistake, such as an unset secret in CI, and must not mean "none". */
function nonEmpty(passphrase: string, source: string): string {
  if (passphrase !== "") return passphrase;
  throw new Failure(`the passphrase ${source} is empty`);
}

function givenPassphrase({ passphraseFile }: PassphraseFlags): string | undefined {
  if (passphraseFile !== undefined) {
    const [line = ""] = readTextInput(passphraseFile).split(/[\r\n]/);
    return nonEmpty(line, `in the first line of \`${passphraseFile}\``);
  }
  const { JVX_PASSPHRASE } = process.env;
  return JVX_PASSPHRASE === undefined ? undefined : nonEmpty(JVX_PASSPHRASE, "in JVX_PASSPHRASE");
}

async function typed(question: string, need: string): Promise<string> {
  const { ask } = await import("../system/prompt.ts");
  const answer = await ask(question, { isHidden: true });
  if (answer === undefined) throw new Failure(need, SOURCES);
  return nonEmpty(answer, "that you typed");
}

/** For something that is locked. */
export async function existingPassphrase(flags: PassphraseFlags, subject: string): Promise<string> {
  return (
    givenPassphrase(flags) ?? typed(`Passphrase for ${subject}: `, `${subject} needs a passphrase`)
  );
}

/** For a key that is about to be stored; undefined leaves it unlocked. */
export async function newPassphrase(flags: PassphraseFlags): Promise<string | undefined> {
  if (!flags.askPassphrase) return givenPassphrase(flags);
  const need = "there is no terminal at which to ask for the passphrase";
  const passphrase = await typed("New passphrase: ", need);
  if (passphrase === (await typed("Once more: ", need))) return passphrase;
  throw new Failure("the two passphrases differ, so nothing was stored");
}
