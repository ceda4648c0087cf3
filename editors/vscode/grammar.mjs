// The colours of annotations, laid over VS Code's grammar for Lua. That one does not find where a type ends, and
// colours the description after it as more types.

/** A regular expression cannot count, so brackets are followed to this depth. */
const DEPTH = 5;

const STRING = `(?:"[^"]*"|'[^']*'|\`[^\`]*\`)`;
const NAME = String.raw`[A-Za-z_][\w.*-]*`;
const FLAGS = String.raw`\([\w\s,]*\)`;

function bracketed(depth) {
  const inside = String.raw`[^()\[\]{}"']|${STRING}${depth > 1 ? `|${bracketed(depth - 1)}` : ""}`;
  // While a type is being typed, its last bracket is missing.
  return String.raw`[(\[{](?:${inside})*(?:[)\]}]|$)`;
}

function angled(depth) {
  return `<(?:[^<>]${depth > 1 ? `|${angled(depth - 1)}` : ""})*(?:>|$)`;
}

const GROUP = bracketed(DEPTH);
/** Pieces that touch each other, such as `table<K, V>[]?` or `fun(a: A)`. */
const WORD = String.raw`(?:(?:async|keyof|typeof|new) +)*(?:[\w.*+?-]|[^\x00-\x7f]|${STRING}|${GROUP}|${angled(DEPTH)})+`;
/** A type goes on past a space only at an operator. */
const TYPE = String.raw`(?:\|\s*)?${WORD}(?:(?:\s*[|&:,]\s*|\s+extends\s+)${WORD})*`;

const STRINGS = { match: STRING, name: "string.quoted.lua" };
const IN_TYPE = {
  patterns: [
    STRINGS,
    { match: String.raw`\b(?:fun|async|keyof|typeof|extends|infer)\b`, name: "storage.type.function.lua" },
    { match: String.raw`\b[A-Za-z_]\w*(?=\??:)`, name: "variable.parameter.lua" },
    { match: String.raw`-?\b\d[\w.]*`, name: "constant.numeric.lua" },
    { match: NAME, name: "support.type.lua" },
    { match: String.raw`[^\w\s]`, name: "keyword.operator.lua" },
  ],
};
const TAG = { name: "storage.type.annotation.lua" };
const MODIFIER = { name: "storage.modifier.lua" };
const VARIABLE = { name: "variable.parameter.lua" };

/** Matches a whole line, so that what follows the parts stays a comment. Each part may be missing. */
function line(opening, ...parts) {
  const groups = parts.map(([pattern]) => String.raw`(?:\s*(${pattern}))?`).join("");
  return {
    name: "comment.line.double-dash.documentation.lua",
    match: String.raw`---\s*(${opening})${groups}.*`,
    captures: Object.fromEntries([TAG, ...parts.map(([, look]) => look)].map((look, index) => [index + 1, look])),
  };
}

const tag = (names) => String.raw`@(?:${names})\b`;
const type = [TYPE, IN_TYPE];

export const annotationGrammar = {
  scopeName: "source.lua.perilune",
  injectionSelector: "L:source.lua -comment -string",
  patterns: [
    line(tag("param|cast|return_cast"), [String.raw`(?:[\w.]+)\??`, VARIABLE], type),
    line(
      tag("field"),
      [String.raw`(?:public|protected|private|package|readonly)(?= +\S+ +\S)|${FLAGS}`, MODIFIER],
      [String.raw`[\w.-]+\??`, { name: "variable.other.property.lua" }],
      [String.raw`(?<=\s)\[[^\]]*\]\??(?=\s+[\w"'({])`, IN_TYPE],
      type,
    ),
    line(tag("alias"), [FLAGS, MODIFIER], [`${NAME}(?:${angled(2)})?`, IN_TYPE], type),
    line(
      tag("class|interface|enum"),
      [FLAGS, MODIFIER],
      [`${NAME}(?:${angled(2)})?`, { name: "support.type.lua" }],
      [String.raw`:\s*${TYPE}`, IN_TYPE],
    ),
    line(tag("type|return|return_overload|vararg|overload|operator|generic|module"), type),
    line(String.raw`\|[>+]?(?!.*\|\s*$)`, type),
    line(String.raw`@\w+`),
  ],
};
