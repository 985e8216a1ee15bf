// From the statements of a module to the entries of its page.
import type { ProjectModule } from "@jvx/compiler";
import type { Global, World } from "@jvx/compiler/query";
import { outlineOf, typeOf } from "@jvx/compiler/query";
import type * as Syntax from "@jvx/syntax";
import { LineIndex, parameterGroups } from "@jvx/syntax";
import { inCategory, keyword } from "../code.ts";
import type {
  Code,
  Comment,
  Definition,
  DefinitionKind,
  InstanceInfo,
  Notation,
  Style,
} from "../model.ts";
import type { CommentReader } from "./comments.ts";
import type { Highlighter } from "./highlighter.ts";
import { layOutSignature } from "./signatures.ts";

type Statement = Syntax.Statement | Syntax.RecordStatement;
type Callable = Syntax.FunctionDefinition | Syntax.Deriving | Syntax.Axiom;
type Notated = Syntax.OperatorDeclaration | Syntax.IteratorDeclaration;
type Named = Pick<Syntax.Constructor, "name">;

function namesIn(groups: readonly { readonly names: readonly Syntax.Identifier[] }[]): string[] {
  return groups.flatMap(({ names }) => names.map(({ text }) => text)).filter((it) => it !== "_");
}

function qualitiesOf(node: Callable | Syntax.TypeDefinition | Syntax.Field): string[] {
  return [
    "builtin" in node && node.builtin && `builtin ${node.builtin.text}`,
    "isCoercion" in node && node.isCoercion && "coercion",
    "isTerminating" in node && node.isTerminating && "terminating",
    "isPositive" in node && node.isPositive && "positive",
    node.kind === "field" && node.isInstance && "instance",
    node.kind === "deriving" && "derived",
  ].filter((quality) => typeof quality === "string");
}

function variablesOf(pattern: Syntax.Pattern): Syntax.Identifier[] {
  switch (pattern.kind) {
    case "name":
      return [pattern.name.last];
    case "sequence":
    case "list":
      return pattern.items.flatMap(variablesOf);
    case "group":
      return variablesOf(pattern.inner);
    case "as":
      return [pattern.name, ...variablesOf(pattern.pattern)];
    case "record":
      return pattern.fields.flatMap((it) => (it.pattern ? variablesOf(it.pattern) : [it.name]));
    case "hole":
      return [];
  }
}

export class DefinitionReader {
  readonly #module: ProjectModule;
  readonly #world: World;
  readonly #highlighter: Highlighter;
  readonly #comments: CommentReader;
  readonly #lines: LineIndex;
  /** By the definition that they apply to. One may stand before or after it. */
  readonly #notations = new Map<string, Notation[]>();

  constructor(module: ProjectModule, world: World, painter: Highlighter, comments: CommentReader) {
    this.#module = module;
    this.#world = world;
    this.#highlighter = painter;
    this.#comments = comments;
    this.#lines = new LineIndex(module.text);
  }

