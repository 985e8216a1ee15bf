// Runs, tests and submits. It has a worker to itself, so the editor answers while a program runs.
import { ARGUMENT_FILE, ArgumentError, checkApp, Describer } from "@jvx/app";
import type { EntryPoint } from "@jvx/app";
import { renderExplanation, showValue, type Build, type Project } from "@jvx/compiler";
import { nameOf as nameOfGlobal, typeOf } from "@jvx/compiler/query";
import { explorerPage, type ExplorerPage } from "@jvx/devnet/explorer";
import { decodeSettlements, summarise } from "@jvx/devnet/memory";
import type { Noun } from "@jvx/nock";
import { transactionCodec, type Transaction } from "@jvx/runtime";
import type { Diagnostic } from "@jvx/syntax";
import { count } from "@jvx/syntax/text";
import type { Files } from "../common/messages.ts";
import { sentence, verdict } from "../common/words.ts";
import { argumentsOf } from "./arguments.ts";
import { DevLedger, type Entry, type Submission } from "./dev-ledger.ts";
import { errorsIn, evaluateExpression, MEMORY, PROMPT_FILE } from "./evaluate.ts";
import { showErrors, showValueOf, valueView } from "./evaluate.ts";
import { nameOfKey } from "./identities.ts";
import { Output } from "./output.ts";
import { ProgramRun } from "./program-run.ts";
import { whatItGives } from "./programs.ts";
import { nameOf, pathOf, type Sources } from "./sources.ts";
import { showTests } from "./tests.ts";
import { Findings } from "./views/findings.ts";
import { reportView } from "./views/report.ts";

export interface Call {
  readonly file: string;
  /** What was typed or chosen, by the parameter's name. */
  readonly values: Readonly<Record<string, string>>;
  readonly isIntent: boolean;
  readonly submits: boolean;
}

export interface Ended {
  /** The places of crashes, rejections and failed tests. */
  readonly marks: readonly Diagnostic[];
  /** For `restore`: what the ledger was sent. */
  readonly entries?: readonly Entry[];
}

/** An unspent resource, as a menu offers it. */
export interface Choice {
  readonly id: string;
  readonly text: string;
}

const MOST_CHOICES = 200;

export class Runner {
  readonly #sources: Sources;
  readonly #send: (html: string) => void;
  #dev = new DevLedger();
  #described: { readonly key: string; readonly describer: Describer } | undefined;

  constructor(sources: Sources, send: (html: string) => void) {
    this.#sources = sources;
    this.#send = send;
  }

  restore(entries: readonly Entry[]): void {
    this.#dev = new DevLedger(entries);
  }

  /** Checks a file ahead of its first run, while the other worker does so for the editor. */
  prepare(files: Files, name: string): void {
    this.#sources.view(files, name);
  }

