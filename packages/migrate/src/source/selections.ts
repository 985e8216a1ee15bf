// Edits to `using {…}` and `hiding {…}`.
import type { Edit, Exposure, Import, Open, Selection, SelectionItem } from "@jvx/syntax";
import { insert, replace } from "./edits.ts";
import type { Module } from "./module.ts";
import type { Opening } from "./scope.ts";
import type { Source } from "./source.ts";

export interface MissingItem {
  readonly statement: Import | Open;
  readonly selection: Selection;
  readonly item: SelectionItem;
}

/** The items that name something which their module does not export. */
export function missingItems(module: Module): MissingItem[] {
  const places = new Set(module.errorsOf("scope/not-exported").map(({ start }) => start));
  if (places.size === 0) return [];
  return module.source.nodes("import", "open").flatMap((statement) => {
    const exposures: (Exposure | undefined)[] = [statement];
    if (statement.kind === "import") exposures.push(statement.open);
    return exposures.flatMap((exposure) => {
      const selection = exposure?.selection;
      if (!selection) return [];
      const items = selection.items.filter(({ name }) => places.has(name.start));
      return items.map((item) => ({ statement, selection, item }));
    });
  });
}

/** Makes the selection list `text` in the place of an item, and no more than once. */
export function replaceItem(source: Source, { selection, item }: MissingItem, text: string): Edit {
  const isListed = selection.items.some((other) => source.slice(other) === text);
  return isListed ? removeItem(source, selection, item) : replace(item, text);
}

/** A selection cannot be empty, so the only item of a `hiding` takes it along. */
export function removeItem(source: Source, selection: Selection, item: SelectionItem): Edit {
  const { items } = selection;
  const index = items.indexOf(item);
  const [previous, next] = [items[index - 1], items[index + 1]];
  if (items.length === 1) return source.remove(selection);
  const span = next
    ? { start: item.start, end: next.start }
    : { start: previous!.end, end: item.end };
  const hasComment = /--|\{-/.test(source.slice(span));
  return replace(hasComment ? source.extentOf(item) : span, "");
}

/** Keeps names, such as `Map` or `module Map`, out of an opening. */
export function hide({ statement, exposure }: Opening, names: readonly string[]): Edit | undefined {
  const { selection } = exposure;
  if (selection?.mode === "using") return undefined;
  const list = names.join("; ");
  const last = selection?.items.at(-1);
  if (last) return insert(last.end, `; ${list}`);
  const at = statement.kind === "open" ? statement.module.end : exposure.start + "open".length;
  return insert(at, ` hiding {${list}}`);
}
