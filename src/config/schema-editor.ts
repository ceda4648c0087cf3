/** The sections of the schema that shape editor features. */
import * as z from "zod/mini";
import { COUNT, choice, count, flag, list, map, STRING, STRINGS, setting, text } from "./setting.ts";

export const completion = z.object({
  enable: flag(true, "Offer completions."),
  autoRequire: flag(true, "Offer modules that are not yet required, and add the `require`."),
  autoRequireFunction: text("require", "The function that such an added line calls."),
  autoRequireNamingConvention: choice(
    ["keep", "snake-case", "pascal-case", "camel-case", "keep-class"],
    "keep",
    "How the local of such an added line is named after its module.",
  ),
  requireSeparator: text(".", "What separates the parts of a module name."),
  callSnippet: choice(["Disable", "Both", "Replace"], "Disable", "Complete a function as a call with placeholders."),
  keywordSnippet: choice(["Disable", "Both", "Replace"], "Replace", "Complete a keyword as a whole statement."),
  showParams: flag(true, "Show the parameters of a function in the list."),
  showWord: choice(["Enable", "Fallback", "Disable"], "Fallback", "Offer the words of the file as plain text."),
  postfix: text("@", "The character that starts a postfix completion, as in `list@ipairs`."),
});

export const hover = z.object({
  enable: flag(true, "Show hovers."),
  expandAlias: flag(true, "Show what an alias stands for."),
  previewFields: count(10, "The most fields of a table to show."),
  enumsLimit: count(5, "The most members of a union to show in a label."),
  viewNumber: flag(true, "Show the decimal value of a number written another way."),
  viewString: flag(true, "Show the length and content of a string."),
  viewStringMax: count(1000, "The most characters of a string to show."),
});

export const hint = z.object({
  enable: flag(false, "Show inlay hints."),
  paramName: choice(["All", "Literal", "Disable"], "All", "Which arguments show the name of their parameter."),
  paramType: flag(true, "Show the types of parameters."),
  setType: flag(false, "Show the types of assigned variables."),
  arrayIndex: choice(["Enable", "Auto", "Disable"], "Auto", "Show indexes in a list. `Auto`: in long or mixed ones."),
  await: flag(true, "Mark calls of `@async` functions."),
  semicolon: choice(["All", "SameLine", "Disable"], "SameLine", "Mark the end of a statement that has no semicolon."),
  overrideHint: flag(true, "Mark a method that overrides its parent's."),
  metaCallHint: flag(true, "Mark a call that goes through `__call`."),
  enumParamHint: flag(false, "Show the name of the enum member that a literal argument equals."),
});

export const semantic = z.object({
  enable: flag(true, "Send semantic tokens."),
  variable: flag(true, "Colour variables, fields and parameters."),
  annotation: flag(true, "Colour annotations."),
  keyword: flag(false, "Colour keywords, literals and operators."),
  renderDocumentationMarkup: flag(true, "Colour the markup in descriptions."),
});

const EXTERNAL_TOOL = z.nullable(z.object({ program: STRING, args: z.optional(STRINGS), timeout: z.optional(COUNT) }));

export const format = z.object({
  enable: flag(true, "Offer formatting."),
  defaultConfig: map(STRING, "`.editorconfig` properties for files that no formatter configuration covers."),
  externalTool: setting(
    EXTERNAL_TOOL,
    null,
    "A program that formats in place of the built-in formatter, with your consent. `timeout` is in milliseconds.",
  ),
  externalToolRangeFormat: setting(EXTERNAL_TOOL, null, "The same for a range."),
});

export const typeFormat = z.object({
  config: map(STRING, 'Formatting as you type. Set `format_line` or `auto_complete_end` to `"false"` to turn it off.'),
});

export const smallFeatures = {
  references: z.object({ enable: flag(true, "Find references.") }),
  signatureHelp: z.object({ enable: flag(true, "Show signature help.") }),
  codeLens: z.object({ enable: flag(false, "Show reference counts above definitions.") }),
  documentColor: z.object({ enable: flag(true, "Show swatches beside colours in strings.") }),
  inlineValues: z.object({ enable: flag(true, "Tell a debugger which values to show inline.") }),
  codeAction: z.object({ insertSpace: flag(false, "Write `--- @diagnostic` with a space.") }),
  resource: z.object({ paths: list("Folders from which file paths in strings are completed and linked.") }),
  window: z.object({ progressBar: flag(true, "Report the progress of long work.") }),
};
