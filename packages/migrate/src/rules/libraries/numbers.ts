import type { Edit, FunctionDefinition, NamedCall } from "@jvx/syntax";
import { LAST_BREAK } from "../../releases.ts";
import type { ModuleRule } from "../../rule.ts";
import { insert } from "../../source/edits.ts";
import type { Source } from "../../source/source.ts";

/** The traits that have taken over fields of `Natural`. */
const HEIRS = [
  { trait: "FromNatural", constructor: "mkFromNatural", fields: ["fromNat"] },
  { trait: "DivMod", constructor: "DivMod.mk", fields: ["div", "mod"] },
] as const;

export const splitNaturals: ModuleRule = {
  name: "split-naturals",
  was: "`Natural` once had `fromNat`, `div` and `mod`, which now have traits of their own",
  shows: LAST_BREAK,
  *find(module) {
    const { source } = module;
    const strays = module.errorsOf("scope/unknown-field");
    if (strays.length === 0) return;
    for (const instance of source.nodes("function")) {
      const { body, result } = instance;
      if (!instance.isInstance || body.kind !== "named-call" || !result) continue;
      if (!module.idAt(body.name.last)?.endsWith(".Natural#Natural.mkNatural")) continue;
      const at = strays.find(({ start }) => body.args.some((arg) => arg.name.start === start));
      const edits = HEIRS.flatMap((heir) => splitOff(source, instance, body, heir));
      if (at && edits.length > 0 && module.isMendedBy(edits)) yield { at, edits };
    }
  },
};

/** Moves some arguments into an instance of their own, above the one that had them. */
function splitOff(
  source: Source,
  instance: FunctionDefinition,
  call: NamedCall,
  heir: (typeof HEIRS)[number],
): Edit[] {
  const moved = call.args.filter(({ name }) => heir.fields.some((field) => field === name.text));
  if (moved.length === 0) return [];
  const parameters = source.slice({ start: instance.name.end, end: instance.result!.start });
  const type = source.slice(instance.result!).replace(/\bNatural\b/, heir.trait);
  const name = source.freshName(`${instance.name.text}-${heir.trait}`);
  const args = moved.map((arg) => source.slice(arg)).join("; ");
  const { start } = source.extentOf(instance);
  const lineBreak = source.lineBreakAt(start);
  const definition = `${name}${parameters}${type} := ${heir.constructor}@{${args}};`;
  return [
    insert(start, `instance${lineBreak}${definition}${lineBreak}${lineBreak}`),
    ...moved.map((arg) => source.remove(source.extentOf(arg))),
  ];
}
