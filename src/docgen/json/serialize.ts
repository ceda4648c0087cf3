/** JSON that any reader decodes alike: Sphinx-LuaLS reads it in the locale's encoding, so it is all ASCII. */

export function serialize(value: unknown): string {
  const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(value, undefined, 2).replace(/[\u007f-\uffff]/g, escaped)}\n`;
}
