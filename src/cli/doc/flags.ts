/** The flags of `perilune doc`. */
import { OPTION_SPECS, type OptionName, type Options, specOf } from "../../docgen/options.ts";
import { isFolder } from "../../system/read-file.ts";
import { COMMON } from "../arguments/common.ts";
import { defineSyntax, type Flag, type Values } from "../arguments/syntax.ts";
import { UsageError } from "../usage.ts";

const PAGE_OPTIONS = (Object.keys(OPTION_SPECS) as OptionName[]).filter((name) => specOf(name).help !== undefined);

export const DOC = defineSyntax({
  name: "perilune doc",
  operands: "[DIR]",
  about: "Generate the documentation of a folder, by default the current one.",
  flags: {
    format: {
      short: "f",
      takes: "FORMAT",
      choices: ["html", "markdown", "rst", "json", "luals"],
      default: "html",
      help: "what to write, where `json` is EmmyLua's JSON and `luals` is LuaLS's",
    },
    output: { short: "o", takes: "PATH", default: "api-docs", help: "a folder; for JSON also a .json file, or `-`" },
    title: { takes: "TEXT", help: "the name of the project (default: that of the folder)" },
    strict: { help: "make a wrong reference, directive or option an error" },
    config: COMMON.config,
    include: COMMON.include,
    exclude: COMMON.exclude,
    pages: {
      takes: "PATH",
      repeats: true,
      help: "a .md or .rst page for the site, or a folder of them, in place of the usual ones",
    },
    noPages: { excludes: ["pages"], help: "leave out the README and every other hand-written page" },
    constructorName: { takes: "NAME", help: "the method that constructs a class, such as `new`" },
    sourceUrl: {
      takes: "TEMPLATE",
      read: parseTemplate,
      help: "link to the source at this address, with {path} and {line}",
    },
    noSource: { help: "neither publish the source nor link to it" },
    trustPlugins: COMMON.trustPlugins,
    ...(Object.fromEntries(PAGE_OPTIONS.map((name) => [name, flagFor(name)])) as object),
  },
  notes: "`--no-NAME` turns off a flag of that last list that needs no value. NAMES are separated by commas.",
});

export type Flags = Values<typeof DOC.flags>;

export function optionsOf(flags: Flags): Options {
  return Object.fromEntries(Object.entries(flags).filter(([key]) => PAGE_OPTIONS.some((name) => name === key)));
}

function flagFor(name: OptionName): Flag {
  const { takes, help } = specOf(name);
  const shown = { help, group: "What the pages show" };
  if (takes === "nothing") return { ...shown, isNegatable: true };
  // In `--undoc-members lua` the word is not a list of names, if there is such a folder.
  if (takes === "names") return { ...shown, isNegatable: true, takes: "NAMES", takesIf: (word) => !isFolder(word) };
  return takes === "text"
    ? { ...shown, takes: "TEXT", read: (text) => text || true }
    : { ...shown, takes: "KIND", choices: takes };
}

function parseTemplate(value: string): string {
  if (/^https?:\/\//.test(value) && value.includes("{path}")) return value;
  throw new UsageError("--source-url takes an http or https address with {path} in it.");
}
