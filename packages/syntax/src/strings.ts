// String literals have Haskell's escapes (Haskell 2010 report, section 2.6).
import { problem, quoted, type Problem } from "./problem.ts";

const letters = new Map(
  Object.entries({ a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", "&": "" }),
);

const controlNames =
  "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP".split(
    " ",
  );

const escapes = new RegExp(
  String.raw`\r\n|\\(\d+|[xX][\da-fA-F]+|[oO][0-7]+|\^[@-_]|DEL|${controlNames.join("|")}|[^])`,
  "gu",
);

function codeOf(escape: string): number {
  if (/^\d/.test(escape)) return Number(escape);
  if (/^[xo]./i.test(escape)) return Number(`0${escape}`);
  if (/^\^./.test(escape)) return escape.charCodeAt(1) - 64;
  return escape === "DEL" ? 127 : controlNames.indexOf(escape);
}

/** The value of the text between a literal's quotes, which begins at `offset` in its file. */
export function unescape(body: string, offset: number, problems: Problem[]): string {
  return body.replace(escapes, (whole, escape: string | undefined, at: number) => {
    if (escape === undefined) return "\n";
    if (escape === "\\" || escape === '"' || escape === "'") return escape;
    const letter = letters.get(escape);
    if (letter !== undefined) return letter;
    const code = codeOf(escape);
    if (code >= 0 && code <= 0x10ffff) return String.fromCodePoint(code);
    const span = { start: offset + at, end: offset + at + whole.length };
    problems.push(
      problem("bad-escape", span, `${quoted(whole)} does not stand for a character`, {
        hint: "write `\\\\` for a backslash, and a character's code as `\\955` or `\\x3bb`",
      }),
    );
    return "";
  });
}
