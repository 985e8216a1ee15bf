import { builders } from "prettier/doc";
import type { FieldPattern, Pattern, Plicity } from "../tree.ts";
import { Cursor, type Source } from "./cursor.ts";
import type { Doc } from "./layout.ts";
import type { Binding, Bindings } from "./operators.ts";

const { group, indent, join, line, softline } = builders;

/** One atom of a sequence, not yet printed. */
export interface Link {
  /** `"update"` is a record update, which sticks to the atom before it. */
  readonly role: Binding | "update" | undefined;
  readonly print: () => Doc;
}

/** The positions of the loosest operators that have an operand on each side. */
function loosest(links: readonly Link[]): number[] {
  let lowest = Number.POSITIVE_INFINITY;
  let positions: number[] = [];
  links.forEach(({ role }, index) => {
    if (typeof role !== "number" || role > lowest || index === 0 || index === links.length - 1)
      return;
    if (role < lowest) [lowest, positions] = [role, []];
    if (positions.at(-1) !== index - 1) positions.push(index);
  });
  return positions;
}

/** Sequences of operators and operands, and the patterns, which are little else. */
export abstract class ChainPrinter extends Cursor {
  protected readonly bindings: Bindings;

  constructor(source: Source, bindings: Bindings) {
    super(source);
    this.bindings = bindings;
  }

  /** All on one line, or broken before each of the loosest operators, or else before each argument. */
  protected chain(links: readonly Link[]): Doc {
    const comments = this.comments();
    const operators = loosest(links);
    if (operators.length === 0) return [comments, this.#application(links)];
    const head = this.chain(links.slice(0, operators[0]));
    const tail = operators.map((position, index) => {
      const gap = this.gap(this.next.image === "," ? softline : line);
      return [
        gap,
        links[position]?.print() ?? "",
        " ",
        this.chain(links.slice(position + 1, operators[index + 1])),
      ];
    });
    return [comments, group(indent([head, tail]))];
  }

  #application(links: readonly Link[]): Doc {
    const sticks = ({ role }: Link, index: number): boolean =>
      index === 0 || role === "update" || role === "postfix";
    const docs = links.map((link, index): Doc => {
      if (!sticks(link, index)) return [this.gap(), link.print()];
      return [index > 0 && link.role === "postfix" ? " " : "", link.print()];
    });
    return links.every(sticks) ? docs : group(indent(docs));
  }

  protected bracketed(plicity: Plicity, inner: () => Doc): Doc {
    const length = plicity === "instance" ? 2 : 1;
    return [this.opening(length), inner(), this.tight(), length === 2 ? this.tight() : ""];
  }

  protected patterns(patterns: readonly Pattern[]): Doc {
    return join(
      " ",
      patterns.map((pattern) => this.pattern(pattern)),
    );
  }

  protected pattern(pattern: Pattern): Doc {
    switch (pattern.kind) {
      case "name":
      case "hole":
        return this.token();
      case "group":
        return this.bracketed(pattern.plicity, () => this.pattern(pattern.inner));
      case "as":
        return [this.token(), this.tight(), this.pattern(pattern.pattern)];
      case "list":
        return this.aligned(() => this.listOrBlock(pattern.items, (item) => this.pattern(item)));
      case "record":
        return this.aligned(() => [
          this.token(),
          this.tight(),
          this.listOrBlock(pattern.fields, (field) => this.#fieldPattern(field)),
        ]);
      case "sequence": {
        const links = pattern.items.map((item): Link => ({
          role: item.kind === "name" ? this.bindings(item.name) : undefined,
          print: () => this.pattern(item),
        }));
        return loosest(links).length === 0 ? this.patterns(pattern.items) : this.chain(links);
      }
    }
  }

  #fieldPattern({ pattern }: FieldPattern): Doc {
    return pattern === undefined ? this.token() : [this.words(2), " ", this.pattern(pattern)];
  }

  /** A group whose lines align with its start. */
  protected aligned(build: () => Doc): Doc {
    return [this.comments(), group(this.layout.anchored(build))];
  }
}
