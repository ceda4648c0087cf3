/** What class libraries call the method that initialises an instance, in the order in which it is looked for. */
export const CONSTRUCTOR_NAMES: readonly string[] = [
  "_init",
  "initialize",
  "__init",
  "init",
  "constructor",
  "ctor",
  "new",
];

/** Also with other underscores or capitals, as in `_new` and `New`. */
export function isConstructorName(name: string): boolean {
  return CONSTRUCTOR_NAMES.includes(name.replace(/^_+/, "").toLowerCase());
}
