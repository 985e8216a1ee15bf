import type { Span } from "../diagnostic.ts";
import { problem, quoted } from "../problem.ts";
import * as T from "../tokens.ts";
import type { Token } from "../tokens.ts";
import type {
  AliasDeclaration,
  Annotated,
  Exposure,
  FixityDeclaration,
  Import,
  IteratorDeclaration,
  Name,
  Open,
  OperatorDeclaration,
  Selection,
  SelectionItem,
} from "../tree.ts";
import { ControlGrammar } from "./control.ts";

type SyntaxDeclaration =
  FixityDeclaration | OperatorDeclaration | IteratorDeclaration | AliasDeclaration;

export type Mutable<Fields> = { -readonly [Key in keyof Fields]: Fields[Key] };
type FixitySettings = Mutable<
  Pick<FixityDeclaration, "associativity" | "same" | "above" | "below" | "precedence">
>;

/** `import`, `open` and the `syntax` declarations. */
export abstract class DeclarationGrammar extends ControlGrammar {
  protected readonly importStatement = this.RULE("importStatement", (): Import => {
    const { start } = this.take(T.Import);
    const module = this.name();
    const alias = this.OPTION(() => (this.take(T.As), this.name(1)));
    const exposure = this.SUBRULE(this.exposure);
    const open = this.OPTION1({
      // `open M` on the next line is a statement of its own, after a forgotten `;`.
      GATE: () => this.next.indent < 0 || !T.isName(this.ahead.at(this.next.index + 1)),
      DEF: () => ({
        start: this.take(T.Open).start,
        ...this.SUBRULE1(this.exposure),
        end: this.end,
      }),
    });
    return { kind: "import", module, alias, ...exposure, open, start, end: this.end };
  });

  protected readonly openStatement = this.RULE("openStatement", (): Open => {
    const { start } = this.take(T.Open);
    return {
      kind: "open",
      module: this.name(),
      ...this.SUBRULE(this.exposure),
      start,
      end: this.end,
    };
  });

  private readonly exposure = this.RULE("exposure", (): Exposure => {
    return {
      selection: this.OPTION(() => this.SUBRULE(this.selection)),
      isPublic: this.accept(T.Public, 1),
    };
  });

  private readonly selection = this.RULE("selection", (): Selection => {
    const { start } = this;
    const mode = this.OR<Selection["mode"]>([
      { ALT: () => (this.take(T.Using), "using") },
      { ALT: () => (this.take(T.Hiding), "hiding") },
    ]);
    const items = this.braced((): SelectionItem => {
      const itemStart = this.start;
      const isModule = this.accept(T.Module);
      const name = this.word();
      const alias = this.OPTION1({
        GATE: () => mode === "using",
        DEF: () => (this.take(T.As), this.word(1)),
      });
      return { isModule, name, alias, start: itemStart, end: this.end };
    });
    const span = { start, end: this.end };
    if (items.length === 0)
      this.report(problem("empty-selection", span, `\`${mode}\` needs at least one name`));
    return { mode, items, ...span };
  });

  protected readonly syntaxDeclaration = this.RULE(
    "syntaxDeclaration",
    (annotations: Annotated): SyntaxDeclaration => {
      const { start } = this.take(T.Syntax);
      const declaration = this.OR<Bare<SyntaxDeclaration>>({
        ERR_MSG: "`operator`, `fixity`, `iterator` or `alias`",
        DEF: [
          {
            ALT: () => (
              this.take(T.Operator),
              { kind: "operator", name: this.name(), fixity: this.name(1) }
            ),
          },
          { ALT: () => this.SUBRULE(this.fixity) },
          { ALT: () => this.SUBRULE(this.iterator) },
          {
            ALT: () => {
              this.take(T.Alias);
              const name = this.word();
              this.take(T.Assign);
              return { kind: "alias", name, target: this.name(2) };
            },
          },
        ],
      });
      return { ...declaration, ...annotations, start, end: this.end };
    },
  );

  private readonly fixity = this.RULE("fixity", (): Bare<FixityDeclaration> => {
    this.take(T.Fixity);
    const name = this.word();
    this.take(T.Assign);
    const arity = this.oneOf(["unary", "binary", "none"], 1);
    const settings: FixitySettings = {
      associativity: undefined,
      same: undefined,
      above: undefined,
      below: undefined,
      precedence: undefined,
    };
    this.settings(["assoc", "same", "above", "below", "precedence"], (key) => {
      if (key === "assoc") settings.associativity = this.oneOf(["left", "right", "none"], 0);
      else if (key === "same") settings.same = this.name();
      else if (key === "precedence") settings.precedence = this.SUBRULE(this.precedence);
      else settings[key] = this.SUBRULE(this.nameList);
    });
    return { kind: "fixity", name, arity, ...settings };
  });

  private readonly precedence = this.RULE("precedence", (): FixityDeclaration["precedence"] => {
    const { start, end } = this.next;
    return { value: this.accept(T.Underscore) ? "_" : Number(this.integer()), start, end };
  });

  private readonly nameList = this.RULE("nameList", (): Name[] => this.listed(() => this.name()));

  private readonly iterator = this.RULE("iterator", (): Bare<IteratorDeclaration> => {
    this.take(T.Iterator);
    const name = this.name();
    const counts: { init?: number; range?: number } = {};
    this.settings(["init", "range"], (key) => {
      counts[key] = Number(this.integer());
    });
    return { kind: "iterator", name, initialisers: counts.init, ranges: counts.range };
  });

  /** An optional `{key := value; …}`, in any order. The key decides how its value is read. */
  private settings<Key extends string>(keys: readonly Key[], value: (key: Key) => void): void {
    const seen = new Set<Key>();
    this.OPTION(() =>
      this.braced(() => {
        const token: Token = this.next;
        const key = this.oneOf(keys, 2);
        if (seen.has(key))
          this.report(problem("repeated-setting", token, `${quoted(key)} is given twice`));
        seen.add(key);
        this.take(T.Assign, 1);
        this.ACTION(() => value(key));
      }),
    );
  }

  private oneOf<Choice extends string>(choices: readonly Choice[], index: number): Choice {
    this.ACTION(() => {
      if (choices.some((choice) => choice === this.next.image)) return;
      const listed = choices.map(quoted);
      this.expected(`${listed.slice(0, -1).join(", ")} or ${listed.at(-1)}`);
    });
    return this.take(T.Word, index).image as Choice;
  }
}

/** A declaration before it is given its span. */
type Bare<Node> = Node extends unknown ? Omit<Node, keyof Span> : never;
