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

const SYSTEM_REASONS: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EPERM: "permission denied",
  ENOENT: "no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "part of its path is a file",
  EEXIST: "a file is in the way",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  ELOOP: "its links go round in a circle",
  ENAMETOOLONG: "the name is too long",
  ERR_FS_FILE_TOO_LARGE: "it is too large",
};

export function errorCode(error: unknown): string | undefined {
  const code = error instanceof Error && "code" in error ? error.code : undefined;
  return typeof code === "string" ? code : undefined;
}

/** The cause of any error, in plain words where the system gave a code. */
export function reasonOf(error: unknown): string {
  const known = SYSTEM_REASONS[errorCode(error) ?? ""];
  return known ?? (error instanceof Error ? error.message : String(error));
}
