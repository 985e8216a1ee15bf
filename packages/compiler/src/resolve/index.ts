import type { Analysis, Referent, VisibleName } from "../model/analysis.ts";
import type { Category } from "../model/namespace.ts";
import type { CheckRequest } from "../model/request.ts";
import { spanOf, type Problems } from "../common/problems.ts";
import { declareStatements, type Declarations } from "./declare.ts";
import { resolveExpr, resolveName } from "./expressions.ts";
import { referentOf, visibleItems } from "./lookup.ts";
import { describe } from "./name-errors.ts";
import type { CommentExpression } from "./resolved.ts";
import { Resolver } from "./resolver.ts";
import { distinctItems, isBinder, type Scope } from "./scope.ts";
import { resolveStatements } from "./statements.ts";

/** Resolves a file; the results are in the resolver's fields. */
export function resolveModule(request: CheckRequest, problems: Problems): Resolver {
  const r = new Resolver(request, problems);
  const { statements, name, doc } = request.tree;
  const declared: Declarations = { ids: new Map(), scopes: new Map() };
  if (name) r.note(name, { kind: "module", id: request.id }, true);
  r.document(doc);
  declareStatements(r, r.root, statements, declared);
  resolveStatements(r, statements, declared);
  for (const scope of r.modules.values()) {
    for (const category of ["symbols", "modules", "fixities"] as const) {
      reportExportConflicts(r, scope, category);
    }
  }
  return r;
}

function reportExportConflicts(r: Resolver, scope: Scope, category: Category): void {
  scope.table(category).forEach((all, name) => {
    if (all.length === 1 || all.every(({ item }) => item.id === all[0]?.item.id)) return;
    const entries = all
      .filter(({ origin }) => origin.isPublic)
      .toSorted((a, b) => a.origin.at.start - b.origin.at.start);
    const items = distinctItems(entries);
    const [first] = entries;
    const clash = entries.find(({ item }) => item.id !== first?.item.id);
    if (!first || !clash) return;
    const message = `this module would export two things named \`${name}\``;
    r.problems.error("scope/export-conflict", clash.origin.at, message, {
      related: [{ ...spanOf(first.origin.at), message: `this exports \`${name}\` too` }],
      notes: items.map(({ id }) => `one is ${describe(r, id)}`),
      hint: "rename one, or leave it out of its `open … public` with `hiding {…}`",
    });
  });
}

export function resolveComments(r: Resolver): CommentExpression[] {
  return r.comments.flatMap(({ doc, scope, parameters }) =>
    doc.parts.flatMap((part) => {
      if (part.kind === "text") return [];
      const written = part.expression;
      if (!written) {
        const message = `\`${part.text}\` stands between semicolons, but is not an expression`;
        r.problems.warning("doc/broken-reference", part, message);
        return [];
      }
      // A lone operator is a fine thing to refer to, though it is no expression.
      const expression = r.problems.inComment(() =>
        r.within(scope, () =>
          written.kind === "name" ? resolveName(r, written.name) : resolveExpr(r, written),
        ),
      );
      return [{ parameters, expression }];
    }),
  );
}

export function nameFinder(r: Resolver): Analysis["namesAt"] {
  return (offset, qualifier) => {
    // Scopes are listed as they are entered, so the last that holds the offset is the innermost.
    const scope =
      r.scopes.findLast(({ span }) => span.start <= offset && offset <= span.end) ?? r.root;
    const names = new Map<string, VisibleName>();
    const add = (name: string, referent: Referent): void => {
      const key = `${referent.kind === "module"} ${name}`;
      if (!names.has(key)) names.set(key, { name, referent });
    };
    for (const outer of qualifier.length === 0 ? scope.chain() : []) {
      for (const [name, local] of outer.locals) {
        add(name, isBinder(local) ? { kind: "local", index: local.index } : referentOf(local));
      }
    }
    for (const item of visibleItems(r, scope, qualifier, "symbols"))
      add(item.name, referentOf(item));
    for (const { name, id } of visibleItems(r, scope, qualifier, "modules")) {
      add(name, { kind: "module", id });
    }
    const prefix = qualifier.map((part) => `${part}.`).join("");
    for (const path of scope.importPaths().filter((each) => each.startsWith(prefix))) {
      const id = scope.imported(path)[0]?.namespace?.id;
      if (id) add(path.slice(prefix.length), { kind: "module", id });
    }
    return [...names.values()];
  };
}
