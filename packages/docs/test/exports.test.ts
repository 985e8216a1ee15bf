import { describe, expect, test } from "vitest";
import { exportLatex, latexPackage, renderMarkdown, THEMES } from "../src/index.ts";
import { document, SHOP } from "./support.ts";

describe("Markdown", () => {
  const { docs } = document(SHOP);

  test("changes nothing but the blocks of Juvix", () => {
    const files = renderMarkdown(docs);
    expect([...files.keys()]).toEqual(["Guide.md"]);
    const prose = SHOP["Guide.juvix.md"]
      .replace(/```juvix hide[^]*?```/, "")
      .replace(/```juvix[^]*?```/g, "CODE");
    expect(files.get("Guide.md").replace(/<pre class="highlight">.*<\/pre>/g, "CODE")).toBe(prose);
  });

  test("links its code, and keeps Markdown from acting on it", () => {
    const text = renderMarkdown(docs, { usesFolders: true, urlPrefix: "/", extension: ".htm" }).get(
      "Guide.md",
    );
    expect(text).toContain('href="/Shop/Order.htm#total"');
    expect(text).toContain('href="/Juvix/Builtin/V1/Nat/Base.htm#Nat"');
    expect(text).toContain('id="due"');
    expect(text).not.toContain("*");
  });
});

describe("LaTeX", () => {
  const { build } = document(`module Main;
import Stdlib.Prelude open;
{- two {lines}
   \\end{Verbatim} -}
--- The identity.
same : Nat -> Nat :=
  -- Nothing to do.
  \\{n := n};
type Flag := | --- Raised.
  up;
`);
  const latex = (options) => exportLatex(build.roots[0], build.world, options);
  const plain = (options) =>
    latex({ mode: "raw", ...options }).replace(
      /\\textcolor\{[\w-]+\}\{((?:\\textbackslash\{\}|\\.|[^}])*)\}/g,
      "$1",
    );

  test("colours each word, and escapes what Verbatim would act on", () => {
    expect(latex({ mode: "raw", from: 9 })).toMatch(
      /^\\textcolor\{ju-keyword\}\{type\} \\textcolor\{ju-inductive\}\{Flag\}/,
    );
    expect(plain({ from: 3, to: 4 })).toBe(
      "\\{- two \\{lines\\}\n   \\textbackslash{}end\\{Verbatim\\} -\\}\n",
    );
  });

  test("selects statements, and drops comments", () => {
    const same = "same : Nat -> Nat :=\n  \\textbackslash{}\\{n := n\\};\n";
    expect(plain({ statements: ["Flag", "Stdlib.Prelude", "same"] })).toBe(
      `type Flag := | up;\n\nimport Stdlib.Prelude open;\n\n${same}`,
    );
    expect(plain({ omitsComments: true, from: 2, to: 8 })).toBe(
      `import Stdlib.Prelude open;\n${same}`,
    );
    expect(plain({ omitsComments: true, from: 4, to: 8 })).toBe(same);
  });

  test("leaves no character that could stop TeX", () => {
    const { build } = document("-- λ 日 \u001b\nx : Nat := 1;");
    expect(exportLatex(build.roots[0], build.world)).toContain(
      String.raw`-- \juvixchar{03BB}{λ} \juvixchar{65E5}{日} \juvixchar{001B}{}`,
    );
    expect(latexPackage()).toContain(String.raw`{juvix@symbol@03BB}{\lambda}`);
    expect(latexPackage()).toContain(String.raw`{juvix@symbol@03C9}{\omega}`);
  });

  test("says what is not there", () => {
    expect(() => latex({ statements: ["sam"] })).toThrow("`Main` has no top-level statement `sam`");
    expect(() => latex({ from: 11 })).toThrow("`Main` ends at line 10");
    expect(() => latex({ from: 3, to: 2 })).toThrow("line 2 comes before line 3");
  });

  test("every theme of the package defines every colour that a document uses", () => {
    expect(latex({})).toContain(latex({ mode: "wrap" }));
    for (const colour of new Set(latex({}).match(/ju-\w+/g))) {
      const definitions = latexPackage().match(
        new RegExp(`\\{${colour}\\}\\{HTML\\}\\{[\\dA-F]{6}\\}`, "g"),
      );
      expect(definitions).toHaveLength(THEMES.length - 1);
    }
  });
});
