// What passes between the page and a worker. It is plain data, and only the page asks.
import type { Span } from "@jvx/syntax";

/** Texts by their paths from the project's root. */
export type Files = Readonly<Record<string, string>>;

/** A span of one of the `Files`, or of a library's file. */
export interface Place extends Span {
  readonly file: string;
}

/** Each worker is told this first. */
export interface Start {
  /** The archive of checked libraries: gzipped, in base64. */
  readonly libraries: string;
}

export interface Request {
  readonly id: number;
  readonly service: string;
  readonly method: string;
  readonly args: readonly unknown[];
}

export type Reply =
  | { readonly id: number; readonly value: unknown }
  | { readonly id: number; readonly error: string }
  /** A piece of a run's output, as HTML. */
  | { readonly output: string };
