/** Why an operation on identities was refused. */
export type IdentityErrorCode =
  | "name"
  | "unknown"
  | "exists"
  | "capability"
  | "passphrase"
  | "key"
  | "evidence"
  | "ciphertext"
  | "keystore";

/** A refusal. It never quotes a key, a passphrase or a file that may hold one. */
export class IdentityError extends Error {
  override readonly name = "IdentityError";
  readonly code: IdentityErrorCode;
  /** What to do about it. */
  readonly hint: string | undefined;

  constructor(code: IdentityErrorCode, message: string, hint?: string) {
    super(message);
    this.code = code;
    this.hint = hint;
  }
}
