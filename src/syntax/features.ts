/** Which constructs each dialect has, and what to tell someone who uses one that it lacks. */
import type { Dialect, LuaVersion } from "./dialect.ts";

export interface Feature {
  readonly code: string;
  isIn(dialect: Dialect): boolean;
  explain(dialect: Dialect): string;
}

type Availability = readonly (LuaVersion | "extended LuaJIT")[];

const SINCE_55: Availability = ["Lua 5.5"];
const SINCE_54: Availability = ["Lua 5.4", ...SINCE_55];
const SINCE_53: Availability = ["Lua 5.3", ...SINCE_54];
const SINCE_52: Availability = ["Lua 5.2", ...SINCE_53];

function versioned(what: string, versions: Availability, advice: string, code = "unsupport-symbol"): Feature {
  const needed = versions[0] === "LuaJIT" ? "LuaJIT" : `${versions[0]} or later`;
  return {
    code,
    isIn: (dialect) =>
      versions.includes(dialect.version) || (dialect.jitExtensions && versions.includes("extended LuaJIT")),
    explain: ({ version }) => `${version} has no ${what}. ${advice}, or set \`runtime.version\` to ${needed}.`,
  };
}

/** A construct that any of `symbols` in `runtime.nonstandardSymbol` turns on. */
function nonstandard(what: string, symbols: readonly string[], advice: string, isInJit = true): Feature {
  return {
    code: symbols[0] === "/**/" ? "err-c-long-comment" : "err-nonstandard-symbol",
    isIn: (dialect) =>
      (isInJit && dialect.jitExtensions) || symbols.some((symbol) => dialect.nonstandardSymbols.includes(symbol)),
    explain: ({ version }) =>
      `${version} has no ${what}. ${advice}, or add "${symbols[0]}" to \`runtime.nonstandardSymbol\`.`,
  };
}

export const FEATURES = {
  goto: versioned("`goto` or labels", [...SINCE_52, "LuaJIT"], "Use a loop or a flag"),
  emptyStatement: versioned("empty statements", SINCE_52, "Remove this `;`"),
  hexFraction: versioned("hexadecimal fractions", [...SINCE_52, "LuaJIT"], "Write the number in decimal"),
  floorDivision: versioned("`//` operator", [...SINCE_53, "extended LuaJIT"], "Use `math.floor(a / b)`"),
  bitwise: versioned("bitwise operators", [...SINCE_53, "extended LuaJIT"], "Use the `bit` or `bit32` library"),
  unicodeEscape: versioned("`\\u` escape", [...SINCE_53, "LuaJIT"], "Write the character itself", "err-esc"),
  attribute: versioned("`<const>` or `<close>`", SINCE_54, "Remove the attribute"),
  leadingAttribute: versioned("attribute before the names", SINCE_55, "Put it after each name"),
  global: versioned("`global` declarations", SINCE_55, "Remove `global`"),
  namedVararg: versioned(
    "named `...`",
    [...SINCE_55, "extended LuaJIT"],
    "Use `local name = { ... }`",
    "unsupport-named-vararg",
  ),
  jitNumber: versioned("binary, `LL`, `ULL` or imaginary literals", ["LuaJIT"], "Write a plain number"),
  slashComment: nonstandard("`//` comments", ["//"], "Start the comment with `--`", false),
  blockComment: nonstandard("`/* */` comments", ["/**/"], "Write `--[[ ]]`", false),
  backtickString: nonstandard("strings in backticks", ["`"], "Use quotes", false),
  logicalAnd: nonstandard("`&&` operator", ["&&"], "Write `and`"),
  logicalOr: nonstandard("`||` operator", ["||"], "Write `or`"),
  logicalNot: nonstandard("`!` operator", ["!"], "Write `not`"),
  bangEqual: nonstandard("`!=` operator", ["!="], "Write `~=`"),
  arithmeticShift: nonstandard("`~>>` operator", ["~>>"], "Use `bit.arshift`"),
  coalesce: nonstandard("`??` operator", ["??"], "Write `or`"),
  ternary: nonstandard("`c ? a : b` operator", ["ternary", "?:"], "Write `c and a or b`"),
  safeMember: nonstandard("`?.` operator", ["?."], "Write `a and a.b`"),
  safeMethod: nonstandard("safe method calls", ["?.", "?:"], "Write `a and a:m()`"),
  safeIndex: nonstandard("safe indexing", ["?.[", "?[", "?."], "Write `a and a[k]`"),
  safeCall: nonstandard("safe calls", ["?.(", "?(", "?."], "Write `f and f()`"),
  lambda: nonstandard("short functions", ["->", "|lambda|"], "Write `function(x) return ... end`"),
  continue: nonstandard("`continue`", ["continue"], "Use `goto` with a label at the end of the loop"),
  const: nonstandard("`const` declarations", ["const"], "Write `local`"),
  numberUnderscore: nonstandard("`_` in numbers", ["number_underscore"], "Remove it"),
  unicodeName: {
    code: "unicode-name",
    isIn: (dialect) => dialect.unicodeNames || dialect.version === "LuaJIT",
    explain: ({ version }) => `${version} allows only ASCII in names. Rename this, or set \`runtime.unicodeName\`.`,
  },
} as const satisfies Record<string, Feature>;

/** The feature behind `+=`, `..=` and the like. */
export function compoundAssignment(operator: string): Feature {
  return nonstandard(`\`${operator}\` operator`, [operator], `Write \`a = a ${operator.slice(0, -1)} b\``);
}

/** Whether the grammar is that of Lua 5.1, where `break` ends a block and a call's `(` may not start a line. */
export function hasLua51Grammar({ version }: Dialect): boolean {
  return version === "Lua 5.1" || version === "LuaJIT";
}
