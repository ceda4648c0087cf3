/** The options of Sphinx's `lua:autoobject`, which come from flags, `@doc` tags and `!doc` lines. */

interface OptionSpec {
  /** `names` is a list that may be left out to mean all. An array lists the choices. */
  readonly takes: "nothing" | "names" | "text" | readonly string[];
  /** Only an option with help is offered as a flag: the others are about one object. */
  readonly help?: string;
}

const ORDERS = ["bysource", "alphabetical", "groupwise"];

export const OPTION_SPECS = {
  members: { takes: "names", help: "document members (default)" },
  "undoc-members": { takes: "names", help: "also those with no description or annotation" },
  "private-members": { takes: "names", help: "also private ones" },
  "protected-members": { takes: "names", help: "also protected ones" },
  "package-members": { takes: "names", help: "also those kept to their file" },
  "special-members": { takes: "names", help: "also those that start with two underscores" },
  "inherited-members": { takes: "names", help: "also inherited ones, in full" },
  "exclude-members": { takes: "text", help: "leave out these names or full paths" },
  globals: { takes: "names", help: "document the globals of each file (default)" },
  recursive: { takes: "nothing", help: "document the members of members (default)" },
  "member-order": { takes: ORDERS, help: "the order of members" },
  "module-member-order": { takes: ORDERS, help: "the order of a module's members" },
  "class-doc-from": { takes: ["both", "class", "ctor", "separate", "none"], help: "what describes a class" },
  "class-signature": { takes: ["both", "bases", "ctor", "minimal"], help: "what the heading of a class shows" },
  "annotate-require": { takes: ["always", "never", "auto", "force"], help: "when to show the `require` line" },
  "require-function-name": { takes: "text", help: "the function in that line" },
  "require-separator": { takes: "text", help: "the separator in that line" },
  "index-table": { takes: "nothing", help: "open each page with a table of its members" },
  "index-title": { takes: "text", help: "the heading of that table" },
  "inherited-members-table": { takes: "nothing", help: "list the inherited members that are not shown (default)" },
  title: { takes: "text" },
  synopsis: { takes: "text" },
  annotation: { takes: "text" },
  module: { takes: "text" },
  using: { takes: "text" },
  private: { takes: "nothing" },
  protected: { takes: "nothing" },
  package: { takes: "nothing" },
  virtual: { takes: "nothing" },
  abstract: { takes: "nothing" },
  async: { takes: "nothing" },
  global: { takes: "nothing" },
  deprecated: { takes: "nothing" },
  "no-index": { takes: "nothing" },
  "no-index-entry": { takes: "nothing" },
  "no-contents-entry": { takes: "nothing" },
} as const satisfies Record<string, OptionSpec>;

export type OptionName = keyof typeof OPTION_SPECS;

/** True for a bare option, false for its `no-` form, else its argument. */
export type Options = Readonly<Partial<Record<OptionName, string | boolean>>>;

export const DEFAULT_OPTIONS: Options = {
  members: true,
  globals: true,
  recursive: true,
  "inherited-members-table": true,
  "member-order": "bysource",
  "class-doc-from": "both",
  "class-signature": "both",
  "annotate-require": "always",
};

export function specOf(name: OptionName): OptionSpec {
  return OPTION_SPECS[name];
}

function isOptionName(name: string): name is OptionName {
  return Object.hasOwn(OPTION_SPECS, name);
}

/** One option, or what is wrong with it. */
export function readOption(name: string, argument: string): Options | string {
  if (!isOptionName(name)) {
    const negated = name.replace(/^no-/, "");
    return isOptionName(negated) ? { [negated]: false } : `Unknown documentation option \`${name}\`.`;
  }
  const { takes } = specOf(name);
  if (takes === "nothing" && argument !== "") return `The option \`${name}\` takes no argument.`;
  if (typeof takes !== "string" && !takes.includes(argument)) {
    return `The option \`${name}\` takes one of: ${takes.join(", ")}.`;
  }
  return { [name]: argument || true };
}

export function textOf(options: Options, name: OptionName): string | undefined {
  const value = options[name];
  return typeof value === "string" ? value : undefined;
}

export function namesIn(options: Options, name: OptionName): string[] {
  return (textOf(options, name) ?? "").split(",").flatMap((each) => each.trim().replace(/^\+/, "") || []);
}

/** What an object's options mean for its members: lists of names, and what is said of the object itself, stay behind. */
export function handedDown(options: Options): Options {
  const isHandedDown = ([name, value]: [string, string | boolean]): boolean => {
    const { takes, help } = specOf(name as OptionName);
    return help !== undefined && name !== "exclude-members" && (takes !== "names" || typeof value === "boolean");
  };
  return Object.fromEntries(Object.entries(options).filter(isHandedDown));
}
