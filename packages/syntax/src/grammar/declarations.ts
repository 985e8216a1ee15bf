import type { Span } from "../diagnostic.ts";
import { problem, quoted } from "../problem.ts";
import * as T from "../tokens.ts";
import type {
  AliasDeclaration,
  Annotated,
  Exposure,
  FixityDeclaration,
  Import,
  IteratorDeclaration,
  Open,
  OperatorDeclaration,
  Selection,
  SelectionItem,
} from "../tree.ts";
import { startsName, startsWord } from "./base.ts";
import { ControlGrammar } from "./control.ts";

type SyntaxDeclaration =
  FixityDeclaration | OperatorDeclaration | IteratorDeclaration | AliasDeclaration;

export type Mutable<Fields> = { -readonly [Key in keyof Fields]: Fields[Key] };
type FixitySettings = Mutable<
  Pick<FixityDeclaration, "associativity" | "same" | "above" | "below" | "precedence">
>;

/** `import`, `open` and the `syntax` declarations. */
export abstract class DeclarationGrammar extends ControlGrammar {
  protected importStatement(): Import {
    const { start } = this.skip();
    const module = this.name();
    const alias = this.accept(T.As) ? this.name() : undefined;
    const { selection, isPublic } = this.#exposure();
    const open = this.#openClause();
    return {
      kind: "import",
      module,
      alias,
      selection,
      isPublic,
      open,
      start,
      end: this.previous.end,
    };
  }

  #openClause(): Import["open"] {
    const { start, indent, index } = this.next;
    // `open M` on the next line is a statement of its own, after a forgotten `;`.
    if ((indent >= 0 && T.isName(this.ahead.at(index + 1))) || !this.accept(T.Open))
      return undefined;
    const { selection, isPublic } = this.#exposure();
    return { selection, isPublic, start, end: this.previous.end };
  }

  protected openStatement(): Open {
    const { start } = this.skip();
    const module = this.name();
    const { selection, isPublic } = this.#exposure();
    return { kind: "open", module, selection, isPublic, start, end: this.previous.end };
  }

  #exposure(): Exposure {
    const selection = this.sees(T.Using) || this.sees(T.Hiding) ? this.#selection() : undefined;
    return { selection, isPublic: this.accept(T.Public) };
  }

  #selection(): Selection {
    const { start, tokenType } = this.skip();
    const mode = tokenType === T.Using ? "using" : "hiding";
    const items = this.braced(
      (type) => type.isWord || type === T.Module,
      () => this.#selected(mode),
    );
    const { end } = this.previous;
    if (items.length === 0)
      this.report(
        problem("empty-selection", { start, end }, `\`${mode}\` needs at least one name`),
      );
    return { mode, items, start, end };
  }

  #selected(mode: Selection["mode"]): SelectionItem {
    const { start } = this.next;
    const isModule = this.accept(T.Module);
    const name = this.word();
    const alias = mode === "using" && this.accept(T.As) ? this.word() : undefined;
    return { isModule, name, alias, start, end: this.previous.end };
  }

  protected syntaxDeclaration(annotations: Annotated): SyntaxDeclaration {
    const { start } = this.skip();
    return { ...this.#afterSyntax(), ...annotations, start, end: this.previous.end };
  }

  #afterSyntax(): Bare<SyntaxDeclaration> {
    if (this.accept(T.Operator))
      return { kind: "operator", name: this.name(), fixity: this.name() };
    if (this.accept(T.Fixity)) return this.#fixity();
    if (this.accept(T.Iterator)) return this.#iterator();
    this.take(T.Alias, "`operator`, `fixity`, `iterator` or `alias`");
    const name = this.word();
    this.take(T.Assign);
    return { kind: "alias", name, target: this.name() };
  }

  #fixity(): Bare<FixityDeclaration> {
    const name = this.word();
    this.take(T.Assign);
    const arity = this.#oneOf(["unary", "binary", "none"]);
    const settings: FixitySettings = {
      associativity: undefined,
      same: undefined,
      above: undefined,
      below: undefined,
      precedence: undefined,
    };
    this.#settings(["assoc", "same", "above", "below", "precedence"], (key) => {
      if (key === "assoc") settings.associativity = this.#oneOf(["left", "right", "none"]);
      else if (key === "same") settings.same = this.name();
      else if (key === "precedence") settings.precedence = this.#precedence();
      else settings[key] = this.listed(startsName, () => this.name());
    });
    return { kind: "fixity", name, arity, ...settings };
  }

  #precedence(): FixityDeclaration["precedence"] {
    const { start, end } = this.next;
    return { value: this.accept(T.Underscore) ? "_" : Number(this.integer()), start, end };
  }

  #iterator(): Bare<IteratorDeclaration> {
    const name = this.name();
    const counts: { init?: number; range?: number } = {};
    this.#settings(["init", "range"], (key) => {
      counts[key] = Number(this.integer());
    });
    return { kind: "iterator", name, initialisers: counts.init, ranges: counts.range };
  }

  /** An optional `{key := value; …}`, in any order. The key decides how its value is read. */
  #settings<Key extends string>(keys: readonly Key[], value: (key: Key) => void): void {
    if (!this.sees(T.BraceOpen)) return;
    const seen = new Set<Key>();
    this.braced(startsWord, () => {
      const token = this.next;
      const key = this.#oneOf(keys);
      if (seen.has(key))
        this.report(problem("repeated-setting", token, `${quoted(key)} is given twice`));
      seen.add(key);
      this.take(T.Assign);
      value(key);
    });
  }

  #oneOf<Choice extends string>(choices: readonly Choice[]): Choice {
    if (choices.some((choice) => choice === this.next.image)) return this.skip().image as Choice;
    const listed = choices.map(quoted);
    return this.expected(`${listed.slice(0, -1).join(", ")} or ${listed.at(-1)}`);
  }
}

/** A declaration before it is given its span. */
type Bare<Node> = Node extends unknown ? Omit<Node, keyof Span> : never;
