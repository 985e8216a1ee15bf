// Hover, completion and squiggles, in CodeMirror's terms.
import { autocompletion, type CompletionSource } from "@codemirror/autocomplete";
import type { Diagnostic as Squiggle } from "@codemirror/lint";
import type { Extension, Text } from "@codemirror/state";
import { hoverTooltip, type EditorView } from "@codemirror/view";
import { Markup, markup } from "@jvx/pages";
import type { Diagnostic, Edit } from "@jvx/syntax";
import type { Files } from "../common/messages.ts";
import { sentence } from "../common/words.ts";
import { element } from "./dom.ts";
import type { Remote } from "./remote.ts";

/** What the popup stays open for. After a dot, other names are in reach. */
const PART_OF_NAME = /^[^\s;(){}@"[\],.]*$/;

export function assistance(
  language: Remote<"language">,
  files: () => Files,
  file: string,
): Extension {
  const described = (html: string): HTMLElement => element("description", new Markup(html));

  const completions: CompletionSource = async (context) => {
    // Operators are names too, but a popup after each `+` would get in the way of Enter.
    if (!context.explicit && !context.matchBefore(/[\p{L}_][\p{L}\p{N}_']*\.?$/u)) return null;
    const found = await language.ask("complete", files(), file, context.pos);
    if (!found) return null;
    const options = found.items.map(({ label, kind }, index) => ({
      label,
      type: kind,
      sortText: String(index).padStart(6, "0"),
      info: () => language.ask("describe", label).then((html) => (html ? described(html) : null)),
    }));
    return { from: found.start, options, validFor: PART_OF_NAME };
  };

  return [
    autocompletion({ override: [completions] }),
    hoverTooltip(
      async (_view, offset) => {
        const found = await language.ask("hover", files(), file, offset);
        if (!found) return null;
        return { pos: found.start, end: found.end, create: () => ({ dom: described(found.html) }) };
      },
      { hideOnChange: true },
    ),
  ];
}

export function applyEdits(view: EditorView, edits: readonly Edit[]): void {
  view.dispatch({
    changes: edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })),
  });
}

/** Its fixes count in `doc`, and do nothing once that has changed. */
export function squiggleOf(diagnostic: Diagnostic, doc: Text): Squiggle {
  const { severity, message, label, hint, start, end, fixes = [] } = diagnostic;
  const lines = [message, label, hint].map((line) => line && markup`<p>${sentence(line)}</p>`);
  return {
    from: Math.min(start, doc.length),
    to: Math.min(end, doc.length),
    severity,
    message,
    renderMessage: () => element("squiggle", lines),
    actions: fixes.map(({ title, edits }) => ({
      name: title.replaceAll("`", ""),
      apply: (view) => void (view.state.doc === doc && applyEdits(view, edits)),
    })),
  };
}
