// HTML is built only by `markup`, which escapes whatever is not markup already.

/** HTML that is safe to show. */
export class Markup {
  readonly html: string;

  constructor(html: string) {
    this.html = html;
  }
}

/** `false` and `undefined` leave nothing, so that a condition can stand in a template. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

/** For text, or an attribute in double quotes. */
export function escapeHtml(text: string): string {
  return /[&<>"]/.test(text) ? text.replace(/[&<>"]/g, (it) => ENTITIES[it] as string) : text;
}

/** The HTML of any content. */
export function toHtml(content: Content): string {
  if (content instanceof Markup) return content.html;
  if (content === false || content === undefined) return "";
  return typeof content === "object" ? content.map(toHtml).join("") : escapeHtml(String(content));
}

/** A tag for templates of HTML. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  let html = parts[0] as string;
  for (let at = 0; at < values.length; at++) html += toHtml(values[at]) + (parts[at + 1] as string);
  return new Markup(html);
}
