/** The keys of `stylua.toml`. */
import {
  choice,
  count,
  flag,
  type Key,
  MAX_INDENT,
  type OptionsReading,
  type OptionValues,
  readKeys,
  toggle,
} from "./reader.ts";

/** StyLua's own defaults, stated in full: an editor's tab size must not undo what the project's CI enforces. */
export const STYLUA_DEFAULTS: OptionValues = {
  layout: "stylua",
  indentKind: "Tab",
  indentWidth: 4,
  maxLineWidth: 120,
  insertFinalNewline: true,
  trailingSeparator: "Multiline",
  quoteStyle: "PreferDouble",
  stringCallParens: "Always",
  tableCallParens: "Always",
  simpleFunctionOnOneLine: "Never",
  simpleIfOnOneLine: "Never",
  spaceBeforeLambdaParen: false,
  alignLineComments: false,
  alignTableFields: false,
  spaceAfterCommentDash: false,
  respacesTags: false,
  respacesDescriptions: false,
};

/** The readers give only what a file states, so that files can be layered. This is the last step. */
export function withLayoutDefaults(stated: OptionValues): OptionValues {
  return stated.layout === "stylua" ? { ...STYLUA_DEFAULTS, ...stated } : stated;
}

function spaceAfterNames(definitions: boolean, calls: boolean): OptionValues {
  return { spaceBeforeFuncParen: definitions, spaceBeforeLambdaParen: definitions, spaceBeforeCallParen: calls };
}

export const STYLUA_KEYS: Readonly<Record<string, Key>> = {
  syntax: choice({
    All: {},
    Lua51: { syntaxLevel: "Lua51" },
    Lua52: { syntaxLevel: "Lua52" },
    Lua53: { syntaxLevel: "Lua53" },
    Lua54: { syntaxLevel: "Lua54" },
    LuaJIT: { syntaxLevel: "LuaJIT" },
    // What these add to Lua is reported as a syntax error where a file uses it.
    Luau: {},
    CfxLua: {},
  }),
  column_width: count("maxLineWidth", 1),
  line_endings: choice({ Unix: { endOfLine: "LF" }, Windows: { endOfLine: "CRLF" } }),
  indent_type: choice({ Tabs: { indentKind: "Tab" }, Spaces: { indentKind: "Space" } }),
  indent_width: count("indentWidth", 1, MAX_INDENT),
  quote_style: choice({
    AutoPreferDouble: { quoteStyle: "PreferDouble" },
    AutoPreferSingle: { quoteStyle: "PreferSingle" },
    ForceDouble: { quoteStyle: "ForceDouble" },
    ForceSingle: { quoteStyle: "ForceSingle" },
  }),
  call_parentheses: choice({
    Always: { stringCallParens: "Always", tableCallParens: "Always" },
    NoSingleString: { stringCallParens: "Omit", tableCallParens: "Always" },
    NoSingleTable: { stringCallParens: "Always", tableCallParens: "Omit" },
    None: { stringCallParens: "Omit", tableCallParens: "Omit" },
    Input: { stringCallParens: "Preserve", tableCallParens: "Preserve" },
  }),
  no_call_parentheses: toggle({ stringCallParens: "Omit", tableCallParens: "Omit" }, {}),
  collapse_simple_statement: choice({
    Never: { simpleFunctionOnOneLine: "Never", simpleIfOnOneLine: "Never" },
    FunctionOnly: { simpleFunctionOnOneLine: "Always", simpleIfOnOneLine: "Never" },
    ConditionalOnly: { simpleFunctionOnOneLine: "Never", simpleIfOnOneLine: "Always" },
    Always: { simpleFunctionOnOneLine: "Always", simpleIfOnOneLine: "Always" },
  }),
  space_after_function_names: choice({
    Never: spaceAfterNames(false, false),
    Definitions: spaceAfterNames(true, false),
    Calls: spaceAfterNames(false, true),
    Always: spaceAfterNames(true, true),
  }),
  block_newline_gaps: choice({ Never: {}, Preserve: { keepBlankLinesAtBlockEdges: true } }),
  "sort_requires.enabled": flag("sortRequires"),
};

export function readStyluaOptions(data: unknown): OptionsReading {
  const { values, problems } = readKeys(STYLUA_KEYS, data);
  return { values: { layout: "stylua", ...values }, problems };
}
