import { parseModule } from "../src/index.ts";

export function parseBody(body) {
  const text = `module M;\n${body}`;
  return { text, ...parseModule(text, "M.juvix") };
}

/** A tree without its positions. */
export function shapeOf(tree) {
  return JSON.stringify(tree, (key, value) => {
    if (key === "start" || key === "end") return undefined;
    return typeof value === "bigint" ? `${value}` : value;
  });
}
