// A type that takes itself as the argument of a function would let a program loop with no recursion.
import { components } from "../../common/components.ts";
import { nameOf, type GlobalId } from "../../common/ids.ts";
import type { ConstructorDefinition, DataDefinition } from "../../resolve/resolved.ts";
import type { ModuleChecker } from "../module-checker.ts";
import type { Polarity } from "../../model/module.ts";
import { telescopeOf } from "../../model/term.ts";
import type { Value } from "../../model/value.ts";

type Use = Exclude<Polarity, "unused">;

interface Usage {
  readonly polarities: Polarity[];
  readonly mentioned: Set<GlobalId>;
  readonly negative: { readonly id: GlobalId; readonly constructor: ConstructorDefinition }[];
}

/** Reports the types of a block that are not strictly positive, and gives how each uses its parameters. */
export function checkPositivity(
  module: ModuleChecker,
  types: readonly DataDefinition[],
): Map<GlobalId, readonly Polarity[]> {
  const polarities = new Map<GlobalId, readonly Polarity[]>(
    types.map(({ id, parameters }) => [id, parameters.map(() => "unused")]),
  );
  const usages = new Map<GlobalId, Usage>();
  for (let isChanging = true; isChanging;) {
    isChanging = false;
    for (const data of types) {
      const usage = usageOf(module, data, polarities);
      isChanging ||= usage.polarities.join() !== polarities.get(data.id)?.join();
      polarities.set(data.id, usage.polarities);
      usages.set(data.id, usage);
    }
  }
  if (module.options.skipPositivity) return polarities;

  const byId = new Map(types.map((data) => [data.id, data]));
  const mentioned = ({ id }: DataDefinition): DataDefinition[] =>
    [...(usages.get(id)?.mentioned ?? [])].flatMap((each) => byId.get(each) ?? []);
  for (const { members: component } of components(types, mentioned)) {
    const doubted = new Set(component.filter(({ isPositive }) => !isPositive).map(({ id }) => id));
    for (const data of component.filter(({ id }) => doubted.has(id))) {
      const found = usages.get(data.id)?.negative.find(({ id }) => doubted.has(id));
      if (found) report(module, data, found);
    }
  }
  return polarities;
}

function usageOf(
  module: ModuleChecker,
  data: DataDefinition,
  pending: ReadonlyMap<GlobalId, readonly Polarity[]>,
): Usage {
  const { evaluator } = module;
  const usage: Usage = {
    polarities: data.parameters.map(() => "unused"),
    mentioned: new Set(),
    negative: [],
  };
  for (const constructor of data.constructors) {
    const { parameters } = telescopeOf(module.global(constructor.id)?.type ?? { kind: "invalid" });
    const own = parameters.slice(0, data.parameters.length).map(({ variable }) => variable?.id);

    const visit = (type: Value, use: Use): void => {
      evaluator.burn();
      const value = evaluator.force(type);
      if (value.kind === "pi") {
        visit(value.domain, "negative");
        visit(evaluator.open(value.codomain).body, use);
      } else if (value.kind === "lambda") {
        visit(evaluator.open(value.body).body, use);
      } else if (value.kind === "list") {
        for (const item of value.items) visit(item, use);
      } else if (value.kind === "variable") {
        const index = own.indexOf(value.variable.id);
        if (index >= 0 && usage.polarities[index] !== "negative") usage.polarities[index] = use;
        for (const arg of value.spine) visit(arg.value, "negative");
      } else if (value.kind === "global") {
        const global = module.global(value.id);
        const known = pending.get(value.id) ?? (global?.kind === "type" ? global.polarities : []);
        usage.mentioned.add(value.id);
        if (use === "negative") usage.negative.push({ id: value.id, constructor });
        // Nothing is known of what an axiom or a type variable does with its arguments.
        value.spine.forEach((arg, index) => {
          const polarity = known[index] ?? "negative";
          if (polarity !== "unused") visit(arg.value, polarity === "positive" ? use : "negative");
        });
      }
    };
    // The constructor's own variables are left standing for themselves.
    for (const { domain } of parameters.slice(own.length))
      visit(evaluator.evaluate(domain), "positive");
  }
  return usage;
}

function report(
  module: ModuleChecker,
  data: DataDefinition,
  { id, constructor }: Usage["negative"][number],
): void {
  const name = nameOf(id);
  module.problems.error(
    "positivity/negative",
    constructor.name,
    `\`${data.name.text}\` is not strictly positive`,
    {
      label: `a field of this constructor can take \`${name}\` as a function's argument`,
      notes: [
        `\`${name}\` stands left of an arrow, or is given to a type that may put it there`,
        "such a type lets a program loop for ever with no recursion",
      ],
      hint: `if you mean it, write \`positive\` before \`type ${name}\``,
    },
  );
}
