import { KeyGuard } from "@jvx/identity/guard";
import type { Noun } from "@jvx/nock";
import { Failure } from "../failure.ts";
import type { Terminal } from "../terminal.ts";
import type { PassphraseFlags } from "./passphrase.ts";

/** The keys that one command lends to its program. */
export class LentKeys {
  readonly #terminal: Terminal;
  readonly #flags: PassphraseFlags;
  readonly #guard = new KeyGuard();

  constructor(terminal: Terminal, flags: PassphraseFlags) {
    this.#terminal = terminal;
    this.#flags = flags;
  }

  get isEmpty(): boolean {
    return this.#guard.isEmpty;
  }

  /** Applib's `Identity`. From now on the terminal shows no number that holds the key. */
  async lend(name: string): Promise<Noun> {
    const { identities, unlocking } = await import("./keystore.ts");
    const seed = await identities.exportSeed(name, unlocking(name, this.#flags, "commit"));
    this.#terminal.censor = (text) => this.#guard.censor(text);
    return this.#guard.lend(name, seed, identities.describe(name).publicKey);
  }

  /** The name of a lent key that is anywhere in the noun. */
  leakIn(noun: Noun): string | undefined {
    return this.#guard.leakIn(noun);
  }

  /** Ends the command if a key is anywhere in a program's result. */
  checkResult(result: Noun): void {
    const name = this.#guard.leakIn(result);
    if (name === undefined) return;
    throw new Failure(
      `the result holds the secret key of \`${name}\`, so it is not shown, saved or sent`,
      "a resource, or a function that is stored in one, should keep only `Identity.external`",
    );
  }
}
