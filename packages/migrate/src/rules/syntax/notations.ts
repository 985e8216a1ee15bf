import type { SyntaxRule } from "../../rule.ts";
import { replace } from "../../source/edits.ts";

/** Where each numbered level of old stands among the precedences of today's standard fixities. */
const PRECEDENCES = [10, 15, 25, 30, 40, 55, 70, 80, 85, 90];

const KINDS: Readonly<Record<string, (precedence: number) => string>> = {
  infixl: (precedence) => `binary {assoc := left; precedence := ${precedence}}`,
  infixr: (precedence) => `binary {assoc := right; precedence := ${precedence}}`,
  infix: (precedence) => `binary {assoc := none; precedence := ${precedence}}`,
  postfix: (precedence) => `unary {precedence := ${precedence}}`,
};

export const numberedFixities: SyntaxRule = {
  name: "numbered-fixities",
  was: "before Juvix 0.4.3, an operator was declared as `infixl 6 +`",
  shows: "0.4.3",
  *find(source) {
    if (source.syntaxErrors.length === 0) return;
    for (const token of source.tokens) {
      const [level, operator] = [token.next, token.next?.next];
      if (!Object.hasOwn(KINDS, token.text) || level?.kind !== "number") continue;
      if (!operator?.next?.is(";") || !token.previous?.is(";", "syntax")) continue;
      const { start } = token.previous.is("syntax") ? token.previous : token;
      const at = { start, end: operator.end };
      const precedence = PRECEDENCES[Number(level.text)] ?? 90 + Number(level.text);
      // Fixities are exported, so each is named after its operator, to clash with no other module's.
      const name = `fixity-of-${operator.text.replaceAll(",", "comma")}`;
      const declaration = `syntax fixity ${name} := ${KINDS[token.text]!(precedence)};`;
      const use = `syntax operator ${operator.text} ${name}`;
      yield { at, edits: [replace(at, declaration + source.lineBreakAt(start) + use)] };
    }
  },
};

export const yamlSettings: SyntaxRule = {
  name: "yaml-settings",
  was: "before Juvix 0.5, the settings of a fixity or an iterator were YAML",
  shows: "0.5.0",
  *find(source) {
    if (source.syntaxErrors.length === 0) return;
    for (const token of source.tokens) {
      const open = token.previous?.is("syntax") ? token.next?.next : undefined;
      if (!token.is("fixity", "iterator") || !open?.is("{") || !open.partner) continue;
      const at = { start: open.start, end: open.partner.end };
      const pairs = [...source.slice(at).matchAll(/(\w+):\s+(\[[^\]]*\]|[^\s,}]+)/g)];
      const arity = pairs.find(([, key]) => key === "arity")?.[2];
      if (pairs.length === 0 || token.is("fixity") !== (arity !== undefined)) continue;
      const settings = pairs
        .filter(([, key]) => key !== "arity")
        .map(([, key, value]) => `${key} := ${value!.replaceAll(",", ";")}`);
      const braced = settings.length > 0 ? [`{${settings.join("; ")}}`] : [];
      yield { at, edits: [replace(at, [...(arity ? [":=", arity] : []), ...braced].join(" "))] };
    }
  },
};
