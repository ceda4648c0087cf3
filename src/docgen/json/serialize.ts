/** JSON that any reader decodes alike: Sphinx-LuaLS reads it in the locale's encoding, so it is all ASCII. */

export function serialize(value: unknown): string {
  const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  // A byte that a file's encoding could not read is half a surrogate pair, which strict readers reject.
  const wellFormed = (_: string, part: unknown): unknown =>
    typeof part === "string" ? part.replace(/\p{Cs}/gu, "\ufffd") : part;
  return `${JSON.stringify(value, wellFormed, 2).replace(/[\u007f-\uffff]/g, escaped)}\n`;
}
