/**
 * A tag that lets formatters and editors see a style sheet. It is not `String.raw`, which would keep
 * the escapes that a bundler writes for characters beyond ASCII.
 */
export function css(parts: TemplateStringsArray): string {
  return parts.join("");
}
