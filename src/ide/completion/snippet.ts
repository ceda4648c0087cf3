/** Text with places for the cursor. It is kept in parts, so that a `$` or `}` from a user's code stays text. */

export interface Stop {
  readonly text: string;
  /** Where the cursor ends up. */
  readonly isLast?: boolean;
}

export type Snippet = readonly (string | Stop)[];

export const CURSOR: Stop = { text: "", isLast: true };

export function stop(text: string = ""): Stop {
  return { text };
}

/** A template tag. Strings that are put in are literal text. */
export function snippet(texts: TemplateStringsArray, ...parts: readonly (string | Stop | Snippet)[]): Snippet {
  return texts.flatMap((text, index) => [text, parts[index] ?? ""].flat());
}

export function stopList(texts: readonly string[]): Snippet {
  return texts.flatMap((text, index) => (index === 0 ? [stop(text)] : [", ", stop(text)]));
}

/** In TextMate's syntax, which editors share. */
export function withPlaceholders(parts: Snippet): string {
  const escaped = (text: string): string => text.replace(/[$}\\]/g, "\\$&");
  let count = 0;
  return parts
    .map((part) => {
      if (typeof part === "string") return escaped(part);
      if (part.isLast) return "$0";
      return part.text === "" ? `\${${++count}}` : `\${${++count}:${escaped(part.text)}}`;
    })
    .join("");
}

export function withoutPlaceholders(parts: Snippet): string {
  return parts.map((part) => (typeof part === "string" ? part : part.text)).join("");
}