  async run(files: Files, call: Call): Promise<Ended> {
    const output = new Output(this.#send, this.#sources.textOf);
    const project = this.#sources.project(files);
    const build = project.check([pathOf(call.file)]);
    const [module] = build.roots;
    const entry = module && !build.hasErrors ? build.findEntry(module) : undefined;
    if (typeof entry !== "string") {
      showErrors(output, "Not run", entry ? [entry] : errorsIn(build));
      return { marks: [] };
    }
    const before = this.#dev.entries.length;
    await this.#runMain(output, project, { build, entry }, call);
    return { marks: output.marks, entries: this.#dev.entries.slice(before) };
  }

  test(files: Files): Ended {
    const output = new Output(this.#send, this.#sources.textOf);
    const build = this.#sources.project(files).check();
    if (build.hasErrors) showErrors(output, "Not tested", errorsIn(build));
    else showTests(output, build);
    return { marks: output.marks };
  }

  evaluate(files: Files, name: string, cursor: number, expression: string): Ended {
    const { textOf } = this.#sources;
    const output = new Output(this.#send, (file) =>
      file === PROMPT_FILE ? expression : textOf(file),
    );
    const view = this.#sources.view(files, name);
    if (view) evaluateExpression(output, view, cursor, expression);
    else showErrors(output, "Not evaluated", errorsIn(this.#sources.project(files).check()));
    return { marks: [] };
  }

  /** The explorer's page at an address, such as `?transaction=1`. */
  explore(files: Files, address: string): Promise<ExplorerPage> {
    const { ledger, rejections } = this.#dev;
    return explorerPage({ ledger, rejections, describer: this.#describerOf(files) }, address);
  }

  /** Newest first. */
  unspent(files: Files): Choice[] {
    const { items } = this.#dev.ledger.resources({ newestFirst: true, limit: MOST_CHOICES });
    return items.map((tagged) => {
      const { label, value, owner } = this.#describerOf(files).describe(tagged.resource);
      const { id, quantity } = summarise(tagged);
      const what = `${quantity} × ${label.slice(0, 60)}${value === "0" ? "" : ` = ${value.slice(0, 60)}`}`;
      return { id, text: `${owner === undefined ? "" : `${owner}: `}${what} · ${id.slice(0, 8)}` };
    });
  }

  async #runMain(output: Output, project: Project, source: EntryPoint, call: Call): Promise<void> {
    const { build, entry } = source;
    const { parameters, result: type } = typeOf(build.world, entry).signature;
    const gives = whatItGives(source);
    if (parameters.length === 0 && gives === "value") {
      const errors = showValueOf(output, build, entry);
      for (const error of errors) output.mark(error);
      return errors.length > 0 ? showErrors(output, "Failed", errors) : undefined;
    }

    const args = await this.#readArguments(output, source, call);
    const { scry } = this.#dev.ledger;
    const run = args && new ProgramRun(output, source, { args, memory: MEMORY, scry });
    const noun = run?.result();
    if (!run || noun === undefined) return;
    if (gives === "value") {
      return output.show(
        valueView(type.text, showValue(build.world, entry, noun, { isResult: true })),
      );
    }

    const isRequest = nameOfGlobal(type.head!) !== "Transaction";
    const submissions =
      gives === "settlements"
        ? settlementsIn(noun)
        : [{ noun, isRequest, isIntent: call.isIntent }];
    if (submissions.length === 0) {
      const waiting = count(this.#dev.ledger.pool().length, "waiting intent");
      return output.show(verdict("plain", "Nothing to settle", `among ${waiting}`));
    }
    // A run is a submission to a copy of the ledger, so the two cannot differ in what they check.
    const dev = call.submits ? this.#dev : new DevLedger(this.#dev.entries);
    const sources = { ledger: this.#dev.ledger, describer: new Describer({ build, nameOfKey }) };
    const options = { source: this.#sources.textOf, displayPath: nameOf };
    for (const submission of submissions) {
      const outcome = dev.send(submission);
      const explanations = run.explain(outcome, () => appOf(project));
      const judged = { submission, outcome, wasKept: call.submits, explanations };
      output.show(reportView(judged, output.findings, sources));
      dev.record(
        submission,
        outcome,
        Array.from(explanations.values(), (it) => renderExplanation(it, options)),
      );
    }
  }

  async #readArguments(
    output: Output,
    source: EntryPoint,
    call: Call,
  ): Promise<Noun[] | undefined> {
    try {
      return await argumentsOf(source, call.values, this.#dev.ledger);
    } catch (error) {
      if (!(error instanceof ArgumentError)) throw error;
      // Its hint is left out, as that speaks of the command line.
      const { text = "", errors = [] } = error.expression ?? {};
      const findings = new Findings((file) =>
        file === ARGUMENT_FILE ? text : this.#sources.textOf(file),
      );
      output.show([verdict("bad", "Not run", sentence(error.message)), findings.list(errors)]);
      return undefined;
    }
  }

  /** To name logics it compiles them all, so it is kept until the files change. */
  #describerOf(files: Files): Describer {
    const key = JSON.stringify(files);
    if (this.#described?.key !== key) {
      const build = appOf(this.#sources.project(files));
      this.#described = { key, describer: new Describer({ build, nameOfKey }) };
    }
    return this.#described.describer;
  }
}

function appOf(project: Project): Build | undefined {
  const { build } = checkApp(project);
  return build.hasErrors ? undefined : build;
}

function settlementsIn(result: Noun): Submission[] {
  return decodeSettlements(result).map(({ intents, transaction }) => ({
    noun: transactionCodec.encode(transaction as Transaction),
    settles: intents,
  }));
}
