import { acceptCompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { nextDiagnostic, setDiagnostics } from "@codemirror/lint";
import { search, searchKeymap } from "@codemirror/search";
import { EditorSelection, EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightActiveLine, keymap } from "@codemirror/view";
import { highlightActiveLineGutter, highlightSpecialChars, lineNumbers } from "@codemirror/view";
import { isBundled, type Token } from "@jvx/lsp/tooling";
import type { Diagnostic, Span } from "@jvx/syntax";
import type { Files, Place } from "../common/messages.ts";
import { applyEdits, assistance, squiggleOf } from "./assistance.ts";
import { colours, setTokens } from "./colours.ts";
import { byId } from "./dom.ts";
import { launch, type Remote } from "./remote.ts";
import { wrapping } from "./wrapping.ts";

export interface EditorOwner {
  readonly language: Remote<"language">;
  files(): Files;
  onEdit(file: string, text: string): void;
  goTo(place: Place): void;
}

const JUVIX = {
  commentTokens: { line: "--", block: { open: "{-", close: "-}" } },
  closeBrackets: { brackets: ["(", "[", "{", '"'] },
};

/** Shows one file at a time. Each keeps its own cursor and its own history. */
export class Editor {
  readonly #view = new EditorView({ parent: byId("editor") });
  readonly #states = new Map<string, EditorState>();
  readonly #owner: EditorOwner;
  #file: string | undefined;

  constructor(owner: EditorOwner) {
    this.#owner = owner;
  }

  get cursor(): number {
    return this.#view.state.selection.main.from;
  }

  /** The next `show` is of another project. */
  forget(): void {
    this.#states.clear();
    this.#file = undefined;
  }

  show(file: string, text: string): void {
    if (this.#file !== undefined) this.#states.set(this.#file, this.#view.state);
    const known = this.#states.get(file);
    const state =
      known?.doc.toString() === text
        ? known
        : EditorState.create({ doc: text, extensions: this.#extensions(file) });
    this.#file = file;
    this.#view.setState(state);
    this.#view.dispatch({ effects: EditorView.scrollIntoView(this.cursor, { y: "center" }) });
  }

  select({ start, end }: Span): void {
    const { length } = this.#view.state.doc;
    const selection = EditorSelection.range(Math.min(start, length), Math.min(end, length));
    this.#view.dispatch({
      selection,
      effects: EditorView.scrollIntoView(selection.from, { y: "center" }),
    });
  }

  focus(): void {
    this.#view.focus();
  }

  /** Both must be of the text as it is now. */
  annotate(diagnostics: readonly Diagnostic[], tokens: readonly Token[]): void {
    const { state } = this.#view;
    const squiggles = diagnostics
      .filter(({ file }) => file === this.#file)
      .map((it) => squiggleOf(it, state.doc));
    this.#view.dispatch(setDiagnostics(state, squiggles), { effects: setTokens.of(tokens) });
  }

  async format(): Promise<void> {
    const { doc, readOnly } = this.#view.state;
    if (readOnly || this.#file === undefined) return;
    const edits = await this.#owner.language.ask("format", this.#file, doc.toString());
    if (this.#view.state.doc === doc) applyEdits(this.#view, edits);
  }

  #extensions(file: string): Extension {
    const owner = this.#owner;
    const goToDefinition = (offset: number): boolean => {
      launch(
        owner.language
          .ask("definition", owner.files(), file, offset)
          .then((place) => place && owner.goTo(place)),
      );
      return true;
    };
    return [
      [lineNumbers(), highlightActiveLine(), highlightActiveLineGutter(), highlightSpecialChars()],
      [history(), bracketMatching(), closeBrackets(), search({ top: true })],
      [colours(file), assistance(owner.language, () => owner.files(), file)],
      wrapping,
      EditorView.scrollMargins.of(() => ({ bottom: 48 })),
      EditorState.languageData.of(() => [JUVIX]),
      EditorState.readOnly.of(isBundled(file)),
      EditorView.contentAttributes.of({ "aria-label": file }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) owner.onEdit(file, state.doc.toString());
      }),
      EditorView.domEventHandlers({
        // Dictation and phone keyboards insert several lines at once. Reading those back from the
        // DOM, CodeMirror 6.44 drops a line break elsewhere, at the edge of what it has drawn.
        beforeinput({ inputType, data }, view) {
          if (inputType !== "insertText" || !data?.includes("\n") || view.state.readOnly)
            return false;
          view.dispatch(view.state.replaceSelection(data), {
            userEvent: "input.type",
            scrollIntoView: true,
          });
          return true;
        },
        mousedown(event, view) {
          const offset = event.ctrlKey || event.metaKey ? view.posAtCoords(event) : null;
          return offset !== null && goToDefinition(offset);
        },
      }),
      keymap.of([
        { key: "F12", run: () => goToDefinition(this.cursor) },
        { key: "F8", run: nextDiagnostic },
        { key: "Tab", run: acceptCompletion },
        indentWithTab,
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...searchKeymap,
        ...historyKeymap,
      ]),
    ];
  }
}
