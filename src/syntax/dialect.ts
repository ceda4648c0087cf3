/** Which Lua a file is written in. One grammar parses them all; the dialect decides what is an error. */

export const LUA_VERSIONS = ["Lua 5.1", "Lua 5.2", "Lua 5.3", "Lua 5.4", "Lua 5.5", "LuaJIT"] as const;
export type LuaVersion = (typeof LUA_VERSIONS)[number];

/** For each character of an encoding whose last byte is ASCII punctuation, that byte. See `lexer/trail-bytes.ts`. */
export type TrailBytes = Readonly<Record<string, string>>;

export interface Dialect {
  readonly version: LuaVersion;
  /** LuaJIT's extended syntax: compound assignment, `?.`, `??`, lambdas and the rest. */
  readonly jitExtensions: boolean;
  /** The entries of `runtime.nonstandardSymbol`. */
  readonly nonstandardSymbols: readonly string[];
  readonly unicodeNames: boolean;
  /** Of the file's encoding, if it has any. */
  readonly trailBytes?: TrailBytes | undefined;
  /** In place of Lua's own limit, for a reader whose walks can afford more stack. */
  readonly nestingLimit?: number;
}

/** The dialect of one file of a project. */
export function withTrailBytes(dialect: Dialect, trailBytes: TrailBytes | undefined): Dialect {
  return trailBytes ? { ...dialect, trailBytes } : dialect;
}

export const DEFAULT_DIALECT: Dialect = {
  version: "Lua 5.4",
  jitExtensions: false,
  nonstandardSymbols: [],
  unicodeNames: false,
};
