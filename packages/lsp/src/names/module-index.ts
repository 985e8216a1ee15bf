import type { CheckResult, ProjectModule } from "@jvx/compiler";
import type { Analysis } from "@jvx/compiler/query";
import { moduleOf, modulePathOf, pathOf } from "@jvx/compiler/query";
import type { Identifier, SourceModule } from "@jvx/syntax";
import { textAt, touches } from "../text.ts";
import { exampleMentions, parameterMentions } from "./judoc.ts";
import { asTarget, labelsIn, mentionOf, type Mention, type Target } from "./mention.ts";
import { Outline } from "./outline.ts";
import { nodesOf } from "./walk.ts";

/** What one module declares and mentions. Each part is worked out when first asked for. */
class ModuleIndex {
  readonly #module: ProjectModule;
  #outline: Outline | undefined;
  #mentions: readonly Mention[] | undefined;

  constructor(module: ProjectModule) {
    this.#module = module;
  }

  get tree(): SourceModule {
    return this.#module.tree;
  }

  get result(): CheckResult {
    return this.#module.analyse();
  }

  get analysis(): Analysis {
    return this.result.analysis as Analysis;
  }

  get outline(): Outline {
    return (this.#outline ??= new Outline(this.tree, this.#module.name));
  }

  /** In source order; the label of a pun comes after its value. */
  get mentions(): readonly Mention[] {
    return (this.#mentions ??= this.#findMentions());
  }

  mentionAt(offset: number): Mention | undefined {
    const touching = this.mentions.filter((mention) => touches(mention, offset));
    return touching.find(({ end }) => offset < end) ?? touching[0];
  }

  #findMentions(): Mention[] {
    const { analysis, outline } = this;
    const { text } = this.#module;
    const values = new Map<number, Mention>();
    const labels = new Map<number, Mention>();
    const add = (mention: Mention): void => {
      const table = mention.target.kind === "label" ? labels : values;
      if (!table.has(mention.start)) table.set(mention.start, mention);
    };

    for (const occurrence of analysis.occurrences) {
      const target = asTarget(occurrence.referent);
      const written = { ...occurrence, text: textAt(text, occurrence) };
      if (target) splitQualifier(written, target, analysis).forEach(add);
    }
    labelsIn(nodesOf(this.tree), (start) => values.get(start)?.target).forEach(add);
    for (const declared of outline.all) {
      // With several constructors there are no projections, so the checker declares no fields.
      if (declared.kind === "field") {
        add(mentionOf(declared.name, { kind: "declared", start: declared.name.start }));
      }
      parameterMentions(text, declared).forEach(add);
    }
    exampleMentions(this.#module, outline, analysis).forEach(add);

    const settle = (mention: Mention): Mention[] => {
      const here = labels.get(mention.start);
      if (here && !here.pun) return [];
      // In `f@{x := 1; y := x}` the second `x` is the argument, and must keep the label's name.
      const binder =
        mention.target.kind === "local" ? analysis.locals[mention.target.index] : undefined;
      const label = binder && labels.get(binder.start);
      const { target } = label && !label.pun ? label : mention;
      return [{ ...mention, target, pun: here && "value" }];
    };
    return [...[...values.values()].flatMap(settle), ...labels.values()].sort(
      (left, right) => left.start - right.start,
    );
  }
}

// A checked module is the same object for as long as its text and its imports' interfaces are.
const indexes = new WeakMap<ProjectModule["checked"], ModuleIndex>();

export function indexOf(module: ProjectModule): ModuleIndex {
  let index = indexes.get(module.checked);
  if (!index) indexes.set(module.checked, (index = new ModuleIndex(module)));
  return index;
}

/** `Shapes.Circle.Parts` may name three modules. The dotted path of a file names only one. */
function splitQualifier(written: Identifier, target: Target, analysis: Analysis): Mention[] {
  const dot = written.text.lastIndexOf(".");
  if (target.kind !== "module" || dot < 0 || !target.id.includes("#")) {
    return [mentionOf(written, target)];
  }
  const { start, end, text } = written;
  const last = mentionOf({ start: start + dot + 1, end, text: text.slice(dot + 1) }, target);
  const rest = { start, end: start + dot, text: text.slice(0, dot) };
  const outer = enclosingModule(target.id, rest.text) ?? lookUpModule(rest, analysis);
  return outer ? [...splitQualifier(rest, outer, analysis), last] : [last];
}

/** The module that holds `id`, if it is written by its own name; that spares a search. */
function enclosingModule(id: string, written: string): Target | undefined {
  const outer = pathOf(id).split(".").slice(0, -1);
  const module = moduleOf(id);
  if (outer.length === 0) {
    return modulePathOf(module) === written ? { kind: "module", id: module } : undefined;
  }
  const isSame = outer.at(-1) === written.split(".").at(-1);
  return isSame ? { kind: "module", id: `${module}#${outer.join(".")}` } : undefined;
}

function lookUpModule({ start, text }: Identifier, analysis: Analysis): Target | undefined {
  const path = text.split(".");
  const found = analysis
    .namesAt(start, path.slice(0, -1))
    .find(({ name, referent }) => referent.kind === "module" && name === path.at(-1));
  return asTarget(found?.referent);
}
