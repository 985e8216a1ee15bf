import type { Referent } from "@jvx/compiler/query";
import type { Identifier } from "@jvx/syntax";
import type { Node } from "./walk.ts";

/** What a name means, in terms that stay true when another file is edited. */
export type Target =
  | Exclude<Referent, { kind: "label" }>
  /** The parameter or field `name` of `owner`; for an update, `owner` is the record's type. */
  | { readonly kind: "label"; readonly owner: Target; readonly name: string; isUpdate?: boolean }
  /** What is declared at this offset of the same file. */
  | { readonly kind: "declared"; readonly start: number };

/** One place where a name is written. */
export interface Mention extends Identifier {
  readonly target: Target;
  /** It stands for `name := name`, and so is mentioned twice: as a label and as a value. */
  readonly pun?: "label" | "value" | undefined;
}

export function mentionOf({ start, end, text }: Identifier, target: Target): Mention {
  return { start, end, text, target };
}

/** Labels are read from the tree, since the checker knows none in code that has an error. */
export function asTarget(referent: Referent | undefined): Target | undefined {
  return referent?.kind === "label" ? undefined : referent;
}

/** The labels of named calls, record patterns and updates. */
export function labelsIn(
  nodes: readonly Node[],
  targetAt: (start: number) => Target | undefined,
): Mention[] {
  return nodes.flatMap((node) => {
    if (node.kind !== "named-call" && node.kind !== "record" && node.kind !== "update") return [];
    const isUpdate = node.kind === "update";
    const owner = targetAt((isUpdate ? node.type : node.name).last.start);
    if (!owner) return [];
    const items =
      node.kind === "named-call"
        ? node.args.map(({ name, kind }) => ({ name, isPun: kind === "pun" }))
        : node.kind === "record"
          ? node.fields.map(({ name, pattern }) => ({ name, isPun: !pattern }))
          : node.fields.map(({ name, value }) => ({ name, isPun: !value }));
    return items.map(({ name, isPun }) => ({
      ...mentionOf(name, { kind: "label", owner, name: name.text, isUpdate }),
      pun: isPun ? "label" : undefined,
    }));
  });
}
