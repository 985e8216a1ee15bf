// JSON documents that name their format and its version.

export interface Format {
  readonly format: string;
  readonly version: number;
}

export function writeDocument(format: Format, fields: object): string {
  return `${JSON.stringify({ ...format, ...fields }, undefined, 2)}\n`;
}

/** `refuse` is given the end of a sentence about the document. */
export function readDocument(
  { format, version }: Format,
  text: string,
  refuse: (fault: string) => never,
): Readonly<Record<string, unknown>> {
  let document: unknown;
  try {
    document = JSON.parse(text.trim());
  } catch {
    // The parser's own message quotes the text, which may hold a key.
    refuse("is not JSON");
  }
  if (!isRecord(document) || document.format !== format) refuse(`is not in the format ${format}`);
  if (document.version === version) return document;
  return Number.isInteger(document.version) && Number(document.version) > version
    ? refuse(`has format version ${String(document.version)}, which needs a newer jvx`)
    : refuse("has no valid `version`");
}

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
