/** A range of UTF-16 offsets into a file's decoded text; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Another place that bears on a diagnostic. */
export interface Label extends Span {
  readonly message: string;
  /** Set when the label lies in another file than its diagnostic. */
  readonly file?: string;
}

/** Replaces the span with `text`; an empty span inserts. */
export interface Edit extends Span {
  readonly text: string;
}

/** Edits that together mend what a diagnostic reports. */
export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

/** A finding about a file, as plain data that survives JSON. Code in a message stands in backticks. */
export interface Diagnostic extends Span {
  readonly severity: "error" | "warning";
  /** `family/detail`; stable, and the argument of `jvx explain`. */
  readonly code: string;
  readonly message: string;
  readonly file: string;
  /** Shown under the main span. */
  readonly label?: string;
  readonly related?: readonly Label[];
  readonly notes?: readonly string[];
  readonly hint?: string;
  readonly fixes?: readonly Fix[];
}
