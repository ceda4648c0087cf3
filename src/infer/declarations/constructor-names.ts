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
