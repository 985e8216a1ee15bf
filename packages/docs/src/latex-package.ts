import { PALETTES } from "@jvx/pages";

const GREEK = `alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi - pi rho
  varsigma sigma tau upsilon varphi chi psi omega`.split(/\s+/);

/** What Juvix is commonly written with, and TeX's typewriter fonts lack, as mathematics. */
// prettier-ignore
const SYMBOLS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(GREEK.flatMap((name, at) => name === "-" ? [] : [[String.fromCodePoint(0x3b1 + at), `\\${name}`]])),
  ...Object.fromEntries(Array.from("₀₁₂₃₄₅₆₇₈₉", (digit, value) => [digit, `{}_${value}`])),
  "Γ": "\\Gamma", "Δ": "\\Delta", "Π": "\\Pi", "Σ": "\\Sigma", "Ω": "\\Omega",
  "ℕ": "\\mathbb{N}", "ℤ": "\\mathbb{Z}", "⊤": "\\top", "⊥": "\\bot",
  "→": "\\to", "←": "\\gets", "↦": "\\mapsto", "⇒": "\\Rightarrow", "≔": "{:}{=}",
  "≤": "\\le", "≥": "\\ge", "≠": "\\ne", "≡": "\\equiv", "∷": "{:}{:}", "∘": "\\circ",
  "∧": "\\wedge", "∨": "\\vee", "∀": "\\forall", "∃": "\\exists", "∈": "\\in", "∉": "\\notin",
  "∪": "\\cup", "∩": "\\cap", "⊆": "\\subseteq", "∅": "\\emptyset", "⊕": "\\oplus", "⊗": "\\otimes",
  "⟨": "\\langle", "⟩": "\\rangle",
};

/** As in `U+03BB`. */
export function hexadecimalOf(character: string): string {
  return character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
}

/** The text of `juvix.sty`. */
export function latexPackage(): string {
  const themes = Object.entries(PALETTES).map(([name, palette]) => {
    const colours = Object.entries(palette.colours).map(
      ([role, colour]) => `  \\definecolor{ju-${role}}{HTML}{${colour.slice(1).toUpperCase()}}%\n`,
    );
    return `\\@namedef{juvix@theme@${name}}{%\n${colours.join("")}}\n`;
  });
  const symbols = Object.entries(SYMBOLS).map(
    ([character, formula]) => `\\@namedef{juvix@symbol@${hexadecimalOf(character)}}{${formula}}\n`,
  );
  const names = Object.keys(PALETTES).join(", ");
  return String.raw`% The colours of highlighted Juvix. Themes: ${names}.
\NeedsTeXFormat{LaTeX2e}
\ProvidesPackage{juvix}
\RequirePackage{kvoptions}
\RequirePackage{iftex}
\RequirePackage{amsfonts}
\RequirePackage{xcolor}
\RequirePackage{fvextra}
\RequirePackage{tcolorbox}

\DeclareStringOption[latte]{theme}
\ProcessKeyvalOptions*

% \juvixchar{03BB}{...} is a symbol if there is one, else the character if it can be set, else its number.
\DeclareRobustCommand\juvixchar[2]{%
  \ifcsname juvix@symbol@#1\endcsname
    \ensuremath{\@nameuse{juvix@symbol@#1}}%
  \else\iftutex
    \iffontchar\font"#1 #2\else\juvix@number{#1}\fi
  \else
    \ifcsname u8:\detokenize{#2}\endcsname#2\else\juvix@number{#1}\fi
  \fi\fi}
\newcommand\juvix@number[1]{{\fboxsep=1pt\fbox{\tiny U+#1}}}
${symbols.join("")}
${themes.join("\n")}
\@ifundefined{juvix@theme@\juvix@theme}
  {\PackageError{juvix}{There is no theme '\juvix@theme'}{Choose one of ${names}.}}
  {\@nameuse{juvix@theme@\juvix@theme}}
`;
}
