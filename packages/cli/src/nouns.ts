// Nouns from the command line and from files, with errors that name the place.
import type { Noun } from "@jvx/nock";
import { cue, CueError, isCell, NounSyntaxError, parseNoun, printNoun } from "@jvx/nock";
import { decodeSource } from "@jvx/syntax";
import { Failure } from "./failure.ts";
import { displayPath, readInput } from "./system/files.ts";

/** A text file that the user named, in any encoding that source files may have. */
export function readTextInput(file: string): string {
  const { text, diagnostics } = decodeSource(readInput(file), file);
  const [problem] = diagnostics;
  if (problem) throw new Failure(`${displayPath(file)}: ${problem.message}`, problem.hint);
  return text;
}

export function cueInput(bytes: Uint8Array, what: string): Noun {
  try {
    return cue(bytes);
  } catch (error) {
    if (!(error instanceof CueError)) throw error;
    throw new Failure(`${what} is ${error.message}`);
  }
}

/** The first bytes decide: a jam of any size soon has a control character, and text has none. */
function looksLikeText(bytes: Uint8Array): boolean {
  const head = Buffer.from(bytes.subarray(0, 4096)).toString("latin1");
  const isWide = /^(?:\xff\xfe|\xfe\xff|\0?[ -~\t\r\n]\0[ -~\t\r\n]\0)/.test(head);
  return isWide || !/[^\t\r\n -\xff]/.test(head);
}

/** A noun from a file of jam or of Nock text. Juvix uses the ending `.nockma` for both. */
export function readNounFile(file: string): Noun {
  const bytes = readInput(file);
  const name = `\`${displayPath(file)}\``;
  if (bytes.length === 0) throw new Failure(`${name} is empty`);
  if (!looksLikeText(bytes)) return cueInput(bytes, name);
  const { text, diagnostics } = decodeSource(bytes, file);
  let complaint = diagnostics[0] && `${displayPath(file)}: ${diagnostics[0].message}`;
  try {
    if (complaint === undefined) return parseNoun(text);
  } catch (error) {
    if (!(error instanceof NounSyntaxError)) throw error;
    complaint = `${displayPath(file)}:${error.line}:${error.column}: ${error.problem}`;
  }
  // A jam of a few bytes can pass for text.
  try {
    return cue(bytes);
  } catch {
    throw new Failure(complaint);
  }
}

/** Node's own decoder would skip what it does not understand. */
export function fromBase64(text: string, file: string): Uint8Array {
  const digits = text.replace(/\s+/g, "").replace(/={1,2}$/, "");
  const stray = /[^A-Za-z0-9+/]/.exec(digits)?.[0];
  if (stray === undefined && digits.length % 4 !== 1) return Buffer.from(digits, "base64");
  const reason = stray === undefined ? "it is cut short" : `it holds ${JSON.stringify(stray)}`;
  throw new Failure(`\`${file}\` is not base64: ${reason}`);
}

/** A noun that shares its parts can be astronomically long as text. */
const MAX_TEXT_LENGTH = 64 * 2 ** 20;
const MIN_LENGTH_PER_CELL = 2;
const MAX_BRIEF_LENGTH = 10_000;

export function wholeText(noun: Noun): string {
  if (!hasMoreCells(noun, MAX_TEXT_LENGTH / MIN_LENGTH_PER_CELL)) {
    const text = printNoun(noun, { maxLength: MAX_TEXT_LENGTH });
    if (text.length < MAX_TEXT_LENGTH) return text;
  }
  throw new Failure("the result is too large to print", "`jvx run --output FILE` writes it jammed");
}

/** Counting is many times faster than printing up to the limit. */
function hasMoreCells(noun: Noun, limit: number): boolean {
  const pending = [noun];
  let cells = 0;
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    for (; isCell(part); part = part.tail) {
      if (++cells > limit) return true;
      if (isCell(part.head)) pending.push(part.head);
    }
  }
  return false;
}

/** For a trace or a table, where the start is enough. */
export function briefNoun(noun: Noun): string {
  return printNoun(noun, { maxLength: MAX_BRIEF_LENGTH });
}
