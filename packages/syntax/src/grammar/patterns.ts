import type { IOrAlt } from "chevrotain";
import * as T from "../tokens.ts";
import type { FieldPattern, Pattern } from "../tree.ts";
import { BaseGrammar, nameOf } from "./base.ts";
import { equalsForAssign } from "./errors.ts";

export abstract class PatternGrammar extends BaseGrammar {
  /** One atom for each argument of a clause. */
  protected readonly patternAtoms = this.RULE("patternAtoms", (isNested: boolean): Pattern[] => {
    const atoms: Pattern[] = [];
    this.AT_LEAST_ONE({
      ERR_MSG: "a pattern",
      DEF: () => {
        // Inside brackets `=` may be a constructor; outside, it is a mistyped `:=`.
        if (!isNested && this.next.image === "=") this.abandon(equalsForAssign(this.next));
        atoms.push(this.SUBRULE(this.patternAtom));
      },
    });
    return atoms;
  });

  protected pattern(isNested = false): Pattern {
    const { start } = this;
    const items = this.SUBRULE(this.patternAtoms, { ARGS: [isNested] });
    return items.length === 1
      ? (items[0] as Pattern)
      : { kind: "sequence", items, start, end: this.end };
  }

  private readonly patternAtomChoices: IOrAlt<Pattern>[] = [
    { ALT: () => this.SUBRULE(this.namedPattern) },
    {
      ALT: () => {
        const { start, end } = this.take(T.Underscore);
        return { kind: "hole", start, end };
      },
    },
    {
      ALT: () => {
        const opening = this.SUBRULE(this.opening);
        const inner = this.pattern(true);
        this.closing(opening);
        return {
          kind: "group",
          plicity: opening.plicity,
          inner,
          start: opening.start,
          end: this.end,
        };
      },
    },
    { ALT: () => this.SUBRULE(this.listPattern) },
  ];

  protected readonly patternAtom = this.RULE("patternAtom", (): Pattern => {
    this.descend();
    const atom = this.OR({ DEF: this.patternAtomChoices, ERR_MSG: "a pattern" });
    this.depth--;
    return atom;
  });

  private readonly listPattern = this.RULE("listPattern", (): Pattern => {
    const { start } = this;
    return { kind: "list", items: this.listed(() => this.pattern()), start, end: this.end };
  });

  /** `x`, `x@pattern` or `C@{…}`. */
  private readonly namedPattern = this.RULE("namedPattern", (): Pattern => {
    const token = this.take(T.Name);
    const name = nameOf(token);
    const { start } = token;
    const suffixed = this.OPTION((): Pattern => {
      this.take(T.At);
      return this.OR<Pattern>({
        ERR_MSG: "`{` or a pattern",
        IGNORE_AMBIGUITIES: true,
        DEF: [
          {
            ALT: () => {
              const fields = this.braced(() => this.SUBRULE(this.fieldPattern));
              return { kind: "record", name, fields, start, end: this.end };
            },
          },
          {
            GATE: () => T.isWord(token),
            ALT: () => ({
              kind: "as",
              name: name.last,
              pattern: this.SUBRULE(this.patternAtom),
              start,
              end: this.end,
            }),
          },
        ],
      });
    });
    return suffixed ?? { kind: "name", name, start, end: token.end };
  });

  private readonly fieldPattern = this.RULE("fieldPattern", (): FieldPattern => {
    const name = this.word();
    if (this.next.image === "=") this.expected("`:=`");
    const pattern = this.OPTION(() => (this.take(T.Assign), this.pattern(true)));
    return { name, pattern, start: name.start, end: this.end };
  });
}
