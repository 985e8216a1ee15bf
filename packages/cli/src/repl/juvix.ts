import path from "node:path";
import { DiskHost } from "@jvx/compiler/disk";
import { portablePath } from "@jvx/files";
import type { Type } from "@jvx/compiler/query";
import type { Noun } from "@jvx/nock";
import type { Reply } from "@jvx/repl";
import { isIncomplete, Session } from "@jvx/repl";
import type { Context } from "../context.ts";
import { showDiagnostics } from "../diagnostics.ts";
import { Exit, UsageError } from "../failure.ts";
import { isSourceFile, openProject, projectOptions } from "../projects.ts";
import { displayPath } from "../system/files.ts";
import { showLedgerValue } from "./ledger-values.ts";
import type { Language } from "./loop.ts";

/** Juvix at the prompt. */
export class JuvixLanguage implements Language {
  readonly name = "repl";
  readonly session: Session;
  readonly isIncomplete = isIncomplete;
  readonly #context: Context;
  readonly #gas: number | undefined;
  #wantedName = "jvx";
  #promptName = "jvx";

  readonly forms = [
    ["EXPRESSION", "evaluate it, or perform it if it is an IO action"],
    ["STATEMENT", "add a definition or an import; a name can be defined again"],
  ] as const;

  // prettier-ignore
  readonly commands = [
    { name: "load", argument: "FILE", summary: "start afresh in the scope of a file", run: (file: string) => this.#load(file) },
    { name: "reload", summary: "read the files again", run: () => this.#showLoaded(this.session.reload()) },
    { name: "type", argument: "EXPRESSION", summary: "show its type", run: (text: string) => this.#require(this.session.typeOf(text)) },
    { name: "doc", argument: "NAME", summary: "show its Judoc", run: (name: string) => this.#require(this.session.documentationOf(name)) },
    { name: "def", argument: "NAME", summary: "show its source", run: (name: string) => this.#require(this.session.definitionOf(name)) },
    { name: "nock", argument: "EXPRESSION", summary: "show the Nock that it compiles to", run: (text: string) => this.#require(this.session.nockOf(text)) },
    { name: "root", summary: "show the project's folder", run: () => this.#require({ text: this.session.root }) },
  ];

  constructor(context: Context, gas?: number) {
    this.#context = context;
    this.#gas = gas;
    this.session = new Session(projectOptions(context, new DiskHost()), portablePath("."));
  }

  /** Errors in the file are shown, and the session starts without it. */
  start(file: string | undefined, prelude = true): void {
    const reply = this.session.load(file === undefined ? file : this.#choose(file), { prelude });
    this.show(reply);
    if (!this.session.isLoaded) throw new Exit(1);
    if (!reply.errors) this.#promptName = this.#wantedName;
  }

  prompt(): string {
    return `${this.#promptName}> `;
  }

  complete(word: string): string[] {
    return this.session.complete(word);
  }

  enter(text: string, readLine: () => string | undefined): void {
    const { terminal } = this.#context;
    let isMidLine = false;
    function write(output: string): void {
      terminal.write(output);
      if (output !== "") isMidLine = !output.endsWith("\n");
    }
    const trace = (traced: string): void => terminal.log("error", traced);
    let value: { type: Type; noun: Noun } | undefined;
    const onValue = (type: Type, noun: Noun): void => void (value = { type, noun });
    const reply = this.session.enter(text, { gas: this.#gas, readLine, write, trace, onValue });
    // The next prompt would overwrite an unfinished line.
    if (isMidLine) terminal.print();
    if (value && showLedgerValue(terminal, this.session.build, value, reply.text)) return;
    this.#require(reply);
  }

  show({ text, errors, forgotten = [] }: Reply): void {
    const { terminal } = this.#context;
    if (errors) showDiagnostics(this.#context, this.session, errors);
    for (const name of forgotten) terminal.warn(`\`${name}\` no longer checks, so it is forgotten`);
    if (text !== undefined) terminal.print(text);
  }

  #require(reply: Reply): void {
    this.show(reply);
    if (reply.errors) throw new Exit(1);
  }

  #load(file: string): void {
    this.#showLoaded(this.session.load(this.#choose(file)));
  }

  #showLoaded(reply: Reply): void {
    this.#require(reply);
    this.#promptName = this.#wantedName;
    this.#context.terminal.log("info", "Loaded.");
  }

  #choose(file: string): string {
    // This refuses a path that is missing, as every command does.
    openProject(this.#context, file);
    if (!isSourceFile(file)) throw new UsageError(`\`${displayPath(file)}\` is a folder`);
    this.#wantedName = path.basename(file).replace(/\.juvix(?:\.md)?$/, "");
    return portablePath(file);
  }
}
