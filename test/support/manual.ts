// Follows a page of the manual as a reader would, with the built executable.
import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { folder } from "./cli.ts";

const PROMPT = /^\w+> /;

/** The fenced blocks of a page. A block that changes a file names it after its language. */
export function blocksOf(page: string) {
  const text = fs.readFileSync(path.join(import.meta.dirname, "../../docs", page), "utf8");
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

/** Makes each edit and runs each command. `ID` is the first id that `jvx resources` last listed. */
export function followPage(page: string) {
  const home = folder();
  let cwd = ".";
  let id = "";
  function runCommand(command: string, lines: string[]) {
    const [program, ...args] = command.replace("=ID", `=${id}`).replaceAll("'", "").split(" ");
    if (program === "cd") return void (cwd = args[0]);
    const input = lines
      .flatMap((line) => (PROMPT.test(line) ? line.replace(PROMPT, "") : []))
      .join("\n");
    const { status, stdout, stderr } = home.run(args, {
      cwd,
      input,
      env: { JVX_KEYSTORE: home.at("keys") },
    });
    expect(stdout + stderr, command).toMatch(patternOf(lines.filter((line) => !PROMPT.test(line))));
    const shouldFail =
      args.includes("--debug") || lines.some((line) => /^(?:error|Rejected|Invalid)/.test(line));
    expect(status, command).toBe(shouldFail ? 1 : 0);
    if (args[0] === "resources") id = /\b[0-9a-f]{8}\b/.exec(stdout)![0];
  }

  for (const { language, file, body } of blocksOf(page)) {
    const name = path.join(cwd, file);
    if (language === "juvix")
      home.write(name, home.has(name) ? `${home.read(name)}\n${body}` : body);
    else if (language === "diff") {
      expect(home.read(name)).toContain(sideOf(body, "-"));
      home.write(
        name,
        home.read(name).replace(sideOf(body, "-"), () => sideOf(body, "+")),
      );
    } else if (language === "console") {
      for (const step of body.split(/^\$ /m).slice(1)) {
        const [command, ...lines] = step.trimEnd().split("\n");
        runCommand(command, lines);
      }
    }
  }
  return home;
}
