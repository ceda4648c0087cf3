/**
 * Definitions of the parts of `vim` that Neovim's own leave untyped, made from the runtime that the user has.
 *
 * The text stands as a file of `vim/_meta/` and is never written to disk, so each declaration has a `@source`.
 */
import { type Entry, readCommands, readEvents } from "./help.ts";
import { optionDefinitions, RETIRED_OPTIONS, readOptions } from "./options.ts";
import { Runtime } from "./runtime.ts";

/** Where `vim.o`, `vim.cmd` and the like are made, in earlier and in later versions. */
const IMPLEMENTATIONS = ["../_options.lua", "../_editor.lua", "../_core/options.lua", "../_core/editor.lua"];

/** As keys of a map, these are accepted but not listed among the fields. */
const RETIRED = "---@field [vim.RetiredOptionName] any";

/** What a table of `vim` is declared as. An exact class takes no other name, as Neovim takes no other option. */
const OPTION_TABLES: Readonly<Record<string, string>> = {
  o: `---@class (exact) vim.o\n${RETIRED}`,
  go: `---@class (exact) vim.go\n${RETIRED}`,
  opt: `---@class (exact) vim.opt\n${RETIRED}`,
  opt_local: "---@type vim.opt",
  opt_global: "---@type vim.opt",
};

/** The names are keys of a map and not fields, since a user's command or an abbreviation may be one letter from one. */
const COMMAND_TABLE = `---@class vim.cmd
---@field [vim.CommandName] fun(...: any): string
---@field [string] fun(...: any): string
---@overload fun(command: string|table): string`;

/** The parameters of the API that take a name from one of the lists, and what the runtime says if it does not know. */
const NAME_PARAMETERS = [
  { functions: "create_autocmd|exec_autocmds", written: "event any", type: "vim.EventName|vim.EventName[]" },
  { functions: "[gs]et_option_value|get_option_info2", written: "name string", type: "vim.OptionName" },
];

/** `modules` is the folder that holds `vim/`. Undefined before Neovim 0.10, which has no definitions to build on. */
export function neovimDefinitions(modules: string): string | undefined {
  const runtime = new Runtime(modules);
  const options = readOptions(runtime);
  if (options.length === 0) return undefined;
  const fullNames = options.flatMap(({ name, fullName }) => (name === fullName ? { name, summary: "" } : []));
  return `${[
    "---@meta _",
    ...declareTables(runtime, { ...OPTION_TABLES, cmd: COMMAND_TABLE }),
    ...["bo", "wo"].map((table) => `---@source ${runtime.optionsFile}\n---@class (exact) vim.${table}`),
    // As a class, it has the functions that are declared and no others.
    `---@source ${runtime.apiFile}\n---@class vim.api\nvim.api = vim.api`,
    // Each event has keys of its own, and the runtime lists only some.
    ...runtime
      .matches(runtime.eventFile, /^--- ?@class vim\.v\.event$/gm)
      .map(({ place }) => `---@source ${place}\n---@class vim.v.event\n---@field [string] any`),
    ...optionDefinitions(runtime, options),
    aliasOf("vim.CommandName", "../../../doc/index.txt", readCommands(runtime), []),
    aliasOf(
      "vim.RetiredOptionName",
      runtime.optionsFile,
      RETIRED_OPTIONS.map((name) => ({ name, summary: "" })),
      [],
    ),
    // Case does not matter in an event, and an option may be abbreviated.
    aliasOf("vim.EventName", "../../../doc/autocmd.txt", readEvents(runtime), ["string"]),
    aliasOf("vim.OptionName", runtime.optionsFile, fullNames, ["string"]),
    ...NAME_PARAMETERS.flatMap((parameter) => retypeFunctions(runtime, parameter)),
  ].join("\n\n")}\n`;
}

/** Each keeps the description that it has where it is made. */
function declareTables(runtime: Runtime, tags: Readonly<Record<string, string>>): string[] {
  const made = IMPLEMENTATIONS.flatMap((file) => runtime.matches(file, /^((?:---.*\n)*)vim\.(\w+) = /gm));
  return Object.entries(tags).flatMap(([table, tag]) => {
    const found = made.find(({ groups: [, name] }) => name === table);
    if (!found) return [];
    const prose = found.groups[0]!.replace(/^--- ?@[\s\S]*/m, "");
    return `${prose}---@source ${found.place}\n${tag}\nvim.${table} = vim.${table}`;
  });
}

function aliasOf(name: string, source: string, entries: readonly Entry[], others: readonly string[]): string {
  const choices = entries.map((entry) => `"${entry.name}"${entry.summary && ` # ${entry.summary}`}`);
  const members = choices.length > 0 ? [...choices, ...others] : ["string"];
  return [`---@source ${source}`, `---@alias ${name}`, ...members.map((member) => `---| ${member}`)].join("\n");
}

/** A `@type` takes the place of a function's signature, and leaves it its description and its place. */
function retypeFunctions(runtime: Runtime, { functions, written, type }: (typeof NAME_PARAMETERS)[number]): string[] {
  const header = new RegExp(String.raw`^\n((?:---.*\n)+)function (vim\.api\.nvim_(?:${functions}))\(`, "gm");
  return runtime.matches(runtime.apiFile, header).flatMap(({ groups: [comment, name], place }) => {
    const parameters = Array.from(comment!.matchAll(/^--- @param (\w+\??) (\S+)/gm), ([, label, declared]) =>
      `${label} ${declared}` === written ? `${label}: ${type}` : `${label}: ${declared}`,
    );
    const result = /^--- @return (\S+)/m.exec(comment!)?.[1];
    const signature = `fun(${parameters.join(", ")})${result ? `: ${result}` : ""}`;
    return signature.includes(type) ? `---@source ${place}\n---@type ${signature}\n${name} = ${name}` : [];
  });
}
