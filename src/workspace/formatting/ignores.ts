/** The ignore files of luafmt, StyLua and git. Each applies to what lies below its folder. */
import picomatch from "picomatch";
import { ancestorsOf, joinPath, parentOf, pathBelow } from "../../system/paths.ts";
import { isFile, statOf } from "../../system/read-file.ts";
import { atAnyDepth } from "../files/globs.ts";
import { IgnorePatterns } from "../files/ignore-patterns.ts";
import { readConfigText } from "../settings/read-config.ts";

/** Whether a path below the folder is ignored; undefined if the rules do not mention it. A folder ends in `/`. */
type Rules = (relative: string) => boolean | undefined;

export class FormatIgnores {
  private readonly rules = new Map<string, Rules | undefined>();

  /** By `.luafmtignore` or `.styluaignore`. */
  isIgnored(path: string, isFolder: boolean): boolean {
    return this.isListed(".luafmtignore", path, isFolder) || this.isListed(".styluaignore", path, isFolder);
  }

  isIgnoredByGit(path: string, isFolder: boolean): boolean {
    return this.isListed(".gitignore", path, isFolder);
  }

  /** The nearest file that mentions the path decides. The search ends at the top of a repository. */
  private isListed(name: string, path: string, isFolder: boolean): boolean {
    for (const folder of ancestorsOf(parentOf(path))) {
      const relative = pathBelow(folder, path);
      const verdict = relative ? this.rulesOf(folder, name)?.(isFolder ? `${relative}/` : relative) : undefined;
      if (verdict !== undefined) return verdict;
    }
    return false;
  }

  private rulesOf(folder: string, name: string): Rules | undefined {
    const file = joinPath(folder, name);
    if (!this.rules.has(file)) {
      const text = isFile(file) ? readConfigText(file) : undefined;
      const own = typeof text !== "string" ? undefined : name === ".luafmtignore" ? globRules(text) : gitRules(text);
      const isTop = statOf(joinPath(folder, ".git")) !== undefined;
      this.rules.set(file, isTop ? (relative) => own?.(relative) ?? false : own);
    }
    return this.rules.get(file);
  }
}

function gitRules(text: string): Rules {
  const patterns = new IgnorePatterns(text.split(/\r?\n/));
  return (relative) => patterns.verdictOn(relative);
}

/** One glob a line, with no negation. A glob without a slash matches at any depth, and a folder hides its contents. */
function globRules(text: string): Rules {
  const globs = text
    .split(/\r?\n/)
    .map((line) => line.trim().replace(/^\.?\/|\/$/g, ""))
    .filter((line) => line !== "" && !line.startsWith("#"))
    .map(atAnyDepth)
    .flatMap((glob) => [glob, `${glob}/**`]);
  const matches = picomatch(globs, { dot: true, nonegate: true });
  return (relative) => matches(relative.replace(/\/$/, ""));
}
