/** The sections of the schema that decide what is loaded, what it means and what is reported. */
import * as z from "zod/mini";
import { LUA_VERSIONS } from "../syntax/dialect.ts";
import { choice, count, flag, list, map, oneOf, STRING, STRINGS, setting, text } from "./setting.ts";

const SPECIAL_FUNCTIONS = [
  ...["_G", "rawset", "rawget", "setmetatable", "require", "dofile", "loadfile"],
  ...["pcall", "xpcall", "assert", "error", "type", "os.exit", "none"],
] as const;

const NONSTANDARD_SYMBOLS = [
  ...["//", "/**/", "`", "+=", "-=", "*=", "/=", "%=", "^=", "//=", "|=", "&=", "<<=", ">>=", "~>>=", "..=", "~="],
  ...["||", "&&", "!", "!=", "~>>", "?.", "?.(", "?.[", "?(", "?[", "?:", "??", "->", "|lambda|"],
  ...["continue", "const", "ternary", "number_underscore"],
] as const;

export const runtime = z.object({
  version: choice(LUA_VERSIONS, "Lua 5.4", "The Lua that the code runs on. A detected environment may imply another."),
  path: list("The patterns by which `require` finds a file, as in `package.path`.", ["?.lua", "?/init.lua"]),
  pathStrict: flag(false, "Match `runtime.path` only from a root, rather than from any folder below one."),
  extensions: list("Files to load beside `*.lua`: an extension such as `.luau`, or a glob."),
  special: map(
    oneOf(SPECIAL_FUNCTIONS),
    'Functions that act as a built-in one, such as `{ "include": "require" }`. A name may be dotted.',
  ),
  builtin: map(
    oneOf(["default", "enable", "disable"]),
    'Standard libraries to add or remove, such as `{ "io": "disable" }`. `default` follows `runtime.version`.',
  ),
  nonstandardSymbol: setting(z.array(oneOf(NONSTANDARD_SYMBOLS)), [], "Syntax to accept beyond standard Lua."),
  enableLuaJITExtensions: flag(false, "Accept LuaJIT's extended syntax: `+=`, `?.`, `??`, lambdas and the rest."),
  unicodeName: flag(false, "Accept letters beyond ASCII in names."),
  fileEncoding: text(
    "utf8",
    "The encoding of Lua files that have no byte-order mark, such as `windows-1252`, `gbk` or `shift_jis`. " +
      "`ansi` is the legacy code page of your locale.",
  ),
  plugin: list("Plugin scripts. Each runs in the sandbox, and only with your consent."),
  pluginArgs: setting(
    z.union([STRINGS, z.record(STRING, z.unknown())]),
    [],
    "Arguments for plugins: a list for all of them, or a map from a part of a plugin's path to its arguments.",
  ),
});

const LIBRARIES = z.array(
  z.union([STRING, z.object({ path: STRING, ignoreDir: z.optional(STRINGS), ignoreGlobs: z.optional(STRINGS) })]),
);

export const workspace = z.object({
  library: setting(
    LIBRARIES,
    [],
    "Files and folders that give definitions and modules but are not checked. An entry may have its own ignores.",
  ),
  packages: setting(
    LIBRARIES,
    [],
    "Libraries whose folder name starts their module names: `deps/json` gives `json.*`.",
  ),
  workspaceRoots: list("More folders of the project from which `runtime.path` starts, such as `src`."),
  dofileRoots: list("More folders in which to look for the argument of `dofile` and `loadfile`."),
  moduleMap: setting(
    z.array(z.object({ pattern: STRING, replace: STRING })),
    [],
    "Regular expressions that rewrite module names, each in turn. `$1` is the first group.",
  ),
  ignoreDir: list("Files and folders to leave out, in the syntax of `.gitignore`.", [".vscode"]),
  ignoreGlobs: list("Globs of files to leave out, relative to each root."),
  ignoreSubmodules: flag(true, "Do not check git submodules. Their modules and globals are still known."),
  useGitIgnore: flag(true, "Leave out what `.gitignore` files and `.git/info/exclude` name."),
  maxPreload: count(100_000, "The most files to load from one folder or library."),
  preloadFileSize: count(65_536, "The size in kilobytes of the largest file to load."),
  detectEnvironment: flag(true, "Read `.luacheckrc`, rockspecs and `.busted`, and recognise well-known hosts."),
  userThirdParty: list("Folders whose subfolders are addons, each with a `config.json` or `config.lua`."),
  checkThirdParty: choice(
    ["Ask", "Apply", "ApplyInMemory", "Disable"],
    "Ask",
    "What to do when the code looks as if it needs an addon of `workspace.userThirdParty`.",
  ),
});

