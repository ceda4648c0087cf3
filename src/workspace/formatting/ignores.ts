/** The ignore files of luafmt, StyLua and git. Each applies to what lies below its folder. */
import picomatch from "picomatch";
import { ancestorsOf, joinPath, parentOf, pathBelow } from "../../system/paths.ts";
import { isFile } from "../../system/read-file.ts";
import { atAnyDepth } from "../files/globs.ts";
import { IgnorePatterns } from "../files/ignore-patterns.ts";
import { readConfigText } from "../settings/read-config.ts";
import { repositoryTopTest } from "./repository.ts";

/** Whether an entry below the folder is ignored; undefined if the rules do not mention it. A folder ends in `/`. */
type Rules = (relative: string) => boolean | undefined;

export class FormatIgnores {
  private readonly rules = new Map<string, Rules | undefined>();
  private readonly isTop = repositoryTopTest();

  /** By `.luafmtignore` or `.styluaignore`, itself or with a folder around it. */
  isIgnored(path: string, isFolder: boolean): boolean {
    if ([".luafmtignore", ".styluaignore"].some((name) => this.verdictOn(name, path, isFolder))) return true;
    const folder = parentOf(path);
    return folder !== path && !this.isTop(folder) && this.isIgnored(folder, true);
  }

  /**
   * Whether the search of a folder passes over an entry; undefined if no file mentions it. StyLua also reads `.ignore`,
   * and there a `!` pattern of a stronger file takes back what a weaker one ignores.
   */
  isPassedOver(path: string, isFolder: boolean, isStyluas: boolean): boolean | undefined {
    const names = isStyluas ? [".styluaignore", ".ignore", ".gitignore"] : [".gitignore"];
    return names.map((name) => this.verdictOn(name, path, isFolder)).find((verdict) => verdict !== undefined);
  }

  /** The nearest file that mentions the path decides. The search ends at the top of a repository. */
  private verdictOn(name: string, path: string, isFolder: boolean): boolean | undefined {
    for (const folder of ancestorsOf(parentOf(path))) {
      const relative = pathBelow(folder, path);
      const verdict = relative ? this.rulesOf(folder, name)?.(isFolder ? `${relative}/` : relative) : undefined;
      if (verdict !== undefined || this.isTop(folder)) return verdict;
    }
    return undefined;
  }

  private rulesOf(folder: string, name: string): Rules | undefined {
    const file = joinPath(folder, name);
    if (!this.rules.has(file)) {
      const text = isFile(file) ? readConfigText(file) : undefined;
      const own = typeof text !== "string" ? undefined : name === ".luafmtignore" ? globRules(text) : gitRules(text);
      this.rules.set(file, own);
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
