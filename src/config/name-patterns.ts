/** Matches names against the patterns that settings hold: globs, or Lua patterns. */

export type PatternSyntax = "glob" | "lua";

const LUA_CLASSES: Readonly<Record<string, string>> = {
  a: "A-Za-z",
  d: "0-9",
  l: "a-z",
  u: "A-Z",
  w: "A-Za-z0-9",
  x: "0-9A-Fa-f",
  s: "\\s",
  p: "!-/:-@\\[-`{-~",
};

const compiled = new Map<string, RegExp | undefined>();

/** A glob must match the whole name, and a Lua pattern any part of it. A malformed pattern matches nothing. */
export function nameMatches(name: string, pattern: string, syntax: PatternSyntax): boolean {
  const key = `${syntax} ${pattern}`;
  if (!compiled.has(key)) compiled.set(key, compile(syntax === "glob" ? fromGlob(pattern) : fromLuaPattern(pattern)));
  return compiled.get(key)?.test(name) === true;
}

function compile(source: string): RegExp | undefined {
  try {
    return new RegExp(source);
  } catch {
    return undefined;
  }
}

function fromGlob(glob: string): string {
  const body = glob
    .replace(/[.+^$()|\\]/g, "\\$&")
    .replace(/\{([^}]*)\}/g, (_, list: string) => `(?:${list.replaceAll(",", "|")})`);
  return `^${body.replaceAll("*", ".*").replace(/(?<!\()\?/g, ".")}$`;
}

function fromLuaPattern(pattern: string): string {
  let isInSet = false;
  return pattern.replace(/%?./gs, (token) => {
    const char = token.at(-1)!;
    if (token.length === 2) {
      const range = LUA_CLASSES[char.toLowerCase()];
      if (!range) return /\w/.test(char) ? char : `\\${char}`;
      return isInSet ? range : `[${char === char.toLowerCase() ? "" : "^"}${range}]`;
    }
    if (char === "[" || char === "]") isInSet = char === "[";
    if (char === "-" && !isInSet) return "*?";
    return "\\{}|".includes(char) ? `\\${char}` : char;
  });
}
