/** Which syntax the formatter accepts in a file. The editor and the command line both come here. */
import type { FormatOptions, SyntaxLevel } from "../../format/options.ts";
import { firstSyntaxError } from "../../format/result.ts";
import type { Dialect } from "../../syntax/dialect.ts";
import { parse, type SyntaxTree } from "../../syntax/parse.ts";

const DIALECTS: Readonly<Record<SyntaxLevel, Partial<Dialect>>> = {
  Lua51: { version: "Lua 5.1" },
  Lua52: { version: "Lua 5.2" },
  Lua53: { version: "Lua 5.3" },
  Lua54: { version: "Lua 5.4" },
  Lua55: { version: "Lua 5.5" },
  LuaJIT: { version: "LuaJIT" },
  LuaJITExt: { version: "LuaJIT", jitExtensions: true },
  LuaJIT3: { version: "LuaJIT", jitExtensions: true },
};

/** A version in the project's settings overrules the formatter's own. With neither, any version's syntax will do. */
export function withSyntax(options: FormatOptions, statesVersion: boolean): FormatOptions {
  const syntaxLevel = statesVersion ? undefined : options.syntaxLevel;
  return { ...options, syntaxLevel, anyVersion: !statesVersion && syntaxLevel === undefined };
}

/** `known` is the text's tree in the project's dialect, if the caller has one. */
export function parseToFormat(text: string, project: Dialect, options: FormatOptions, known?: SyntaxTree): SyntaxTree {
  const dialect = { ...project, ...(options.syntaxLevel && DIALECTS[options.syntaxLevel]) };
  const isKnown = dialect.version === project.version && dialect.jitExtensions === project.jitExtensions;
  const tree = (isKnown && known) || parse(text, dialect);
  // Only Lua 5.1 reads some text differently: there `goto` is a name, and any character may be escaped.
  if (!options.anyVersion || !firstSyntaxError(tree, options) || !/goto|\\z/.test(text)) return tree;
  const other = parse(text, { ...dialect, version: dialect.version === "Lua 5.1" ? "Lua 5.4" : "Lua 5.1" });
  return firstSyntaxError(other, options) ? tree : other;
}
