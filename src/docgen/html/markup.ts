/**
 * HTML that is safe by construction: whatever is put into a template is escaped, unless it came from a template.
 * Only the Markdown renderer and the site's own constants vouch for text by calling `new Html`.
 */

export class Html {
  constructor(readonly text: string) {}
}

export type Content = Html | string | number | false | undefined | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function render(content: Content): string {
  if (content instanceof Html) return content.text;
  if (content === false || content === undefined) return "";
  if (typeof content === "object") return content.map(render).join("");
  return String(content).replace(/[&<>"]/g, (char) => ENTITIES[char]!);
}

/** A line break in the template goes, with the indentation after it, so the source can be laid out freely. */
export function html(strings: TemplateStringsArray, ...values: readonly Content[]): Html {
  return new Html(strings.map((text, index) => text.replace(/\n\s*/g, "") + render(values[index])).join(""));
}

export function joined(contents: readonly Content[], separator: Content): Content[] {
  return contents.flatMap((content, index) => (index === 0 ? [content] : [separator, content]));
}

export function linkTo(href: string | undefined, label: Content): Html {
  return href === undefined ? html`${label}` : html`<a href="${href}">${label}</a>`;
}

/** A long dotted name may wrap after each dot. */
export function breakable(name: string): Content {
  return joined(name.split(/(?<=[.:/])/), html`<wbr>`);
}
