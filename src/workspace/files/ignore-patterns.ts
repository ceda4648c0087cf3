/** Patterns in the syntax of `.gitignore`. */

interface Pattern {
  /** Matches a relative path with no final slash. */
  readonly expression: RegExp;
  readonly isNegated: boolean;
  readonly needsFolder: boolean;
}

/** Git's default for `core.ignoreCase` follows the file system. */
const FLAGS = process.platform === "linux" ? "su" : "isu";

const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alnum: "A-Za-z0-9",
  alpha: "A-Za-z",
  blank: " \\t",
  cntrl: "\\x00-\\x1f\\x7f",
  digit: "0-9",
  graph: "!-~",
  lower: "a-z",
  print: " -~",
  punct: "!-\\/:-@\\[-`\\{-~",
  space: "\\s",
  upper: "A-Z",
  xdigit: "0-9A-Fa-f",
};

/** A verdict is true if ignored, false if a `!` pattern keeps it, and undefined if no pattern applies. */
export class IgnorePatterns {
  /** The last first, since it decides. */
  private readonly patterns: readonly Pattern[];

  constructor(lines: readonly string[]) {
    this.patterns = lines.flatMap((line) => parsePattern(line) ?? []).reverse();
  }

  /**
   * On the path itself, for a walk that has already judged the folders above it: a nearer file may have brought back
   * a folder that these patterns ignore. A folder's path ends in `/`.
   */
  verdictOn(relative: string): boolean | undefined {
    const isFolder = relative.endsWith("/");
    const path = isFolder ? relative.slice(0, -1) : relative;
    const match = this.patterns.find(
      ({ expression, needsFolder }) => (isFolder || !needsFolder) && expression.test(path),
    );
    return match && !match.isNegated;
  }
}

/** Undefined for a blank line, a comment, and a malformed pattern, which to git matches nothing. */
function parsePattern(line: string): Pattern | undefined {
  const written = line.replace(/\\.| +$/gs, (token) => (token.startsWith("\\") ? token : ""));
  const isNegated = written.startsWith("!");
  const needsFolder = written.endsWith("/");
  const glob = written.slice(isNegated ? 1 : 0, needsFolder ? -1 : undefined);
  if (glob === "" || written.startsWith("#")) return undefined;
  try {
    const start = glob.includes("/") ? "^" : "(?:^|/)";
    return { expression: new RegExp(`${start}${sourceOf(glob.replace(/^\//, ""))}$`, FLAGS), isNegated, needsFolder };
  } catch {
    return undefined;
  }
}

const GLOB_TOKEN = /(?<=^|\/)(?:\*{2,}\/)+|\*+|\[[!^]?\]?(?:\[:\w+:\]|\\.|[^\]])*\]|\\?./gsu;

/** With a `[` that is not closed, or a final `\`, it matches nothing. */
function sourceOf(glob: string): string {
  return glob.replace(GLOB_TOKEN, (token, offset: number) => {
    if (token.startsWith("*")) {
      if (token.endsWith("/")) return "(?:[^/]+/)*";
      const isLastPart = (glob[offset - 1] ?? "/") === "/" && offset + token.length === glob.length;
      return token.length > 1 && isLastPart ? ".+" : "[^/]*";
    }
    if (token === "?") return "[^/]";
    if (token === "[" || token === "\\") return "(?!)";
    return token.startsWith("[") ? setOf(token.slice(1, -1)) : literal(token.replace(/^\\/, ""));
  });
}

function setOf(content: string): string {
  const isNegated = /^[!^]/.test(content);
  const members = content.slice(isNegated ? 1 : 0).replace(/\[:(\w+):\]|\\?(.)(?:-\\?(.))?/gsu, (_, name, from, to) => {
    if (name !== undefined) return POSIX_CLASSES[name] ?? "\\";
    return to === undefined || to < from ? literal(from) : `${literal(from)}-${literal(to)}`;
  });
  return members === "" ? "(?!)" : `(?!/)[${isNegated ? "^" : ""}${members}]`;
}

function literal(char: string): string {
  return /\w/.test(char) ? char : `\\u{${char.codePointAt(0)!.toString(16)}}`;
}