const SEVERITIES = ["Error", "Warning", "Information", "Hint"] as const;
const FILE_STATUSES = ["Any", "Opened", "None"] as const;
const WHICH_FILES = ["Enable", "Opened", "Disable"] as const;

export const diagnostics = z.object({
  enable: flag(true, "Report diagnostics."),
  pedantic: flag(false, "Report doubtful findings with the severity of their rules, and not as hints."),
  disable: list("Codes never to report."),
  enables: list("Codes to report although they are off by default."),
  globals: list("Globals that exist although no file defines them."),
  globalsRegex: list("The same by pattern: a Lua pattern or a regular expression, matched anywhere in the name."),
  unusedLocalExclude: list("Globs of names that may stay unused."),
  severity: map(
    oneOf([...SEVERITIES, "Error!", "Warning!", "Information!", "Hint!"]),
    "The severity of each code. With a final `!` it beats `diagnostics.groupSeverity`.",
  ),
  neededFileStatus: map(
    oneOf([...FILE_STATUSES, "Any!", "Opened!", "None!"]),
    "The files in which each code is reported. With a final `!` it beats `diagnostics.groupFileStatus`.",
  ),
  groupSeverity: map(oneOf([...SEVERITIES, "Fallback"]), "The severity of each group of codes."),
  groupFileStatus: map(oneOf([...FILE_STATUSES, "Fallback"]), "The files in which each group of codes is reported."),
  libraryFiles: choice(WHICH_FILES, "Opened", "Whether the editor shows diagnostics in library files."),
  ignoredFiles: choice(WHICH_FILES, "Opened", "Whether the editor shows diagnostics in ignored files."),
  enableScheme: list("The URI schemes of documents that get diagnostics.", ["file", "untitled"]),
  workspaceEvent: choice(["OnChange", "OnSave", "None"], "OnSave", "When files that are not open are checked again."),
  workspaceDelay: setting(
    z.int(),
    3000,
    "Milliseconds from an edit until files that are not open are checked again. Negative: never check them.",
  ),
});

const NAME_STYLE = z.union([STRING, z.object({ type: STRING, param: z.optional(z.union([STRING, STRINGS])) })]);

export const nameStyle = z.object({
  config: map(
    z.union([NAME_STYLE, z.array(NAME_STYLE)]),
    'The styles that `name-style-check` accepts for each kind of name, such as `{ "local_name_style": "camel_case" }`.',
  ),
});

export const type = z.object({
  castNumberToInteger: flag(true, "Accept a `number` where an `integer` is wanted."),
  weakUnionCheck: flag(false, "Accept a union if any one of its members fits."),
  weakNilCheck: flag(false, "Ignore the `nil` of a union when checking whether it fits."),
  inferParamType: flag(false, "Infer a parameter that has no annotation from the calls of its function."),
  checkTableShape: flag(false, "Compare the fields of any table that is given where a class is wanted."),
});

export const strict = z.object({
  arrayIndex: flag(
    false,
    "`list[i]` and `map[k]` may be nil. There is no warning once the function has taken `#list`.",
  ),
  metaOverrideFileDefine: flag(true, "A member declared in a `@meta` file hides one of that name in an ordinary file."),
  docBaseConstMatchBaseType: flag(true, "Accept an `integer` or a `string` where certain literals of it are wanted."),
});

export const doc = z.object({
  privateName: list("Patterns of field names that are private, such as `_*`."),
  protectedName: list("Patterns of field names that are protected."),
  packageName: list("Patterns of field names that only their own file may use."),
  regengine: choice(["glob", "lua"], "glob", "Whether those three settings hold globs or Lua patterns."),
  strictTripleDash: flag(false, "Only `---` comments are documentation; plain `--` comments are not."),
  knownTags: list("Tags of your own that `unknown-doc-tag` accepts."),
  syntax: choice(["md", "myst", "rst", "none"], "md", "The markup of descriptions."),
  rstPrimaryDomain: text("", "The Sphinx domain of roles that name none, such as `lua`."),
  rstDefaultRole: text("", "The Sphinx role of bare backticks, such as `lua:obj`."),
});

export const addonManager = z.object({
  enable: flag(true, "Offer to install addons."),
  repositoryPath: text("", "The registry of addons: a git repository or a JSON index. Empty: LLS-Addons."),
  repositoryBranch: text("", "The branch of that repository. Empty: its default branch."),
  installPath: text("", "The folder that `${addons}` stands for, if you keep addons in one of your own."),
});
