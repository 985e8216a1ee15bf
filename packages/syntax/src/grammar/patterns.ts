import * as T from "../tokens.ts";
import type { FieldPattern, Pattern } from "../tree.ts";
import { BaseGrammar, nameOf, startsName, startsPattern, startsWord } from "./base.ts";
import { equalsForAssign } from "./errors.ts";

export abstract class PatternGrammar extends BaseGrammar {
  /** One atom for each argument of a clause. */
  protected patternAtoms(isNested: boolean): Pattern[] {
    const atoms: Pattern[] = [];
    do {
      // Inside brackets `=` may be a constructor; outside, it is a mistyped `:=`.
      if (!isNested && this.next.image === "=") this.abandon(equalsForAssign(this.next));
      atoms.push(this.patternAtom());
    } while (startsPattern(this.next.tokenType));
    return atoms;
  }

  protected pattern(isNested = false): Pattern {
    const { start } = this.next;
    const items = this.patternAtoms(isNested);
    return items.length === 1
      ? (items[0] as Pattern)
      : { kind: "sequence", items, start, end: this.previous.end };
  }

  protected patternAtom(): Pattern {
    if (!startsPattern(this.next.tokenType)) this.expected("a pattern");
    this.descend();
    const atom = this.#atom();
    this.depth--;
    return atom;
  }

  #atom(): Pattern {
    const { tokenType, start } = this.next;
    if (startsName(tokenType)) return this.#named();
    if (tokenType === T.Underscore) return { kind: "hole", start, end: this.skip().end };
    if (tokenType === T.BracketOpen) {
      const items = this.listed(startsPattern, () => this.pattern());
      return { kind: "list", items, start, end: this.previous.end };
    }
    const plicity = this.opening();
    const inner = this.pattern(true);
    this.closing(plicity);
    return { kind: "group", plicity, inner, start, end: this.previous.end };
  }

  /** `x`, `x@pattern` or `C@{…}`. */
  #named(): Pattern {
    const token = this.skip();
    const name = nameOf(token);
    const { start } = token;
    if (!this.accept(T.At)) return { kind: "name", name, start, end: token.end };
    if (this.sees(T.BraceOpen)) {
      const fields = this.braced(startsWord, () => this.#field());
      return { kind: "record", name, fields, start, end: this.previous.end };
    }
    if (!T.isWord(token) || !startsPattern(this.next.tokenType)) this.expected("`{` or a pattern");
    return {
      kind: "as",
      name: name.last,
      pattern: this.patternAtom(),
      start,
      end: this.previous.end,
    };
  }

  #field(): FieldPattern {
    const name = this.word();
    if (this.next.image === "=") this.expected("`:=`");
    const pattern = this.accept(T.Assign) ? this.pattern(true) : undefined;
    return { name, pattern, start: name.start, end: this.previous.end };
  }
}
