/** The keys of `.editorconfig`: the standard ones, those of EmmyLuaCodeStyle (the formatter of LuaLS), and StyLua's. */
import {
  choice,
  count,
  either,
  flag,
  type Key,
  MAX_INDENT,
  type OptionsReading,
  readKeys,
  statedKeys,
  toggle,
} from "./reader.ts";
import { STYLUA_KEYS } from "./stylua.ts";

/** `fixed(n)`, `min(n)` or `max(n)`, where `n` counts line breaks and so is one more than the blank lines. */
const lineSpace: Key = {
  expected: "keep, fixed(n), min(n) or max(n)",
  read(value) {
    if (value === "keep") return {};
    const [, bound, breaks] = /^(fixed|min|max)\(([1-9]\d?)\)$/.exec(String(value)) ?? [];
    if (!bound) return undefined;
    const blank = Number(breaks) - 1;
    const max = bound === "min" ? Number.POSITIVE_INFINITY : blank;
    return { blankLinesAfterFunction: { min: bound === "max" ? 0 : blank, max } };
  },
};

/** A flag that may also be spelt `always` or `none`. */
function switched(key: Key): Key {
  return either(key, choice({ always: key.read(true)!, none: key.read(false)! }));
}

const STANDARD_KEYS: Readonly<Record<string, Key>> = {
  indent_style: choice({ space: { indentKind: "Space" }, tab: { indentKind: "Tab" } }),
  tab_width: count("indentWidth", 1, MAX_INDENT),
  indent_size: either(count("indentWidth", 1, MAX_INDENT), choice({ tab: {} })),
  max_line_length: either(count("maxLineWidth", 1), choice({ off: { maxLineWidth: Number.MAX_SAFE_INTEGER } })),
  end_of_line: choice({ auto: {}, lf: { endOfLine: "LF" }, crlf: { endOfLine: "CRLF" }, cr: { endOfLine: "CR" } }),
};

export const EDITORCONFIG_KEYS: Readonly<Record<string, Key>> = {
  ...STANDARD_KEYS,
  continuation_indent: count("continuationIndent", 0, MAX_INDENT),
  insert_final_newline: flag("insertFinalNewline"),
  quote_style: choice({
    none: { quoteStyle: "Preserve" },
    single: { quoteStyle: "Single" },
    double: { quoteStyle: "Double" },
  }),
  call_arg_parentheses: choice({
    keep: { stringCallParens: "Preserve", tableCallParens: "Preserve" },
    always: { stringCallParens: "Always", tableCallParens: "Always" },
    remove: { stringCallParens: "Omit", tableCallParens: "Omit" },
    remove_table_only: { tableCallParens: "Omit" },
    remove_string_only: { stringCallParens: "Omit" },
    unambiguous_remove_string_only: { stringCallParens: "Omit" },
  }),
  trailing_table_separator: choice({
    keep: { trailingSeparator: "Preserve" },
    never: { trailingSeparator: "Never" },
    always: { trailingSeparator: "Always" },
    smart: { trailingSeparator: "Multiline" },
  }),
  table_separator_style: choice({
    none: { tableSeparator: "Preserve" },
    comma: { tableSeparator: "Comma" },
    semicolon: { tableSeparator: "Semicolon" },
  }),
  end_statement_with_semicolon: choice({
    keep: { semicolons: "Preserve" },
    always: { semicolons: "Always" },
    // Every statement gets a line of its own, so these three agree.
    same_line: { semicolons: "Remove" },
    replace_with_newline: { semicolons: "Remove" },
    never: { semicolons: "Remove" },
  }),
  space_around_table_field_list: flag("spaceInsideBraces"),
  space_before_function_open_parenthesis: flag("spaceBeforeFuncParen"),
  space_before_function_call_open_parenthesis: flag("spaceBeforeCallParen"),
  space_before_closure_open_parenthesis: flag("spaceBeforeLambdaParen"),
  space_inside_square_brackets: flag("spaceInsideBrackets"),
  space_around_math_operator: flag("spaceAroundMath"),
  space_around_concat_operator: switched(flag("spaceAroundConcat")),
  space_around_assign_operator: switched(flag("spaceAroundAssign")),
  space_after_comment_dash: flag("spaceAfterCommentDash"),
  align_continuous_assign_statement: either(
    toggle({ alignAssignments: "Asked" }, { alignAssignments: "Never" }),
    choice({ always: { alignAssignments: "Always" } }),
  ),
  align_continuous_rect_table_field: flag("alignTableFields"),
  align_array_table: either(switched(flag("alignTableRows")), choice({ contain_curly: { alignTableRows: true } })),
  align_continuous_inline_comment: toggle({ alignCommentsInStatements: true }, { alignLineComments: false }),
  align_call_args: flag("alignCallArgs"),
  align_function_params: flag("alignFuncParams"),
  break_all_list_when_line_exceed: flag("breakAllListItems"),
  auto_collapse_lines: toggle({}, { tableLayoutFromSource: true, callArgsLayoutFromSource: true }),
  line_space_after_function_statement: lineSpace,
};

/** No other formatter of Lua reads these. */
const STYLUA_ONLY_KEYS: Readonly<Record<string, Key>> = {
  call_parentheses: STYLUA_KEYS.call_parentheses!,
  collapse_simple_statement: STYLUA_KEYS.collapse_simple_statement!,
  space_after_function_names: STYLUA_KEYS.space_after_function_names!,
  sort_requires: flag("sortRequires"),
  stylua_syntax: STYLUA_KEYS.syntax!,
  stylua_block_newline_gaps: STYLUA_KEYS.block_newline_gaps!,
};

const QUOTE_TYPE = choice({ auto: {}, double: { quoteStyle: "PreferDouble" }, single: { quoteStyle: "PreferSingle" } });

/** Reads the properties that apply to one file. All values are text, in any case; `unset` removes a property. */
export function readEditorconfigOptions(properties: Readonly<Record<string, unknown>>): OptionsReading {
  const written = Object.entries(properties).map(([name, value]) => [name, String(value).toLowerCase()]);
  const data: Record<string, string | undefined> = Object.fromEntries(written.filter(([, text]) => text !== "unset"));
  if (isForStylua(data)) return readAsStylua(data);
  // A level is one tab, so with tabs it is the tab's width that counts.
  if (data.indent_style === "tab" && data.tab_width !== undefined) data.indent_size = undefined;
  return readKeys({ quote_type: QUOTE_TYPE, ...EDITORCONFIG_KEYS }, data);
}

/** Formatters of other languages read `quote_type` too, so it tells nothing beside a key of EmmyLuaCodeStyle. */
function isForStylua(data: Readonly<Record<string, unknown>>): boolean {
  const isCodeStyleKey = (name: string): boolean => !(name in STANDARD_KEYS) && name !== "insert_final_newline";
  return (
    statedKeys(STYLUA_ONLY_KEYS, data).length > 0 ||
    ("quote_type" in data && !statedKeys(EDITORCONFIG_KEYS, data).some(isCodeStyleKey))
  );
}

function readAsStylua(data: Readonly<Record<string, string | undefined>>): OptionsReading {
  const readsTabWidth = (data.indent_size ?? data.indent_style) === "tab";
  const { values, problems } = readKeys(
    { ...STANDARD_KEYS, quote_type: QUOTE_TYPE, ...STYLUA_ONLY_KEYS },
    { ...data, tab_width: readsTabWidth ? data.tab_width : undefined },
  );
  return { values: { ...values, layout: "stylua", ...(values.endOfLine === "CR" && { endOfLine: "LF" }) }, problems };
}
