// The command line, with the original's names and flags. `jvx vampir` and `vamp-ir` both mount it.
import { InvalidArgumentError, Option, type Command } from "commander";
import { VampirError } from "../errors.ts";
import { MAX_DEGREE } from "../proof/layout.ts";
import { DEFAULT_DEGREE } from "../proof/parameters.ts";
import { checkAction, compileAction, proveAction, setupAction } from "./actions.ts";
import { verifyAction, witnessFileAction, type Flags } from "./actions.ts";
import type { Host } from "./host.ts";
import { Session } from "./session.ts";

const PARAMETERS = ["-u, --universal-params <file>", "the parameters that `setup` made"] as const;
const SOURCE = ["-s, --source <file>", "the Vamp-IR program"] as const;
const CIRCUIT = ["-c, --circuit <file>", "the circuit that `compile` made"] as const;
const OUTPUT = "-o, --output <file>";
const INPUTS = "-i, --inputs <file>";
const UNCHECKED = ["--unchecked", "skip the check that the parameters are well formed"] as const;

const EXAMPLES = [
  "check -s root.pir -i root.inputs",
  "plonk setup -o params.pp",
  "plonk compile -u params.pp -s root.pir -o root.plonk",
  "plonk prove -u params.pp -c root.plonk -i root.inputs -o proof.plonk",
  "plonk verify -u params.pp -c root.plonk -p proof.plonk --expect square=49",
];

export function defineCommands(root: Command, host: Host): void {
  const examples = EXAMPLES.map((line) => `\n  ${host.name} ${line}`).join("");
  root
    .description("Check Vamp-IR circuits, and prove them in zero knowledge.")
    .option("-q, --quiet", "print only errors and questions")
    .addHelpText("after", `\nExamples:${examples}`);

  const run =
    (action: (session: Session, flags: Flags) => void | Promise<void>) =>
    async (flags: Flags): Promise<void> => {
      try {
        await action(new Session(host, root.opts().quiet === true), flags);
      } catch (error) {
        if (!(error instanceof VampirError)) throw error;
        if (!error.source) host.fail(1, error.message, error.hint);
        host.show(error.source, error.diagnostics);
        host.fail(1);
      }
    };

  root
    .command("check")
    .description("evaluate a program's equations, with no proof")
    .requiredOption(...SOURCE)
    .option(INPUTS, "JSON values; by default the source's `.inputs` file, or a prompt")
    .action(run(checkAction));

  const plonk = root.command("plonk").description("make and verify proofs").helpCommand(true);
  const ignoredUnchecked = (): Option => new Option("--unchecked").hideHelp();
  plonk
    .command("setup")
    .description("make parameters, which serve every circuit up to a size")
    .requiredOption(OUTPUT, "where to write the parameters")
    .option("-m, --max-degree <n>", "serve circuits of about 2^n gates", maxDegree, DEFAULT_DEGREE)
    .addOption(ignoredUnchecked())
    .action(run(setupAction));
  plonk
    .command("compile")
    .description("compile a program to the circuit that prover and verifier share")
    .requiredOption(...PARAMETERS)
    .requiredOption(...SOURCE)
    .requiredOption(OUTPUT, "where to write the circuit")
    .option(...UNCHECKED)
    .action(run(compileAction));
  plonk
    .command("prove")
    .description("prove knowledge of inputs that satisfy a circuit")
    .requiredOption(...PARAMETERS)
    .requiredOption(...CIRCUIT)
    .requiredOption(OUTPUT, "where to write the proof")
    .option(INPUTS, "JSON values; by default the circuit's `.inputs` file, or a prompt")
    .option(...UNCHECKED)
    .action(run(proveAction));
  plonk
    .command("verify")
    .description("verify a proof, and print its public inputs")
    .requiredOption(...PARAMETERS)
    .requiredOption(...CIRCUIT)
    .requiredOption("-p, --proof <file>", "the proof that `prove` made")
    .option(
      "-e, --expect <value>",
      "NAME=VALUE, or a JSON file, that the public inputs must match; may be repeated",
      (value: string, earlier: string[] = []) => [...earlier, value],
    )
    .addOption(ignoredUnchecked())
    .action(run(verifyAction));

  root
    .command("generate")
    .description("write files to fill in")
    .command("witness-file")
    .description("write an inputs file with a `?` for each input")
    .requiredOption(...SOURCE)
    .requiredOption(OUTPUT, "where to write it")
    .action(run(witnessFileAction));

  const answers = {
    halo2: `there is no \`halo2\` target; use \`${host.name} plonk\`, whose prover is Halo2 with KZG`,
    repl: `there is no Vamp-IR REPL; use \`${host.name} check -s FILE\` to try equations`,
  };
  for (const [name, answer] of Object.entries(answers)) {
    root
      .command(name, { hidden: true })
      .helpOption(false)
      .allowUnknownOption()
      .allowExcessArguments()
      .action(() => host.fail(2, answer));
  }
  root.helpCommand(true);
}

function maxDegree(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MAX_DEGREE) return Number(text);
  throw new InvalidArgumentError(`It is an exponent, from 1 to ${MAX_DEGREE}.`);
}
