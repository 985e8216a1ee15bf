import type { Noun } from "@jvx/nock";
import { edit, evaluate, fragment, isAtom, NounSyntaxError, parseNoun } from "@jvx/nock";
import { anomaJets, anomaLibrary } from "@jvx/runtime";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { Failure } from "../../failure.ts";
import { readNounFile, wholeText } from "../../nouns.ts";
import type { Language } from "../../repl/loop.ts";
import { runPrompt } from "../../repl/loop.ts";
import { writeOutput } from "../../system/files.ts";
import { eitherReading, showEvaluation, type Run } from "./evaluation.ts";

/** A `/` that is in neither a string nor a comment parts the subject from the formula. */
const STRING_OR_COMMENT = /"(?:[^"\\]|\\.)*"|--.*/g;

export function define(command: Command, context: Context): void {
  command
    .description("Evaluate Nock formulas against a subject.")
    .argument("[file]", "Nock text or jam, to be the subject (default: 0)")
    .action((file: string | undefined) => runPrompt(context, nockLanguage(context, file)));
}

function nockLanguage(context: Context, firstFile: string | undefined): Language {
  const { terminal } = context;
  let file = firstFile;
  let subject: Noun = file === undefined ? 0 : readNounFile(file);
  let result: Noun | undefined;

  function load(name: string | undefined): void {
    if (name === undefined) throw new Failure("no file is loaded", "`:load FILE` loads one");
    subject = readNounFile((file = name));
  }
  function dump(name: string): void {
    if (result === undefined) throw new Failure("nothing has been evaluated yet");
    writeOutput(name, `${wholeText(result)}\n`);
  }
  function enter(text: string): void {
    const slash = onlyCode(text).indexOf("/");
    const against = slash < 0 ? subject : readNoun(text.slice(0, slash));
    const formula = readNoun(text.slice(slash + 1));
    const runOn = (subject: Noun): Run => {
      return (trace) => {
        const evaluation = evaluate(subject, formula, { trace, jets: anomaJets() });
        result = evaluation.value;
        return evaluation;
      };
    };
    // A compiled program leaves axis 7 for the library, and crashes if it finds none there.
    const linked = fragment(against, 7) === 0 ? edit(against, 7, anomaLibrary()) : undefined;
    const run = linked ? eitherReading(runOn(against), runOn(linked)) : runOn(against);
    showEvaluation(context, run, undefined);
  }

  return {
    name: "nockma",
    forms: [
      ["FORMULA", "evaluate it against the current subject"],
      ["SUBJECT / FORMULA", "evaluate it against another"],
    ],
    // prettier-ignore
    commands: [
      { name: "load", argument: "FILE", summary: "take the subject from a file of text or jam", run: load },
      { name: "reload", summary: "read that file again", run: () => load(file) },
      { name: "set-stack", argument: "NOUN", summary: "set the subject", run: (text) => (subject = readNoun(text)) },
      { name: "get-stack", summary: "print the subject", run: () => terminal.print(wholeText(subject)) },
      { name: "dump", argument: "FILE", summary: "write the last result there", run: dump },
      { name: "dir", argument: "AXIS", summary: "spell an axis as turns left and right", run: (text) => terminal.print(turnsTo(readNoun(text))) },
    ],
    prompt: () => "nockma> ",
    isIncomplete(text) {
      const code = onlyCode(text);
      return !/\n\s*$/.test(text) && code.split("[").length > code.split("]").length;
    },
    complete: () => [],
    enter,
  };
}

function onlyCode(text: string): string {
  return text.replace(STRING_OR_COMMENT, (found) => " ".repeat(found.length));
}

function readNoun(text: string): Noun {
  try {
    return parseNoun(text);
  } catch (error) {
    throw error instanceof NounSyntaxError ? new Failure(error.message) : error;
  }
}

function turnsTo(axis: Noun): string {
  if (!isAtom(axis) || axis === 0) throw new Failure("an axis is a number from 1 up");
  return axis.toString(2).slice(1).replaceAll("0", "L").replaceAll("1", "R") || "S";
}
