import { Consulted } from "../model/consulted.ts";
import type { Identifier, Judoc, Name, Span } from "@jvx/syntax";
import type { Occurrence, Referent } from "../model/analysis.ts";
import type { CheckRequest } from "../model/request.ts";
import { modulePathOf, type GlobalId, type ModuleId } from "../common/ids.ts";
import { spanOf, type Problems } from "../common/problems.ts";
import type { Fixity, Namespace, NamespaceId } from "../model/namespace.ts";
import type { Binder, Definition, Parameter } from "./resolved.ts";
import { isBinder, Scope, type ImportUse } from "./scope.ts";

/** How deep an expression may nest, counting operators in a chain and statements in a block. */
export const MAX_DEPTH = 2000;

export interface PendingComment {
  readonly doc: Judoc;
  readonly scope: Scope;
  readonly parameters: readonly Parameter[];
}

/** The state shared by all that resolves one file. */
export class Resolver {
  readonly request: CheckRequest;
  readonly module: ModuleId;
  readonly modulePath: string;
  readonly isAnalysing: boolean;
  readonly problems: Problems;
  readonly consulted: Consulted;
  readonly root: Scope;
  scope: Scope;
  depth = 0;
  /** Collects the globals that the definition in hand mentions. */
  references = new Set<GlobalId>();

  readonly definitions: Definition[] = [];
  readonly modules = new Map<NamespaceId, Scope>();
  readonly imports: ImportUse[] = [];
  readonly fixities = new Map<GlobalId, Fixity>();
  readonly binders: Binder[] = [];
  /** The binders that earn a warning if nothing uses them. */
  readonly expectedUses: Binder[] = [];
  readonly comments: PendingComment[] = [];
  readonly occurrences: Occurrence[] = [];
  /** Kept only for an analysis. */
  readonly scopes: Scope[] = [];
  unknownNames = 0;
  hasMissingImport = false;
  hasBrokenStatement = false;

  constructor(request: CheckRequest, problems: Problems) {
    this.request = request;
    this.module = request.id;
    this.modulePath = modulePathOf(request.id);
    this.isAnalysing = request.options?.analyse === true;
    this.problems = problems;
    this.consulted = request.consulted ?? new Consulted();
    this.root = this.scope = this.moduleScope(undefined, request.tree, request.id);
  }

  moduleScope(parent: Scope | undefined, span: Span, id: NamespaceId): Scope {
    const scope = new Scope(parent, span, id);
    this.modules.set(id, scope);
    if (this.isAnalysing) this.scopes.push(scope);
    return scope;
  }

  namespace(id: NamespaceId): Namespace {
    const own = this.modules.get(id);
    if (own) return own.exports(id);
    this.consulted.namespaces.add(id);
    return this.request.world.namespace(id);
  }

  within<Result>(scope: Scope, resolve: () => Result): Result {
    const outer = this.scope;
    this.scope = scope;
    const result = resolve();
    this.scope = outer;
    return result;
  }

  inBlock<Result>(span: Span, resolve: () => Result): Result {
    const scope = new Scope(this.scope, span);
    if (this.isAnalysing) this.scopes.push(scope);
    this.scope = scope;
    const result = resolve();
    this.scope = scope.parent as Scope;
    return result;
  }

  /** A binder that no name can reach, for desugaring. */
  hiddenBinder({ start, end }: Span, name: string): Binder {
    const { span: scope } = this.scope;
    const index = this.binders.length;
    const binder = {
      name,
      start,
      end,
      index,
      scope,
      isUsed: false,
      parameters: undefined,
      onUse: undefined,
    };
    this.binders.push(binder);
    return binder;
  }

  bind(name: Identifier): Binder {
    const binder = this.hiddenBinder(name, name.text);
    this.reveal(binder);
    return binder;
  }

  reveal(binder: Binder): void {
    const earlier = this.scope.locals.get(binder.name);
    if (earlier && isBinder(earlier)) this.reportDuplicate(binder.name, binder, earlier);
    this.scope.define(binder.name, binder);
    if (this.isAnalysing) this.note(binder, { kind: "local", index: binder.index }, true);
  }

  /** For a binder whose name is declared anew, and should be found there. */
  forgetDeclaration(binder: Binder): void {
    const at = this.occurrences.findLastIndex((o) => o.isDeclaration && o.start === binder.start);
    if (at >= 0) this.occurrences.splice(at, 1);
  }

  reportDuplicate(name: string, one: Span, other: Span): void {
    const [first, second] = one.start < other.start ? [one, other] : [other, one];
    this.problems.error("scope/duplicate", second, `\`${name}\` is defined twice`, {
      label: "defined again here",
      related: [{ ...spanOf(first), message: "first defined here" }],
      hint: "rename or remove one of them",
    });
  }

  /** Judoc is resolved last, so that it can mention whatever comes later in the file. */
  document(doc: Judoc | undefined, parameters: readonly Parameter[] = []): void {
    if (doc && this.isAnalysing) this.comments.push({ doc, scope: this.scope, parameters });
  }

  note({ start, end }: Span, referent: Referent, isDeclaration = false): void {
    if (this.isAnalysing) this.occurrences.push({ start, end, referent, isDeclaration });
  }
}

export function nameText({ qualifier, last }: Name): string {
  return qualifier.length === 0 ? last.text : [...qualifier, last].map((p) => p.text).join(".");
}

export function plainName(last: Identifier): Name {
  return { qualifier: [], last, start: last.start, end: last.end };
}
