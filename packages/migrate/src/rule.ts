import type { Edit, Span } from "@jvx/syntax";
import type { Release } from "./releases.ts";
import type { Module } from "./source/module.ts";
import type { Source } from "./source/source.ts";

/** A place in older code, and the edits that together bring it up to date. */
export interface Finding {
  readonly at: Span;
  readonly edits: readonly Edit[];
}

/** One change to Juvix or to its libraries. */
export interface Rule<Subject> {
  readonly name: string;
  /** What older code does, as a sentence without its full stop. */
  readonly was: string;
  /** Takes the place of the compiler's message, where that would mislead. */
  readonly message?: string;
  /**
   * A finding shows that the package was written before this release. Only what no mistake of today
   * looks like may show more than `LAST_BREAK`; what is as likely a mistake as old shows nothing.
   */
  readonly shows?: Release;
  /** Findings may overlap. One that loses is found again in the next round. */
  find(subject: Subject): Iterable<Finding>;
}

/** Reads text that need not parse. */
export type SyntaxRule = Rule<Source>;

/** Reads what today's checker makes of a module whose imports have been migrated. */
export type ModuleRule = Rule<Module>;
