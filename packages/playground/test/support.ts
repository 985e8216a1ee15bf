import { libraries } from "../../../test/support/juvix.ts";
import { templateFiles } from "../../cli/src/templates.ts";
import { Language } from "../src/worker/language.ts";
import { Runner } from "../src/worker/runner.ts";
import { Sources } from "../src/worker/sources.ts";

export function template(name: string) {
  return Object.fromEntries(
    [...templateFiles(name, name)].filter(([file]) => file.endsWith(".juvix")),
  );
}

export const main = (body: string) => ({
  "Main.juvix": `module Main;\nimport Stdlib.Prelude open;\n${body}\n`,
});

/** What a reader sees of some HTML, with a space between blocks. */
export function textOf(html: string) {
  const entities = { lt: "<", gt: ">", quot: '"', amp: "&" };
  return html
    .replace(/<\/?(?:span|mark|bdi|code|a)\b[^>]*>/g, "")
    .replace(/(?:<[^>]*>|\s)+/g, " ")
    .replace(/&(lt|gt|quot|amp);/g, (_, name) => entities[name])
    .trim();
}

/** The two services of the workers, in this process. */
export function services() {
  const sources = new Sources(libraries);
  let html = "";
  const runner = new Runner(sources, (piece) => (html += piece));
  async function shown(work) {
    html = "";
    const ended = await work();
    return { ...ended, html, text: textOf(html) };
  }
  const call =
    (submits) =>
    (files, file, values = {}, isIntent = false) =>
      shown(() => runner.run(files, { file, values, isIntent, submits }));
  return {
    language: new Language(sources),
    runner,
    run: call(false),
    submit: call(true),
    test: (files) => shown(() => runner.test(files)),
    evaluate: (files, file, expression, cursor = 0) =>
      shown(() => runner.evaluate(files, file, cursor, expression)),
  };
}
