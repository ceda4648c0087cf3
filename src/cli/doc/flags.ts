/** The flags of `perilune doc`. */
import { Command, InvalidArgumentError, Option } from "commander";
import { OPTION_SPECS, type OptionName, type Options, specOf } from "../../docgen/options.ts";
import { statOf } from "../../system/read-file.ts";
import { repeated } from "../commander.ts";

const FORMATS = ["html", "markdown", "rst", "json", "luals"] as const;

export interface Flags {
  readonly format: (typeof FORMATS)[number];
  readonly output: string;
  readonly title?: string;
  readonly strict?: boolean;
  readonly config?: readonly string[];
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  readonly constructorName?: string;
  readonly source: boolean;
  readonly sourceUrl?: string;
  readonly trustPlugins?: boolean;
}

const FLAG_OPTIONS = (Object.keys(OPTION_SPECS) as OptionName[]).filter((name) => specOf(name).help !== undefined);

export function docCommand(): Command {
  const command = new Command("perilune doc")
    .description("Generate the documentation of a project.")
    .argument("[dir]", "the folder to document", ".")
    .addOption(
      new Option("-f, --format <format>", "`json` is EmmyLua's, `luals` is LuaLS's").choices(FORMATS).default("html"),
    )
    .option("-o, --output <path>", "the folder to write to; for JSON also a .json file, or `-`", "api-docs")
    .option("--title <text>", "the name of the project (default: that of the folder)")
    .option("--strict", "make an unresolved reference or a bad option an error")
    .option("--config <file>", "a settings file that beats the project's; repeatable", repeated)
    .option("--include <glob>", "take only the files that match; repeatable", repeated)
    .option("--exclude <glob>", "leave out the files that match; repeatable", repeated)
    .option("--constructor-name <name>", "the method that constructs a class, such as `new`")
    .option("--source-url <template>", "link to the source at this address, with {path} and {line}", parseTemplate)
    .option("--no-source", "neither publish the source nor link to it")
    .option("--trust-plugins", "run the project's plugins")
    .optionsGroup("What the pages show (`--no-NAME` turns one off; write a list as `--NAME=a,b`):");
  for (const name of FLAG_OPTIONS) {
    const { takes, help } = specOf(name);
    const argument = takes === "nothing" ? "" : takes === "names" ? " [names]" : " <value>";
    const option = new Option(`--${name}${argument}`, help);
    command.addOption(typeof takes === "string" ? option : option.choices(takes));
    if (takes === "nothing" || takes === "names") command.addOption(new Option(`--no-${name}`).hideHelp());
  }
  return command.exitOverride();
}

/** In `--undoc-members lua` the word is not a list of names, if there is such a folder. */
export function withFolderKept(args: readonly string[]): string[] {
  const isList = (arg: string): boolean =>
    FLAG_OPTIONS.some((name) => arg === `--${name}` && specOf(name).takes === "names");
  return args.map((arg, index) => (isList(arg) && statOf(args[index + 1] ?? "")?.isDirectory() ? `${arg}=` : arg));
}

export function optionsOf(command: Command): Options {
  const values = FLAG_OPTIONS.flatMap((name) => {
    const value: string | boolean | undefined = command.getOptionValue(new Option(`--${name}`).attributeName());
    return value === undefined ? [] : [[name, value === "" ? true : value]];
  });
  return Object.fromEntries(values);
}

function parseTemplate(value: string): string {
  if (/^https?:\/\//.test(value) && value.includes("{path}")) return value;
  throw new InvalidArgumentError("It must be an http or https address with {path} in it.");
}
