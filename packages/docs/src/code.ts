// Small operations on the model.
import type { Code, Definition, Prose, StyledText, Target } from "./model.ts";

export function keyword(text: string): StyledText {
  return { text, style: "keyword" };
}

export function textOf(code: Code): string {
  return code.map((part) => (typeof part === "string" ? part : part.text)).join("");
}

export function proseText(prose: Prose): string {
  return prose.map((part) => (typeof part === "string" ? part : textOf(part.code))).join("");
}

export function splitLines(code: Code): Code[] {
  let line: Code[number][] = [];
  const lines = [line];
  for (const part of code) {
    const whole = typeof part === "string" ? part : part.text;
    if (!whole.includes("\n")) line.push(part);
    else {
      whole.split(/\r?\n/).forEach((text, index) => {
        if (index > 0) lines.push((line = []));
        if (text !== "") line.push(typeof part === "string" ? text : { ...part, text });
      });
    }
  }
  if (line.length === 0) lines.pop();
  return lines;
}

export function joinCode(parts: readonly Code[], separator: string): Code {
  return parts.flatMap((code, index) => (index > 0 ? [separator, ...code] : code));
}

/** Each definition, followed by its members. */
export function allDefinitions(definitions: readonly Definition[]): Definition[] {
  return definitions.flatMap((each) => [each, ...allDefinitions(each.members)]);
}

/** Local modules and fixities have names of their own, which a definition may have too. */
export function inCategory(category: "module" | "fixity" | "notation", id: string): Target {
  return id.replace("#", `#${category} `);
}

/** The module of a target, and the dotted path within it, which is empty for the module itself. */
export function splitTarget(target: Target): [module: string, path: string] {
  const at = target.indexOf("#");
  if (at < 0) return [target, ""];
  return [target.slice(0, at), target.slice(Math.max(at, target.indexOf(" ", at)) + 1)];
}
