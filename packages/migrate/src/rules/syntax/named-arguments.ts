import type { Edit, Span } from "@jvx/syntax";
import type { Finding, SyntaxRule } from "../../rule.ts";
import { contains, insert, replace } from "../../source/edits.ts";
import type { Source } from "../../source/source.ts";
import type { Token } from "../../source/tokens.ts";

export const optionalArguments: SyntaxRule = {
  name: "optional-arguments",
  was: "before Juvix 0.6.9, `f@?{…}` was a call that may leave out arguments",
  message: "a call with named arguments is written `@{`, not `@?{`",
  shows: "0.6.9",
  *find(source) {
    if (!source.text.includes("@?")) return;
    for (const token of source.tokens) {
      const { previous, next } = token;
      if (!token.is("?") || !previous?.is("@") || !next?.is("{")) continue;
      const at = {
        start: previous.previous?.start ?? token.start,
        end: next.partner?.end ?? next.end,
      };
      yield { at, edits: [replace(token, "")] };
    }
  },
};

export const argumentBlocks: SyntaxRule = {
  name: "argument-blocks",
  was: "before Juvix 0.6.7, named arguments were written `f (x := a) {y := b}`",
  shows: "0.6.7",
  *find(source) {
    if (source.syntaxErrors.length === 0) return;
    for (const callee of source.tokens) {
      const blocks = callee.isName ? blocksAfter(callee) : [];
      if (blocks.length > 0 && isCall(callee, blocks.at(-1)!.close)) {
        yield joinBlocks(source, callee, blocks);
      }
    }
  },
};

/** `(x := a; y := b)`, `{x := a}` or `{{x := a}}`. */
interface ArgumentBlock {
  readonly open: Span;
  readonly close: Token;
  /** The innermost closing bracket. */
  readonly stop: Token;
  readonly args: readonly { readonly label: Token; readonly value: Span }[];
}

function blocksAfter(callee: Token): ArgumentBlock[] {
  const blocks: ArgumentBlock[] = [];
  for (let open = callee.next; open?.is("(", "{") && open.partner; open = open.partner.next) {
    const inner = open.is("{") && open.next?.is("{") ? open.next : open;
    const args: ArgumentBlock["args"][number][] = [];
    for (let label = inner.next; label?.isName && label.next?.is(":=");) {
      const first: Token | undefined = label.next.next;
      const stop: Token | undefined = first?.seek(";");
      if (!first || !stop?.previous) return [];
      args.push({ label, value: { start: first.start, end: stop.previous.end } });
      label = stop.is(";") ? stop.next : undefined;
    }
    if (args.length === 0 || !inner.partner) break;
    const { start } = open;
    blocks.push({
      open: { start, end: inner.end },
      close: open.partner,
      stop: inner.partner,
      args,
    });
  }
  return blocks;
}

/** The same shape begins an iterator, a record update, a signature and a `syntax` declaration. */
function isCall(callee: Token, close: Token): boolean {
  const { previous } = callee;
  const isRange = close.next?.is("(") && close.next.next?.seek("in")?.is("in");
  const isFixity = callee.is("binary", "unary") && previous?.previous?.previous?.is("fixity");
  return !isRange && !isFixity && !previous?.is("@", "iterator") && !close.next?.is(":", ":=");
}

function joinBlocks(source: Source, callee: Token, blocks: readonly ArgumentBlock[]): Finding {
  const at = { start: callee.start, end: blocks.at(-1)!.close.end };
  const edits = blocks.flatMap(({ open, stop, close }, index): Edit[] => {
    const isLast = index === blocks.length - 1;
    const closer = isLast ? "}" : stop.previous?.is(";") ? "" : ";";
    const closing = replace({ start: stop.start, end: close.end }, closer);
    if (index > 0) return [replace(open, ""), closing];
    const gap = source.slice({ start: callee.end, end: open.start });
    // `f` and `@{` must touch, so a line break between them goes after the brace.
    if (gap.includes("\n")) return [insert(callee.end, "@{"), replace(open, ""), closing];
    return [replace({ start: callee.end, end: open.end }, `@{${gap.trim()}`), closing];
  });
  return { at, edits: [...keepApart(source, at, blocks), ...edits] };
}

/**
 * The arguments of a block did not see each other, and those of `@{…}` do. So a value that mentions
 * another's label is bound outside the call.
 */
function keepApart(source: Source, call: Span, blocks: readonly ArgumentBlock[]): Edit[] {
  const args = blocks.flatMap((block) => block.args);
  const exposed = args
    .filter(({ label, value }) =>
      source.tokens.some(
        (token) =>
          contains(value, token) &&
          !token.next?.is(":=") &&
          args.some((other) => other.label !== label && other.label.text === token.text),
      ),
    )
    .map(({ label, value }) => ({ value, name: source.freshName(`${label.text}'`) }));
  if (exposed.length === 0) return [];
  const bindings = exposed.map(({ name, value }) => `${name} := ${source.slice(value)};`);
  return [
    insert(call.start, `(let ${bindings.join(" ")} in `),
    ...exposed.map(({ name, value }) => replace(value, name)),
    insert(call.end, ")"),
  ];
}
