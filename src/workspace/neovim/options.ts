/** Definitions of `vim.opt`, made from those that the runtime has of `vim.o`. */
import type { Runtime } from "./runtime.ts";

export interface Option {
  readonly name: string;
  /** The same as `name`, unless that is an abbreviation. */
  readonly fullName: string;
  readonly type: string;
  readonly place: string;
}

/** Neovim knows these global options, for the sake of old configurations, and lists them nowhere in its runtime. */
export const RETIRED_OPTIONS =
  `aleph al browsedir bsdir compatible cp edcompatible ed guioptions go guitablabel gtl guitabtooltip gtt
  highlight hl hkmap hk hkmapp hkp imcmdline imc imdisable imd insertmode im langnoremap lnr maxcombine mco mouseshape
  mouses opendevice odev paste pastetoggle pt prompt remap secure termencoding tenc terse ttyfast tf`.split(/\s+/);

/** The runtime's `vim.Option` takes and gives only some of what an option object does. */
const OPTION_CLASS = `---@class vim.opt.Option<T>: vim.Option
---@field get fun(self): T
---@field append fun(self, value: string|integer|table)
---@field prepend fun(self, value: string|integer|table)
---@field remove fun(self, value: string|integer|table)
---@field _name string
---@field _value any
---@field _info table
---@operator add(any): vim.opt.Option<T>
---@operator sub(any): vim.opt.Option<T>
---@operator pow(any): vim.opt.Option<T>`;

/** Full names come before abbreviations, and so they do in a menu. */
export function readOptions(runtime: Runtime): Option[] {
  const full = runtime
    .matches(runtime.optionsFile, /^--- @type (.+)\nvim\.o\.(\w+) =/gm)
    .map(({ groups: [type, name], place }): Option => ({ name: name!, fullName: name!, type: type!, place }));
  const byName = new Map(full.map((option) => [option.name, option]));
  const short = runtime
    .matches(runtime.optionsFile, /^vim\.o\.(\w+) = vim\.o\.(\w+)/gm)
    .flatMap(({ groups: [name, of] }) => {
      const option = byName.get(of!);
      return option ? { ...option, name: name! } : [];
    });
  return [...full, ...short];
}

export function optionDefinitions(runtime: Runtime, options: readonly Option[]): string[] {
  const listed = new Set(runtime.matches(runtime.optionsFile, /^vim\.go\.(\w+) =/gm).map(({ groups }) => groups[0]));
  return [
    `---@source ${runtime.optionsFile}\n${OPTION_CLASS}`,
    ...options.map(definitionOf),
    ...options.filter(({ name }) => !listed.has(name)).map(globalValueOf),
  ];
}

/** The option of a window or a buffer has a global value too, which the runtime leaves out of `vim.go`. */
function globalValueOf({ name, fullName, place }: Option): string {
  return `---@source ${place}\nvim.go.${name} = vim.o.${fullName}`;
}

/** It is written as a copy of `vim.o`'s, and so has that one's description. */
function definitionOf({ name, fullName, type, place }: Option): string {
  const isText = type !== "boolean" && type !== "integer";
  // Any text option may be a list, a set or a map, and lists of values are not complete.
  const given = type === "string" ? "string|table" : isText ? `${type}|string` : type;
  const taken = type === "string" ? "any" : isText ? "string" : type;
  return `---@source ${place}
---@[setter(${given}|vim.Option|nil)]
---@type vim.opt.Option<${taken}>
vim.opt.${name} = vim.o.${fullName}`;
}
