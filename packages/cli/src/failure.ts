/** Ends a command with a message and exit code 1: the user's program or data is at fault. */
export class Failure extends Error {
  readonly exitCode: number = 1;
  readonly hint: string | undefined;

  constructor(message: string, hint?: string) {
    super(message);
    this.hint = hint;
  }
}

/** Ends a command with exit code 2: the call itself is wrong. */
export class UsageError extends Failure {
  override readonly exitCode = 2;
}

/** Ends a command that has already said all there is to say. */
export class Exit extends Error {
  readonly exitCode: number;

  constructor(exitCode: number) {
    super(`exit ${exitCode}`);
    this.exitCode = exitCode;
  }
}
