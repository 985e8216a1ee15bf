// Questions for the person at the terminal. Standard input may be busy carrying data.
import fs from "node:fs";
import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import tty from "node:tty";
import { Exit } from "../failure.ts";

const INTERRUPTED = 130;

/** Only where the question would be seen: a script must fail, not wait. */
function openKeyboard(): tty.ReadStream | undefined {
  if (!tty.isatty(2)) return undefined;
  try {
    const device = process.platform === "win32" ? "\\\\.\\CONIN$" : "/dev/tty";
    return new tty.ReadStream(fs.openSync(device, "r+"));
  } catch {
    return undefined;
  }
}

/** One typed line, or undefined if there is no terminal. Ctrl-C and Ctrl-D end the command. */
export async function ask(
  question: string,
  { isHidden = false } = {},
): Promise<string | undefined> {
  const input = openKeyboard();
  if (!input) return undefined;
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const output = isHidden ? nowhere : process.stderr;
  // Echo is off from here on, so nothing typed after the question can show.
  const lines = createInterface({ input, output, terminal: true, historySize: 0 });
  if (isHidden) process.stderr.write(question);
  const answer = await new Promise<string | undefined>((resolve) => {
    lines.once("close", () => resolve(undefined)).question(question, resolve);
  });
  lines.close();
  input.destroy();
  if (isHidden || answer === undefined) process.stderr.write("\n");
  if (answer === undefined) throw new Exit(INTERRUPTED);
  return answer;
}