  /** `prefix` is what the ids of these statements start with. */
  read(statements: readonly Statement[], prefix: string): Definition[] {
    return statements.flatMap((statement) => this.#statement(statement, prefix));
  }

  reexports(statements: readonly Statement[]): Code[] {
    return statements
      .filter(
        (it) => (it.kind === "import" && it.open?.isPublic) || ("isPublic" in it && it.isPublic),
      )
      .map((statement) => this.#highlighter.flat(statement));
  }

  #statement(node: Statement, prefix: string): Definition | Definition[] {
    switch (node.kind) {
      case "function":
      case "deriving":
      case "axiom":
        return this.#callable(node, prefix + node.name.text);
      case "type":
        return this.#type(node, prefix + node.name.text);
      case "field":
        return this.#field(node, prefix + node.name.text);
      case "module": {
        const id = prefix + node.name.text;
        return this.#entry("module", inCategory("module", id), node, {
          signature: [keyword("module"), " ", { text: node.name.text, style: "module" }],
          comment: this.#comments.read(node.doc),
          members: this.read(node.statements, `${id}.`),
          reexports: this.reexports(node.statements),
        });
      }
      case "alias":
        return this.#alias(node, prefix + node.name.text);
      case "fixity":
        return this.#asWritten(
          "fixity",
          inCategory("fixity", prefix + node.name.text),
          node,
          node.name,
        );
      case "operator":
      case "iterator":
        return this.#notation(node, prefix);
      case "destructure":
        return this.#destructured(node, prefix);
      default:
        return [];
    }
  }

  #callable(node: Callable, id: string): Definition {
    const global = this.#highlighter.global(id);
    const isInstance = node.kind === "deriving" || (node.kind === "function" && node.isInstance);
    const outline = global && outlineOf(this.#world, id);
    const isType = outline?.givesType ?? false;
    const body = node.kind === "function" && isType ? node.body : undefined;
    const isTest = Boolean(node.pragmas?.values["test"]);
    const plainKind =
      node.kind === "axiom" ? "axiom" : body ? "synonym" : isTest ? "test" : "function";
    const style: Style = isType ? "inductive" : node.kind === "axiom" ? "axiom" : "function";
    const name = { text: node.name.text, style };
    const word = isInstance ? "instance" : node.kind === "axiom" ? "axiom" : undefined;
    const head = word ? [keyword(word), " ", name] : [name];
    const isInferred = global && (!node.result || node.result.kind === "hole");
    return this.#entry(isInstance ? "instance" : plainKind, id, node, {
      signature:
        isInferred && !body
          ? this.#inferred(head, global)
          : layOutSignature(this.#highlighter, { ...node, head, body }),
      qualities: qualitiesOf(node),
      comment: this.#signatureComment(node.doc, node),
      shape: isType || isInstance || isTest ? undefined : outline?.shape,
      unfolding: outline?.synonym,
      instance: global && isInstance ? this.#instance(node, global) : undefined,
    });
  }

  #alias(node: Syntax.AliasDeclaration, id: string): Definition {
    const entry = this.#asWritten("alias", id, node, node.name);
    const original = entry.signature.findLast((part) => typeof part !== "string");
    if (original?.style !== "inductive") return entry;
    return { ...entry, unfolding: { arity: 0, shape: original.text } };
  }

  #instance({ parameters, result }: Syntax.Signature, { id }: Global): InstanceInfo {
    const needs = parameters.filter(({ plicity }) => plicity === "instance");
    const parts = [...needs, ...(result ? [result] : [])].map((it) => this.#highlighter.flat(it));
    const head = parts.flatMap((code, at) => (at > 0 ? [" ", keyword("->"), " ", ...code] : code));
    return { head, subjects: outlineOf(this.#world, id).subjects };
  }

  #inferred(head: Code, { id, start }: Global): Code {
    const { text } = typeOf(this.#world, id);
    return [...head, " ", keyword(":"), " ", ...this.#highlighter.unchecked(text, start)];
  }

  #destructured(node: Syntax.PatternDefinition, prefix: string): Definition[] {
    const comment = this.#comments.read(node.doc);
    return variablesOf(node.pattern).flatMap((name) => {
      const global = this.#highlighter.global(prefix + name.text);
      if (global?.start !== name.start) return [];
      const signature = this.#inferred([{ text: name.text, style: "function" }], global);
      const shape = outlineOf(this.#world, global.id).shape;
      return this.#entry("function", global.id, { name }, { signature, comment, shape });
    });
  }

  #type(node: Syntax.TypeDefinition, id: string): Definition {
    const { name, parameters, constructors, members = [] } = node;
    const head: Code = [
      ...(node.isTrait ? [keyword("trait"), " "] : []),
      keyword("type"),
      " ",
      { text: name.text, style: "inductive" },
    ];
    const [sole] = constructors.length === 1 ? constructors : [];
    const ofRecord = sole?.shape.kind === "record" ? sole.shape.statements : [];
    const fields = ofRecord.flatMap((it) => (it.kind === "field" ? [it.name.text] : []));
    return this.#entry(node.isTrait ? "trait" : "type", id, node, {
      signature: layOutSignature(this.#highlighter, { head, parameters, result: node.sort }),
      qualities: qualitiesOf(node),
      comment: this.#comments.read(node.doc, [...namesIn(parameters), ...fields]),
      members: [
        ...constructors.map((it) => this.#constructorOf(it, `${id}.${it.name.text}`, it === sole)),
        ...this.read([...ofRecord, ...members], `${id}.`),
      ],
      reexports: this.reexports(members),
    });
  }

  /** The fields of a sole constructor are projections, and so are members of the type. */
  #constructorOf(node: Syntax.Constructor, id: string, isSole: boolean): Definition {
    const { name, shape, doc } = node;
    const head: Code = [{ text: name.text, style: "constructor" }];
    const global = this.#highlighter.global(id);
    const common = { shape: global && outlineOf(this.#world, global.id).shape };
    if (shape.kind !== "record") {
      const parts = shape.kind === "signature" ? shape : { parameters: shape.fields };
      return this.#entry("constructor", id, node, {
        ...common,
        signature: layOutSignature(this.#highlighter, { ...parts, head }),
        comment:
          shape.kind === "signature"
            ? this.#signatureComment(doc, shape)
            : this.#comments.read(doc),
      });
    }
    const names = shape.statements.flatMap((it) => (it.kind === "field" ? [it.name.text] : []));
    const delimiter = (text: string): Code[number] => ({ text, style: "delimiter" });
    return this.#entry("constructor", id, node, {
      ...common,
      signature: [...head, delimiter("@{"), names.join("; "), delimiter("}")],
      comment: this.#comments.read(doc, names),
      members: isSole ? [] : this.read(shape.statements, `${id}.`),
    });
  }

  #field(node: Syntax.Field, id: string): Definition {
    const global = this.#highlighter.global(id);
    const head: Code = [{ text: node.name.text, style: "function" }];
    return this.#entry("field", id, node, {
      signature: layOutSignature(this.#highlighter, { ...node, head }),
      qualities: qualitiesOf(node),
      comment: this.#signatureComment(node.doc, node),
      shape: global && outlineOf(this.#world, global.id).shape,
    });
  }

  /** It joins the entry of its name. Only a name from another module needs an entry for it. */
  #notation(node: Notated, prefix: string): Definition[] {
    const target = this.#highlighter.targetAt(node.name);
    if (!target?.startsWith(`${this.#module.id}#`)) {
      const id = inCategory("notation", prefix + node.name.last.text);
      return [this.#asWritten("notation", id, node, node.name.last)];
    }
    const comment = this.#comments.read(node.doc);
    this.#notationsOf(target).push({ code: this.#highlighter.flat(node), comment });
    return [];
  }

  #notationsOf(id: string): Notation[] {
    let notations = this.#notations.get(id);
    if (!notations) this.#notations.set(id, (notations = []));
    return notations;
  }

  #asWritten(
    kind: DefinitionKind,
    id: string,
    node: Syntax.Span & Syntax.Annotated,
    name: Syntax.Identifier,
  ): Definition {
    const signature = this.#highlighter.flat(node);
    return this.#entry(kind, id, { name }, { signature, comment: this.#comments.read(node.doc) });
  }

  /** A comment on a parameter itself counts as a `@param`. */
  #signatureComment(doc: Syntax.Judoc | undefined, of: Syntax.Signature): Comment | undefined {
    const groups = parameterGroups(of);
    const comment = this.#comments.read(doc, namesIn(groups));
    const inline = groups.flatMap((group) =>
      group.doc
        ? [{ name: namesIn([group]).join(" ") || "_", text: this.#comments.readText(group.doc) }]
        : [],
    );
    if (inline.length === 0) return comment;
    return { blocks: [], ...comment, parameters: [...(comment?.parameters ?? []), ...inline] };
  }

  #entry(
    kind: DefinitionKind,
    id: string,
    { name }: Named,
    details: Partial<Definition> & Pick<Definition, "signature">,
  ): Definition {
    const { line } = this.#lines.position(name.start);
    const notations = this.#notationsOf(id);
    const empty = { qualities: [], members: [], reexports: [] };
    return { id, kind, name: name.text, line, notations, ...empty, ...details };
  }
}
