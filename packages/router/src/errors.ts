/** The specification's `ConnectReplyError`. Only `over-capacity` is temporary. */
export type Refusal = "over-capacity" | "incompatible" | "denied";

/** Why a router could not do what it was asked. */
export type RouterErrorCode =
  | Refusal
  | "bad-address"
  | "bad-state"
  | "cannot-listen"
  | "closed"
  | "queue-full"
  | "too-large"
  | "unknown-peer"
  | "unreachable";

/** Anything that a router refuses, or is refused. */
export class RouterError extends Error {
  override readonly name = "RouterError";
  readonly code: RouterErrorCode;

  constructor(code: RouterErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
