import type { Span } from "./diagnostic.ts";
import type { Token } from "./tokens.ts";
import type { Expression, Judoc, JudocPart } from "./tree.ts";

/** Parses the code between two `;`, and gives nothing if it is no expression. */
export type ParseCode = (span: Span) => Expression | undefined;

/** The offset of the next `;` that may open code, or -1. One that ends a word is punctuation. */
function codeStart(text: string, from: number): number {
  const opener = /(?<![\p{L}\p{N})]);|;(?!\s)/gu;
  opener.lastIndex = from;
  return opener.exec(text)?.index ?? -1;
}

/** The offset of the `;` that ends the code starting at `from`, or -1. Code stays on one line. */
function codeEnd(text: string, from: number): number {
  let depth = 0;
  for (let at = from; at < text.length && text[at] !== "\n"; at++) {
    const character = text.charAt(at);
    if ("([{".includes(character)) depth++;
    else if (")]}".includes(character)) depth--;
    else if (character === ";" && depth <= 0) return at;
  }
  return -1;
}

/** What the lines so far make of the next one. */
interface JudocState {
  isFenced?: boolean;
  followsPrompt?: boolean;
}

/** Blanks what is shown as written, where a `;` opens no code: examples, fences and backticks. */
function hideVerbatim(body: string, state: JudocState): string {
  const blank = (text: string): string => " ".repeat(text.length);
  const hide = (line: string): string => {
    const isFence = /^\s*(```|~~~)/.test(line);
    const isPrompt = /^\s*>>>\s/.test(line);
    const isResult = state.followsPrompt && !/^\s*@(param|return)/.test(line);
    if (isFence) state.isFenced = !state.isFenced;
    state.followsPrompt = isPrompt;
    return state.isFenced || isPrompt || isResult ? blank(line) : line.replace(/`[^`]*`/g, blank);
  };
  return body.split("\n").map(hide).join("\n");
}

/** Splits one `--- …` line or `{-- … --}` block into text and `;code;`. */
function judocParts(token: Token, parseCode: ParseCode, state: JudocState): JudocPart[] {
  const isBlock = token.image.startsWith("{");
  const content = token.image.slice(3, isBlock ? -3 : undefined).trimEnd();
  // A line keeps its indentation past the first space, which Markdown gives a meaning.
  const body = isBlock ? content.trimStart() : content.slice(1);
  const base = token.start + 3 + content.length - body.length;
  const visible = hideVerbatim(body, state);
  const parts: JudocPart[] = [];
  let done = 0;
  const addText = (end: number): void => {
    const text = body.slice(done, end).replaceAll("\r", "");
    if (text !== "") parts.push({ kind: "text", text, start: base + done, end: base + end });
  };
  for (let open = codeStart(visible, 0); open >= 0;) {
    const close = codeEnd(visible, open + 1);
    if (close < 0) {
      const lineEnd = body.indexOf("\n", open);
      open = lineEnd < 0 ? -1 : codeStart(visible, lineEnd);
      continue;
    }
    addText(open);
    const expression = parseCode({ start: base + open + 1, end: base + close });
    done = close + 1;
    const text = body.slice(open + 1, close);
    parts.push({
      kind: "code",
      text,
      ...(expression && { expression }),
      start: base + open,
      end: base + done,
    });
    open = codeStart(visible, done);
  }
  addText(body.length);
  return parts;
}

/** One comment out of consecutive Judoc tokens. Checking never reads it, so it is split on demand. */
export function joinJudoc(tokens: readonly Token[], parseCode: ParseCode): Judoc | undefined {
  const first = tokens[0];
  if (first === undefined) return undefined;
  let parts: readonly JudocPart[] | undefined;
  return {
    get parts() {
      return (parts ??= partsOf(first, tokens, parseCode));
    },
    start: first.start,
    end: (tokens.at(-1) ?? first).end,
  };
}

/** A block is a paragraph of its own. */
function partsOf(first: Token, tokens: readonly Token[], parseCode: ParseCode): JudocPart[] {
  const parts: JudocPart[] = [];
  const add = (part: JudocPart): void => {
    const last = parts.at(-1);
    if (last?.kind !== "text" || part.kind !== "text") parts.push(part);
    else parts[parts.length - 1] = { ...last, text: last.text + part.text, end: part.end };
  };
  let previous = first;
  let state: JudocState = {};
  for (const token of tokens) {
    if (token !== first) {
      const text = token.image.startsWith("{") || previous.image.startsWith("{") ? "\n\n" : "\n";
      add({ kind: "text", text, start: previous.end, end: token.start });
    }
    if (token.index !== previous.index + 1) state = {};
    for (const part of judocParts(token, parseCode, state)) add(part);
    previous = token;
  }
  return parts;
}
