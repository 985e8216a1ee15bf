// A data type as an exported TypeScript type, and an exported codec for it.
import type { DataShape } from "../model/erased.ts";
import { layoutOf } from "../core/layout.ts";
import type { Binding } from "./binding.ts";
import { block, Names, propertyKey, stringLiteral } from "./text.ts";

export interface TypeParameter {
  readonly name: string;
  readonly codec: string;
  isUsed: boolean;
}

export interface BoundConstructor {
  readonly name: string;
  readonly fields: readonly BoundField[];
}

interface BoundField extends Binding {
  readonly name: string | undefined;
  readonly isPrimitive: boolean;
}

export interface BoundData {
  readonly name: string;
  readonly codec: string;
  readonly parameters: readonly TypeParameter[];
  readonly constructors: readonly BoundConstructor[];
  readonly shape: DataShape;
}

export function declare(data: BoundData): string {
  // TypeScript's checks for unused names pass over those that start with an underscore.
  const parameters = data.parameters.map(({ name, codec, isUsed }) =>
    isUsed ? { name, codec } : { name: `_${name}`, codec: `_${codec}` },
  );
  const generics = parameters.length > 0 ? `<${parameters.map((it) => it.name).join(", ")}>` : "";
  const self = data.name + generics;
  const { type, codec } = define(data, self);
  if (parameters.length === 0) {
    return `${type}\n\nexport const ${data.codec}: jvx.Codec<${self}> = ${codec};`;
  }
  const takes = parameters.map((it) => `${it.codec}: jvx.Codec<${it.name}>`).join(", ");
  const body = block("{", "}", [`return ${codec};`]);
  return `${type}\n\nexport function ${data.codec}${generics}(${takes}): jvx.Codec<${self}> ${body}`;
}

function define({ constructors, shape }: BoundData, self: string): Binding {
  const [only] = constructors;
  if (only === undefined || constructors.length > 1 || only.fields.length === 0) {
    return variant(constructors, shape, self);
  }
  const [field] = only.fields;
  if (only.fields.length === 1 && field?.isPrimitive && field.name === undefined) {
    return { type: `export type ${self} = ${field.type};`, codec: field.codec };
  }
  const fields = keyed(only.fields);
  const members = fields.map(({ key, type }) => `readonly ${key}: ${type};`);
  const codecs = fields.map(({ key, codec }) => `${key}: ${codec},`);
  return {
    type: `export interface ${self} ${block("{", "}", members)}`,
    codec: `codec.record(${block("{", "}", codecs)})`,
  };
}

function variant(constructors: BoundData["constructors"], shape: DataShape, self: string): Binding {
  const cases = constructors.map(({ name, fields }) => ({ name, fields: keyed(fields) }));
  const members = cases.map(({ name, fields }) => {
    const rest = fields.map(({ key, type }) => `; readonly ${key}: ${type}`).join("");
    return `\n  | { readonly type: ${stringLiteral(name)}${rest} }`;
  });
  const codecs = cases.map(({ name, fields }) => {
    const parts = fields.map(({ key, codec }) => `${key}: ${codec}`).join(", ");
    return `${propertyKey(name)}: {${parts && ` ${parts} `}},`;
  });
  return {
    type: `export type ${self} =${members.join("") || " never"};`,
    codec: `codec.variant(${block("{", "}", codecs)}${variantOptions(shape)})`,
  };
}

function variantOptions(shape: DataShape): string {
  const layout = shape.constructors.length > 0 ? layoutOf(shape, 0) : undefined;
  if (layout?.kind !== "tagged") return "";
  const arities = shape.constructors.map(({ fields }) => fields.length).sort();
  const tags = shape.constructors.map(({ tag }) => tag);
  const isRun = tags.every((tag, index) => tag === layout.tag + index);
  const numbering = isRun ? `firstTag: ${layout.tag}` : `tags: [${tags.join(", ")}]`;
  return `, { ${numbering}${arities.join() === "1,2" ? ", keepsTags: true" : ""} }`;
}

/** A field that has no name is `value` or, among several, `value1`, `value2` and so on. */
function keyed(fields: readonly BoundField[]): (Binding & { key: string })[] {
  const names = new Names(["type"]);
  return fields.map((field, index) => ({
    ...field,
    key: propertyKey(
      names.claim(field.name ?? (fields.length > 1 ? `value${index + 1}` : "value")),
    ),
  }));
}
