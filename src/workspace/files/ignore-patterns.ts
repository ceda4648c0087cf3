/** Patterns in the syntax of `.gitignore`. */
import ignore, { type Ignore } from "ignore";

export class IgnorePatterns {
  private readonly patterns: Ignore;
  /** Matches every path that some pattern does. One search then spares most paths a test against each pattern. */
  private readonly sieve: RegExp;

  constructor(lines: readonly string[]) {
    const patterns = lines.filter((line) => line.trim() !== "" && !line.startsWith("#"));
    this.patterns = ignore({ ignorecase: process.platform !== "linux", allowRelativePaths: true }).add(patterns);
    this.sieve = new RegExp(patterns.map(requiredText).join("|"), "i");
  }

  /** True if ignored, false if a `!` pattern keeps it, undefined if none applies. A folder's path ends in `/`. */
  verdictOn(relative: string): boolean | undefined {
    if (!this.sieve.test(relative)) return undefined;
    const { ignored, unignored } = this.patterns.test(relative);
    return ignored || unignored ? ignored : undefined;
  }
}

/** An expression for text that every match of the pattern contains. The last such text tells most. */
function requiredText(pattern: string): string {
  const beforeAnyClass = pattern.split(/[[\\]/)[0]!;
  return (
    beforeAnyClass
      .match(/[\w.-]+/g)
      ?.at(-1)
      ?.replaceAll(".", "\\.") ?? ""
  );
}
