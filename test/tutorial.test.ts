// Follows docs/tutorial.md as a reader would, with the built executable.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { folder } from "./support/cli.ts";

const PROMPT = /^\w+> /;

function blocksOf(page: string) {
  const text = fs.readFileSync(path.join(import.meta.dirname, "../docs", page), "utf8");
  return [...text.matchAll(/^```(\w+) ?(.*)\n([^]*?)^```$/gm)].map(([, language, file, body]) => ({
    language,
    file,
    body,
  }));
}

/** Each line must appear, in order. Runs of spaces are alike, and `…` is anything on its line. */
function patternOf(lines: string[]) {
  const escape = (line) => line.trim().replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  const loosen = (line) => escape(line).replace(/ +/g, " +").replaceAll("…", ".*");
  return new RegExp(lines.map((line) => `^ *${loosen(line)}$`).join("[^]*"), "m");
}

function sideOf(diff: string, sign: string) {
  const lines = diff.trimEnd().split("\n");
  return lines.flatMap((line) => ([" ", sign].includes(line[0]) ? line.slice(1) : [])).join("\n");
}

test("the tutorial's commands print what it says", () => {
  const home = folder();
  let cwd = ".";
  let id = "";
  function runCommand(command: string, lines: string[]) {
    const [program, ...args] = command.replace(":ID", `:${id}`).split(" ");
    if (program === "cd") return void (cwd = args[0]);
    const input = lines
      .flatMap((line) => (PROMPT.test(line) ? line.replace(PROMPT, "") : []))
      .join("\n");
    const { status, stdout, stderr } = home.run(args, { cwd, input });
    expect(stdout + stderr, command).toMatch(patternOf(lines.filter((line) => !PROMPT.test(line))));
    const shouldFail = args.includes("--debug") || lines.some((line) => line.startsWith("error"));
    expect(status, command).toBe(shouldFail ? 1 : 0);
    if (args[0] === "resources") id = /\b[0-9a-f]{8}\b/.exec(stdout)![0];
  }

  for (const { language, file, body } of blocksOf("tutorial.md")) {
    const name = path.join(cwd, file);
    if (language === "juvix")
      home.write(name, home.has(name) ? `${home.read(name)}\n${body}` : body);
    else if (language === "diff") {
      expect(home.read(name)).toContain(sideOf(body, "-"));
      home.write(
        name,
        home.read(name).replace(sideOf(body, "-"), () => sideOf(body, "+")),
      );
    } else {
      for (const step of body.split(/^\$ /m).slice(1)) {
        const [command, ...lines] = step.trimEnd().split("\n");
        runCommand(command, lines);
      }
    }
  }
  const pages = fs.readdirSync(home.at("tally/html"), { recursive: true, encoding: "utf8" });
  const counter = pages.find((page) => path.basename(page) === "Counter.html");
  expect(home.read(`tally/html/${counter}`)).toContain("isAllowed");
}, 600_000);

test("the code in the page on testing passes", () => {
  const home = folder();
  home.jvx("new", "app", "--template", "counter");
  const [laws, scenarios] = blocksOf("testing.md").filter((it) => it.language === "juvix");
  home.write("app/Laws.juvix", laws.body);
  home.write("app/Scenarios.juvix", scenarios.body);
  const { stdout, stderr } = home.run(["test", "Laws.juvix", "Scenarios.juvix"], { cwd: "app" });
  expect(stdout + stderr).toContain("5 tests: 5 passed");
});
