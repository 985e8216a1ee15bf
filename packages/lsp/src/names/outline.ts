// What a file declares, read from its tree alone.
import type * as Syntax from "@jvx/syntax";
import type { Identifier, Judoc, Span } from "@jvx/syntax";
import { nodesOf, type Node } from "./walk.ts";

export type DeclarationKind =
  | "module"
  | "type"
  | "trait"
  | "constructor"
  | "field"
  | "function"
  | "instance"
  | "axiom"
  | "alias"
  | "fixity"
  | "parameter"
  | "variable";

export interface Declared {
  readonly kind: DeclarationKind;
  readonly name: Identifier;
  /** The whole declaration. */
  readonly span: Span;
  readonly doc?: Judoc | undefined;
  readonly node?: Node | undefined;
  /** What a named call of it can name. */
  readonly labels: readonly Identifier[];
  readonly children: readonly Declared[];
}

/** Juvix keeps three kinds of name apart. A type is in the first two. */
export type Category = "symbol" | "module" | "fixity";

export class Outline {
  /** The file's own module. */
  readonly root: Declared;
  readonly #byStart = new Map<number, Declared>();
  readonly #byPath = new Map<string, Declared>();

  constructor(tree: Syntax.SourceModule, moduleName: string) {
    const { start = 0, end = 0 } = tree.name ?? {};
    this.root = this.#declare("module", { start, end, text: moduleName }, tree, {
      children: tree.statements.flatMap((statement) => this.#statement(statement)),
    });
    this.#register(this.root.children, "");
    for (const node of nodesOf(tree)) {
      if (node.kind !== "function" && node.kind !== "alias") continue;
      if (this.#byStart.has(node.name.start)) continue;
      const [local] = this.#statement(node);
      const isValue = node.kind === "function" && node.body.kind !== "clauses";
      if (local && isValue && local.labels.length === 0) {
        this.#byStart.set(node.name.start, { ...local, kind: "variable" });
      }
    }
  }

  /** Those within expressions too, but for the variables of patterns. */
  get all(): Iterable<Declared> {
    return this.#byStart.values();
  }

  at(nameStart: number): Declared | undefined {
    return this.#byStart.get(nameStart);
  }

  /** By the dotted path within the file. */
  find(category: Category, path: string): Declared | undefined {
    return this.#byPath.get(`${category} ${path}`);
  }

  #register(members: readonly Declared[], prefix: string): void {
    for (const member of members) {
      const path = prefix + member.name.text;
      for (const category of categoriesOf(member.kind)) {
        if (!this.find(category, path)) this.#byPath.set(`${category} ${path}`, member);
      }
      // A field lives in the module of its type, beside its constructor.
      this.#register(member.children, member.kind === "constructor" ? prefix : `${path}.`);
    }
  }

  #statement(node: Syntax.Statement): Declared[] {
    switch (node.kind) {
      case "function":
      case "deriving":
      case "axiom": {
        const isInstance = node.kind === "deriving" || ("isInstance" in node && node.isInstance);
        const kind = isInstance ? "instance" : node.kind === "axiom" ? "axiom" : "function";
        return [this.#declare(kind, node.name, node, { node, labels: this.#parameters(node) })];
      }
      case "module": {
        const children = node.statements.flatMap((inner) => this.#statement(inner));
        return [this.#declare("module", node.name, node, { node, children })];
      }
      case "type":
        return [this.#type(node)];
      case "alias":
      case "fixity":
        return [this.#declare(node.kind, node.name, node, { node })];
      case "invalid":
        return node.names.map((name) => this.#declare("function", name, node));
      default:
        return [];
    }
  }

  #type(node: Syntax.TypeDefinition): Declared {
    const labels = node.parameters.flatMap((group) =>
      group.names.map((name) => this.#declare("parameter", name, group).name),
    );
    const children = [
      ...node.constructors.map((constructor) => this.#variant(constructor, labels)),
      ...(node.members ?? []).flatMap((member) => this.#statement(member)),
    ];
    const kind = node.isTrait ? "trait" : "type";
    return this.#declare(kind, node.name, node, { node, labels, children });
  }

  #variant(constructor: Syntax.Constructor, ofType: readonly Identifier[]): Declared {
    const { name, shape } = constructor;
    const children = (shape.kind === "record" ? shape.statements : [])
      .filter((node) => node.kind === "field")
      .map((node) => {
        const labels = [...ofType, ...this.#parameters(node)];
        return this.#declare("field", node.name, node, { node, labels });
      });
    const own = shape.kind === "signature" ? this.#parameters(shape) : children.map((f) => f.name);
    return this.#declare("constructor", name, constructor, {
      labels: [...ofType, ...own],
      children,
    });
  }

  /** Those before the colon, then the named ones after it. */
  #parameters({ parameters, result }: Syntax.Signature): Identifier[] {
    const groups = [...parameters];
    for (let type = result; type?.kind === "function-type"; type = type.result) {
      groups.push(type.parameters);
    }
    return groups.flatMap((group) =>
      group.names
        .filter(({ text }) => text !== "_")
        .map((name) => this.#declare("parameter", name, group).name),
    );
  }

  #declare(
    kind: DeclarationKind,
    name: Identifier,
    { start, end, doc }: Span & Syntax.Annotated,
    details?: Partial<Declared>,
  ): Declared {
    const declared = { ...bare(kind, name), span: { start, end }, doc, ...details };
    this.#byStart.set(name.start, declared);
    return declared;
  }
}

/** A declaration that is no more than its name. */
export function bare(kind: DeclarationKind, name: Identifier): Declared {
  return { kind, name, span: name, labels: [], children: [] };
}

function categoriesOf(kind: DeclarationKind): Category[] {
  if (kind === "type" || kind === "trait") return ["symbol", "module"];
  return kind === "module" || kind === "fixity" ? [kind] : ["symbol"];
}
