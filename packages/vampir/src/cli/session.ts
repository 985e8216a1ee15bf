// One run of a command: its files, its questions and what it says.
import fs from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { reasonOf, saveFile } from "@jvx/files";
import { compile, type Circuit, type Input } from "../compile.ts";
import { parseElement } from "../field.ts";
import { parseInputs, type Inputs } from "../inputs.ts";
import type { Host } from "./host.ts";

export class Session {
  readonly host: Host;
  readonly #isQuiet: boolean;

  constructor(host: Host, isQuiet: boolean) {
    this.host = host;
    this.#isQuiet = isQuiet;
  }

  print(line: string): void {
    if (!this.#isQuiet) this.host.print(line);
  }

  readonly step = (description: string): void => {
    if (!this.#isQuiet) this.host.log(`* ${description}...`);
  };

  progress(text: string): void {
    if (!this.#isQuiet) this.host.progress(text);
  }

  read(file: string): Buffer {
    try {
      return fs.readFileSync(file);
    } catch (error) {
      return this.host.fail(2, `cannot read \`${file}\`: ${reasonOf(error)}`);
    }
  }

  /** Parameters above all cannot be made again, and `-o` is one letter from `-p` and `-u`. */
  protect(output: string, ...inputs: (string | undefined)[]): void {
    const real = (file: string): string => (fs.existsSync(file) ? fs.realpathSync(file) : file);
    if (!inputs.some((input) => input !== undefined && real(input) === real(output))) return;
    this.host.fail(2, `the output would overwrite \`${output}\`, which this command reads`);
  }

  write(file: string, data: string | Uint8Array): void {
    try {
      saveFile(file, data);
    } catch (error) {
      this.host.fail(1, `cannot write \`${file}\`: ${reasonOf(error)}`);
    }
  }

  compile(file: string): Circuit {
    const content = this.read(file);
    this.step("Compiling constraints");
    const circuit = compile(content, file);
    if (!this.#isQuiet) this.host.show(circuit.source, circuit.warnings);
    return circuit;
  }

  /** From `file`; or else from the `.inputs` file beside `neighbour`; or else by asking. */
  async inputs(
    needed: readonly Input[],
    file: string | undefined,
    neighbour: string,
  ): Promise<Inputs> {
    const beside = path.format({ ...path.parse(neighbour), base: undefined, ext: ".inputs" });
    const found = file ?? (needed.length > 0 && fs.existsSync(beside) ? beside : undefined);
    if (found !== undefined) {
      this.step(`Reading inputs from ${found}`);
      return parseInputs(this.read(found), found);
    }
    this.step("Soliciting circuit witnesses");
    return needed.length > 0 ? this.#ask(needed) : {};
  }

  async #ask(needed: readonly Input[]): Promise<Inputs> {
    const reader = createInterface({ input: process.stdin, crlfDelay: Infinity });
    const lines = reader[Symbol.asyncIterator]();
    const answers = new Map<string, string>();
    try {
      while (answers.size < needed.length) {
        const { name, isPublic } = needed[answers.size]!;
        process.stderr.write(`** ${name} (${isPublic ? "public" : "private"}): `);
        const { done, value } = await lines.next();
        if (done || !process.stdin.isTTY) process.stderr.write("\n");
        if (done) {
          const hint = "give one value a line on standard input, or a file of them with `-i`";
          this.host.fail(1, `no value is given for the input \`${name}\``, hint);
        }
        // A person can try again, but the later lines of a pipe would land on the wrong names.
        if (!process.stdin.isTTY || parseElement(value.trim()) !== undefined)
          answers.set(name, value);
        else process.stderr.write("That is not a whole number.\n");
      }
    } finally {
      reader.close();
    }
    return Object.fromEntries(answers);
  }
}
