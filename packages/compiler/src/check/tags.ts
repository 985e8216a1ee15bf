// Tags count through a module, so a type that is added above another changes how the values of that
// one are stored. `{-# tags: {pending: 1, paid: 2} #-}` fixes them instead.
import type { PragmaValue } from "@jvx/syntax";
import type { Problems } from "../common/problems.ts";
import type { DataDefinition } from "../resolve/resolved.ts";

/** The tag of each constructor, if the type has the pragma and it is sound. */
export function fixedTags(problems: Problems, data: DataDefinition): number[] | undefined {
  const { pragmas, name } = data;
  const written = pragmas?.values["tags"];
  if (!pragmas || written === undefined) return undefined;
  const names = data.constructors.map((constructor) => constructor.name.text);
  const refuse = (message: string, hint: string): undefined =>
    void problems.error("type/bad-tags", pragmas, message, { hint });

  if (written === null || typeof written !== "object" || Array.isArray(written)) {
    const example = names.map((it, index) => `${it}: ${index + 1}`).join(", ");
    return refuse("`tags` takes a number for each constructor", `write \`tags: {${example}}\``);
  }
  const given = new Map<string, PragmaValue>(Object.entries(written));
  const owners = new Map<number, string>();
  for (const [constructor, tag] of given) {
    if (!names.includes(constructor)) {
      const hint = `its constructors are ${names.map((it) => `\`${it}\``).join(", ")}`;
      return refuse(`\`${name.text}\` has no constructor \`${constructor}\``, hint);
    }
    if (typeof tag !== "number" || !Number.isSafeInteger(tag) || tag < 1) {
      return refuse(`the tag of \`${constructor}\` is not a whole number from 1 up`, "change it");
    }
    const rival = owners.get(tag);
    if (rival !== undefined) {
      const hint = "give the newer one a tag that no constructor of this type has had";
      return refuse(`\`${rival}\` and \`${constructor}\` both have the tag ${tag}`, hint);
    }
    owners.set(tag, constructor);
  }
  const missing = names.find((it) => !given.has(it));
  if (missing === undefined) return names.map((it) => given.get(it) as number);
  const free = Math.max(0, ...owners.keys()) + 1;
  return refuse(`\`${missing}\` has no tag`, `add \`${missing}: ${free}\`, unless that was in use`);
}
