import type { Fix, Name, Span } from "@jvx/syntax";
import type { Category } from "../model/namespace.ts";
import { moduleOf, modulePathOf, pathOf } from "../common/ids.ts";
import { quotedList, spanOf, type Details } from "../common/problems.ts";
import { closestMatch } from "../common/suggest.ts";
import { adviceOnDot, adviceOnHabit } from "./habits.ts";
import { reachModules, visibleItems } from "./lookup.ts";
import { nameText, type Resolver } from "./resolver.ts";
import { exportNamed, type Item } from "./scope.ts";

const NOUNS = { symbols: "name", modules: "module", fixities: "fixity" } as const;

/** Each search reads every name in reach, and nobody reads more hints than this for one file. */
const MAX_REMEDIES = 100;

export function reportUnknown(
  r: Resolver,
  name: Name,
  category: Category,
  noun: string = NOUNS[category],
): undefined {
  if (couldBeInMissingModule(r, name)) return undefined;
  const code = `scope/unknown-${NOUNS[category]}`;
  const message = `there is no ${noun} \`${nameText(name)}\` in scope`;
  const advice = r.request.adviceOnName?.(nameText(name));
  const isWorthSearching = ++r.unknownNames <= MAX_REMEDIES;
  const details = advice ? { hint: advice } : isWorthSearching ? findRemedy(r, name, category) : {};
  r.problems.error(code, name, message, details);
  return undefined;
}

export function reportAmbiguous(
  r: Resolver,
  name: Name,
  items: readonly Item<Category>[],
  local?: Span,
): undefined {
  r.problems.error("scope/ambiguous", name, `\`${nameText(name)}\` is ambiguous`, {
    notes: items.map(({ id }) => `it could be ${describe(r, id)}`),
    ...(local && { related: [{ ...spanOf(local), message: "it could be this" }] }),
    hint: "qualify it with its module, or leave one out where you open it, with `hiding {…}`",
  });
  return undefined;
}

/** A definition or module, for a reader who knows only paths. */
export function describe(r: Resolver, id: string): string {
  if (!id.includes("#")) return `the module \`${modulePathOf(id)}\``;
  const module = moduleOf(id);
  return `\`${pathOf(id)}\` of ${module === r.module ? "this file" : `\`${modulePathOf(module)}\``}`;
}

export function didYouMean(at: Span, written: string, names: Iterable<string>): Details {
  const match = closestMatch(written, names);
  if (match === undefined) return {};
  return { hint: `did you mean \`${match}\`?`, fixes: [replacement(at, match)] };
}

function replacement(at: Span, text: string): Fix {
  return { title: `Write \`${text}\``, edits: [{ ...spanOf(at), text }] };
}

function couldBeInMissingModule(r: Resolver, name: Name): boolean {
  const path = name.qualifier.map((part) => part.text);
  const reached = path.length > 0 ? reachModules(r, r.scope, path) : [];
  if (reached.length > 0)
    return reached.some(({ namespace }) => !namespace || namespace.isIncomplete);
  return [...r.scope.chain()].some((scope) => scope.missingOpen !== undefined);
}

function findRemedy(r: Resolver, name: Name, category: Category): Details {
  const { last } = name;
  const path = name.qualifier.map((part) => part.text);
  const [head] = name.qualifier;
  if (head && reachModules(r, r.scope, path).length === 0) {
    const dot = adviceOnDot(r, name, modulesOffering(r, last.text, category));
    if (dot) return dot;
    const qualifier = { start: head.start, end: last.start - 1 };
    return {
      label: `there is no module \`${path.join(".")}\` in scope`,
      hint: `import it first: \`import ${path.join(".")};\``,
      ...didYouMean(qualifier, path.join("."), modulePaths(r)),
      ...importRemedy(r, head.text, "modules"),
    };
  }
  const exact = head
    ? undefined
    : (qualifyRemedy(r, name, category) ??
      (category === "symbols" ? typeModuleRemedy(r, last.text) : undefined) ??
      importRemedy(r, last.text, category) ??
      adviceOnHabit(r, name));
  if (exact) return exact;
  const names = visibleItems(r, r.scope, path, category).map((item) => item.name);
  if (!head && category === "symbols") {
    names.unshift(...[...r.scope.chain()].flatMap((scope) => [...scope.locals.keys()]));
  }
  if (!head && category === "modules") names.push(...r.scope.importPaths());
  const isLetter = !head && category === "symbols" && /^\p{L}$/u.test(last.text);
  return {
    ...(isLetter && {
      hint: `if it is a type variable, declare it as a parameter: \`{${last.text}}\``,
    }),
    ...didYouMean(last, last.text, names),
  };
}

export function modulePaths(r: Resolver): string[] {
  const local = visibleItems(r, r.scope, [], "modules").map((item) => item.name);
  return [...r.scope.importPaths(), ...local];
}

/** The modules at hand that export the name: most often a type whose constructors are not open. */
function modulesOffering(r: Resolver, name: string, category: Category): string[] {
  return [...new Set(modulePaths(r))].filter((path) =>
    reachModules(r, r.scope, path.split(".")).some(
      ({ namespace }) => namespace && exportNamed(namespace, category, name),
    ),
  );
}

function qualifyRemedy(r: Resolver, name: Name, category: Category): Details | undefined {
  const modules = modulesOffering(r, name.last.text, category);
  const [first] = modules;
  if (first === undefined) return undefined;
  const options = modules.slice(0, 3).map((module) => `${module}.${name.last.text}`);
  const opening = modules.length === 1 ? `\`open ${first};\`` : "`open`";
  return {
    hint: `write ${quotedList(options, "or")}, or bring it into scope with ${opening}`,
    fixes: options.map((option) => replacement(name, option)),
  };
}

/** `using {T}` takes the type `T`, and leaves the module that holds its constructors and fields. */
function typeModuleRemedy(r: Resolver, name: string): Details | undefined {
  const owner = visibleItems(r, r.scope, [], "symbols").find(
    ({ kind, id }) =>
      kind === "type" && moduleOf(id) !== r.module && exportNamed(r.namespace(id), "symbols", name),
  );
  if (!owner) return undefined;
  return {
    hint: `write \`${owner.name}.${name}\`, and add \`module ${owner.name}\` to the list after \`using\``,
  };
}

function importRemedy(r: Resolver, name: string, category: Category): Details | undefined {
  const own = r.modulePath;
  const modules = (r.request.findExporters?.(name, category) ?? [])
    .filter((path) => path !== own)
    .slice(0, 3);
  const { statements } = r.request.tree;
  const start = statements[0]?.start ?? 0;
  const [first] = statements;
  const annotated = first && "doc" in first ? [first.doc, first.pragmas] : [];
  const top = Math.min(start, ...annotated.map((annotation) => annotation?.start ?? start));
  const lines = modules.map((module) => `import ${module} open;`);
  if (lines.length === 0) return undefined;
  return {
    hint: `\`${name}\` comes with ${quotedList(lines, "or")}`,
    fixes: lines.map((line) => ({
      title: `Add \`${line}\``,
      edits: [{ start: top, end: top, text: `${line}\n` }],
    })),
  };
}
