/** Git's rules for what a folder ignores: each `.gitignore` from the top of its repository down, and `info/exclude`. */
import { readFileSync } from "node:fs";
import { decode } from "../../system/encoding.ts";
import { ancestorsOf, isInside, joinPath, normalizePath, pathBelow } from "../../system/paths.ts";
import { isFile, statOf } from "../../system/read-file.ts";
import { IgnorePatterns } from "./ignore-patterns.ts";

/** The ignore files in force in a folder, the strongest first. */
export type IgnoreScopes = readonly {
  /** The folder where its patterns start, with a final slash. */
  readonly base: string;
  readonly patterns: IgnorePatterns;
}[];

/** For a path whose folder has these scopes and is not ignored itself. A folder's path ends in `/`. */
export function isIgnoredIn(scopes: IgnoreScopes, path: string): boolean {
  for (const { base, patterns } of scopes) {
    const verdict = patterns.verdictOn(path.slice(base.length));
    if (verdict !== undefined) return verdict;
  }
  return false;
}

/** The top of the repository that holds a path: the nearest folder with a `.git`. */
export function repositoryOf(path: string): string | undefined {
  return ancestorsOf(path).find(isRepository);
}

function isRepository(folder: string): boolean {
  return statOf(joinPath(folder, ".git")) !== undefined;
}

/** Reads each file once. */
export class GitIgnores {
  /** The ignore files above `root` that count for it or would, if they existed. */
  readonly filesAbove: string[] = [];
  /** The scopes in force around `root`. */
  readonly outer: IgnoreScopes;
  private readonly scopes = new Map<string, IgnoreScopes>();

  constructor(root: string, home: string) {
    this.outer = this.scopesAround(root, home);
  }

  /** The scopes in `folder`, given those around it. Another repository has none of them. */
  within(folder: string, outer: IgnoreScopes): IgnoreScopes {
    let scopes = this.scopes.get(folder);
    if (!scopes) {
      const inherited = isRepository(folder) ? scopeOf(folder, excludeFileOf(folder)) : outer;
      this.scopes.set(folder, (scopes = [...scopeOf(folder, joinPath(folder, ".gitignore")), ...inherited]));
    }
    return scopes;
  }

  /**
   * Who opens an ignored folder means to work in it, so then nothing above counts. Nor does a repository of the home
   * folder, which mostly ignores all but a few files of settings.
   */
  private scopesAround(root: string, home: string): IgnoreScopes {
    const top = repositoryOf(root);
    if (top === undefined || top === root || isInside(top, home)) return [];
    let scopes: IgnoreScopes = [];
    let folder = top;
    for (const name of pathBelow(top, root)!.split("/")) {
      this.filesAbove.push(joinPath(folder, ".gitignore"));
      scopes = this.within(folder, scopes);
      folder = joinPath(folder, name);
      if (isIgnoredIn(scopes, `${folder}/`)) return [];
    }
    return scopes;
  }
}

/** In a submodule or a linked worktree, `.git` is a file that says where the real one is. */
function excludeFileOf(top: string): string {
  const marker = joinPath(top, ".git");
  const own = normalizePath(/^gitdir: (.+)/.exec(textOf(marker) ?? "")?.[1] ?? marker, top);
  return normalizePath(`${textOf(joinPath(own, "commondir"))?.trim() || "."}/info/exclude`, own);
}

function scopeOf(folder: string, file: string): IgnoreScopes {
  const text = textOf(file);
  return text === undefined ? [] : [{ base: joinPath(folder, ""), patterns: new IgnorePatterns(text.split(/\r?\n/)) }];
}

/** Git, too, goes on without a file that it cannot read. */
function textOf(path: string): string | undefined {
  try {
    const decoded = isFile(path) ? decode(readFileSync(path)) : undefined;
    return decoded && "text" in decoded ? decoded.text : undefined;
  } catch {
    return undefined;
  }
}
