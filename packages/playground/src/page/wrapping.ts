import type { Extension } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";

/** Deeper than this, a phone would have no room left for the code. */
const DEEPEST = 16;
const HANG = 4;

/** A long line goes on below, further in than it began, so that the code keeps its shape. */
export const wrapping: Extension = [
  EditorView.lineWrapping,
  EditorView.decorations.compute(["doc"], ({ doc }) => {
    let start = 0;
    const lines = Array.from(doc.iterLines(), (text) => {
      const hang = Math.min(text.search(/[^ ]|$/), DEEPEST) + HANG;
      const line = Decoration.line({ attributes: { style: `--hang: ${hang}ch` } }).range(start);
      start += text.length + 1;
      return line;
    });
    return Decoration.set(lines);
  }),
];
