// Strings in Nockma text use Haskell's escapes.

const LETTERS = "abfnrtv\\\"'";
const LETTER_VALUES = "\x07\b\f\n\r\t\v\\\"'";
/** In order of code. SOH comes before SO, so it is also matched first. */
const CONTROL_NAMES =
  "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP".split(
    " ",
  );
const ESCAPE = new RegExp(
  String.raw`[abfnrtv\\"'&]|\d+|[xX][\da-fA-F]+|[oO][0-7]+|\^[@-_]|DEL|${CONTROL_NAMES.join("|")}`,
  "y",
);

/** Reads what follows a backslash, and gives the text that it stands for if it is valid. */
export function readEscape(match: (pattern: RegExp) => string | undefined): string | undefined {
  const escape = match(ESCAPE);
  if (escape === undefined) return undefined;
  if (escape === "&") return "";
  if (LETTERS.includes(escape)) return LETTER_VALUES[LETTERS.indexOf(escape)];
  const code = codeOf(escape);
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

function codeOf(escape: string): number {
  if (escape === "DEL") return 127;
  if (escape.startsWith("^")) return escape.charCodeAt(1) - 64;
  // A leading zero turns `x41` and `o101` into JavaScript's own notation.
  return CONTROL_NAMES.includes(escape) ? CONTROL_NAMES.indexOf(escape) : Number(`0${escape}`);
}
