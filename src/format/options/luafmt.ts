/** The keys of `.luafmt.toml`. */
import { DEFAULT_FORMAT_OPTIONS, SYNTAX_LEVELS } from "../options.ts";
import {
  choice,
  count,
  flag,
  implying,
  type Key,
  MAX_INDENT,
  type OptionsReading,
  type OptionValues,
  oneOf,
  readKeys,
  toggle,
} from "./reader.ts";

function callParens(value: "Preserve" | "Always" | "Omit"): OptionValues {
  return { stringCallParens: value, tableCallParens: value };
}

/** Beside StyLua, which leaves annotations alone, a key about them asks to have them formatted. */
const TAGS: OptionValues = { respacesTags: true };

export const LUAFMT_KEYS: Readonly<Record<string, Key>> = {
  "syntax.level": oneOf("syntaxLevel", ...SYNTAX_LEVELS),
  "indent.kind": oneOf("indentKind", "Space", "Tab"),
  "indent.width": count("indentWidth", 1, MAX_INDENT),
  "layout.max_line_width": count("maxLineWidth", 1),
  "layout.max_blank_lines": count("maxBlankLines", 0),
  "layout.table_expand": oneOf("tableExpand", "Auto", "Never", "Always"),
  "layout.call_args_expand": oneOf("callArgsExpand", "Auto", "Never", "Always"),
  "layout.func_params_expand": oneOf("funcParamsExpand", "Auto", "Never", "Always"),
  "layout.prefer_call_args_layout_from_source": flag("callArgsLayoutFromSource"),
  "layout.prefer_table_layout_from_source": flag("tableLayoutFromSource"),
  "layout.prefer_chain_break_on_statement_tail": flag("chainBreakOnStatementTail"),
  "layout.prefer_binary_chain_operand_per_line": flag("binaryOperandPerLine"),
  "output.insert_final_newline": flag("insertFinalNewline"),
  "output.preserve_statement_semicolon": toggle({ semicolons: "Preserve" }, { semicolons: "Remove" }),
  "output.trailing_comma": oneOf("trailingSeparator", "Never", "Multiline", "Always"),
  "output.trailing_table_separator": choice({
    Inherit: {},
    Never: { trailingSeparator: "Never" },
    Multiline: { trailingSeparator: "Multiline" },
    Always: { trailingSeparator: "Always" },
  }),
  "output.quote_style": oneOf("quoteStyle", "Preserve", "Double", "Single"),
  "output.single_arg_call_parens": choice({
    Preserve: callParens("Preserve"),
    Always: callParens("Always"),
    Omit: callParens("Omit"),
  }),
  "output.simple_lambda_single_line": oneOf("simpleFunctionOnOneLine", "Preserve", "Always", "Never"),
  "output.end_of_line": oneOf("endOfLine", "Preserve", "LF", "CRLF"),
  "spacing.space_before_call_paren": flag("spaceBeforeCallParen"),
  "spacing.space_before_func_paren": flag("spaceBeforeFuncParen"),
  "spacing.space_before_lambda_func_paren": flag("spaceBeforeLambdaParen"),
  "spacing.space_inside_braces": flag("spaceInsideBraces"),
  "spacing.space_inside_parens": flag("spaceInsideParens"),
  "spacing.space_inside_brackets": flag("spaceInsideBrackets"),
  "spacing.space_around_math_operator": flag("spaceAroundMath"),
  "spacing.space_around_concat_operator": flag("spaceAroundConcat"),
  "spacing.space_around_assign_operator": flag("spaceAroundAssign"),
  "comments.align_line_comments": flag("alignLineComments"),
  "comments.align_in_table_fields": flag("alignCommentsInTables"),
  "comments.align_in_call_args": flag("alignCommentsInCallArgs"),
  "comments.align_in_params": flag("alignCommentsInParams"),
  "comments.align_in_statements": flag("alignCommentsInStatements"),
  "comments.align_across_standalone_comments": flag("alignAcrossStandaloneComments"),
  "comments.align_same_kind_only": flag("alignSameKindOnly"),
  "comments.space_after_comment_dash": flag("spaceAfterCommentDash"),
  "comments.line_comment_min_spaces_before": count("lineCommentMinSpaces", 1, MAX_INDENT),
  "comments.line_comment_min_column": count("lineCommentMinColumn", 0, 1000),
  "emmy_doc.align_tag_columns": implying(TAGS, flag("alignTagColumns")),
  "emmy_doc.align_declaration_tags": implying(TAGS, flag("alignDeclarationTags")),
  "emmy_doc.align_reference_tags": implying(TAGS, flag("alignReferenceTags")),
  "emmy_doc.align_multiline_alias_descriptions": implying(TAGS, flag("alignAliasDescriptions")),
  "emmy_doc.space_between_tag_columns": implying(TAGS, flag("spaceBeforeTag")),
  "emmy_doc.space_after_description_dash": implying({ respacesDescriptions: true }, flag("spaceAfterDescriptionDash")),
  "emmy_doc.compact_type_or": implying(TAGS, flag("compactTypeOr")),
  "align.continuous_assign_statement": toggle({ alignAssignments: "Always" }, { alignAssignments: "Never" }),
  "align.table_field": flag("alignTableFields"),
};

export function readLuafmtOptions(data: unknown): OptionsReading {
  return readKeys(LUAFMT_KEYS, data);
}

/** Each key with the value that changes nothing, by section. `syntax.level` has none: any version is accepted. */
export function defaultLuafmtConfig(): Record<string, Record<string, unknown>> {
  const defaults = new Map<string, unknown>(Object.entries(DEFAULT_FORMAT_OPTIONS));
  const candidates = [true, false, "Inherit", ...new Set(defaults.values())];
  const sections: Record<string, Record<string, unknown>> = {};
  for (const [path, key] of Object.entries(LUAFMT_KEYS)) {
    const value = candidates.find((candidate) => {
      const meaning = key.read(candidate);
      return meaning && Object.entries(meaning).every(([name, set]) => defaults.get(name) === set);
    });
    const [section = "", name = ""] = path.split(".");
    if (value !== undefined) sections[section] = { ...sections[section], [name]: value };
  }
  return sections;
}
