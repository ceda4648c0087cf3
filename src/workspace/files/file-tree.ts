/**
 * The Lua files below one folder, less what is ignored.
 *
 * `scan` and `includes` share their rules, so a file that appears later is judged as a scan would have judged it.
 * The walk is our own because it must not enter an ignored folder, must read each `.gitignore` on the way, and must
 * know real paths to follow links safely. A globbing library does none of the three.
 */
import { type Dirent, readdirSync } from "node:fs";
import { isInside, joinPath, pathBelow } from "../../system/paths.ts";
import { realPathOf, refusalOf, statOf } from "../../system/read-file.ts";
import { type GitIgnores, type IgnoreScopes, isIgnoredIn } from "./git-ignores.ts";
import { IgnorePatterns } from "./ignore-patterns.ts";

export interface TreeRules {
  /** These three take a path relative to the root. */
  readonly isSource: (relative: string) => boolean;
  readonly isIgnored: (relative: string, isFolder: boolean) => boolean;
  /** In the syntax of `.gitignore`. */
  readonly ignorePatterns: readonly string[];
  /** Without it, git's rules do not count. */
  readonly git?: GitIgnores | undefined;
  /** Do not enter subfolders. */
  readonly isShallow: boolean;
  readonly maxFiles: number;
}

export interface Scan {
  readonly files: string[];
  /** Files that tell what kind of project this is, such as rockspecs. */
  readonly markers: string[];
  readonly unreadable: { readonly path: string; readonly message: string }[];
  isCutShort: boolean;
}

interface Entry {
  readonly relative: string;
  readonly real: string;
  /** Those of the folder that holds it. */
  readonly scopes: IgnoreScopes;
}

const NEVER_ENTERED: ReadonlySet<string> = new Set([".git", ".hg", ".svn", ".jj", "node_modules"]);
/** Bounds the walk of a huge folder that holds little Lua. */
const MAX_FOLDERS = 200_000;

export class FileTree {
  private readonly configured: IgnorePatterns | undefined;

  constructor(
    readonly root: string,
    private readonly rules: TreeRules,
  ) {
    this.configured = rules.ignorePatterns.length > 0 ? new IgnorePatterns(rules.ignorePatterns) : undefined;
  }

  /** `claimed` holds the real paths that a scan has taken, so each file is found once however many links lead to it. */
  scan(claimed: Set<string>, isMarker: (name: string) => boolean): Scan {
    const scan: Scan = { files: [], markers: [], unreadable: [], isCutShort: false };
    const realRoot = realPathOf(this.root) ?? this.root;
    const folders: Entry[] = [{ relative: "", real: realRoot, scopes: this.rules.git?.outer ?? [] }];
    const links: Entry[] = [];
    const takeFile = ({ relative, real, scopes }: Entry): void => {
      if (claimed.has(real) || !this.rules.isSource(relative) || this.ignores(relative, false, scopes)) return;
      claimed.add(real);
      if (scan.files.length < this.rules.maxFiles) scan.files.push(joinPath(this.root, relative));
      else scan.isCutShort = true;
    };
    const takeFolder = (entry: Entry): void => {
      if (!this.ignores(entry.relative, true, entry.scopes)) folders.push(entry);
    };
    const followLink = (link: Entry): void => {
      const real = realPathOf(link.real);
      // A link to a folder above the root would bring in all that surrounds the project.
      if (real === undefined || isInside(real, realRoot)) return;
      const target = statOf(real);
      if (target?.isDirectory()) takeFolder({ ...link, real });
      else if (target?.isFile()) takeFile({ ...link, real });
    };
    const enter = (folder: Entry): void => {
      if (claimed.has(folder.real)) return;
      claimed.add(folder.real);
      const children = this.list(folder.relative, scan);
      const prefix = folder.relative === "" ? "" : `${folder.relative}/`;
      const changesRules = children.some(({ name }) => name === ".gitignore" || name === ".git");
      const scopes = changesRules ? this.scopesWithin(prefix, folder.scopes) : folder.scopes;
      for (const child of children) {
        const entry = { relative: prefix + child.name, real: joinPath(folder.real, child.name), scopes };
        if (child.isDirectory()) takeFolder(entry);
        else if (child.isSymbolicLink()) links.push(entry);
        else if (child.isFile()) takeFile(entry);
        if (!child.isDirectory() && isMarker(child.name)) scan.markers.push(joinPath(this.root, entry.relative));
      }
    };
    // Breadth first, so that a limit cuts the deepest files. Links come last, so that a file keeps its own name.
    for (let entered = 0, followed = 0; !scan.isCutShort; ) {
      if (entered > MAX_FOLDERS) scan.isCutShort = true;
      else if (entered < folders.length) enter(folders[entered++]!);
      else if (followed < links.length) followLink(links[followed++]!);
      else break;
    }
    return scan;
  }

  includes(path: string): boolean {
    const relative = pathBelow(this.root, path);
    return relative !== undefined && this.rules.isSource(relative) && this.reaches(path, false);
  }

  /** Whether a scan gets as far as `path`, which need not exist. */
  reaches(path: string, isFolder: boolean): boolean {
    const relative = pathBelow(this.root, path);
    if (!relative) return relative === "";
    const names = relative.split("/");
    let scopes = this.rules.git?.outer ?? [];
    let prefix = "";
    for (const [index, name] of names.entries()) {
      scopes = this.scopesWithin(prefix, scopes);
      if (this.ignores(prefix + name, isFolder || index < names.length - 1, scopes)) return false;
      prefix += `${name}/`;
    }
    return true;
  }

  private ignores(relative: string, isFolder: boolean, scopes: IgnoreScopes): boolean {
    if (isFolder && (this.rules.isShallow || NEVER_ENTERED.has(relative.slice(relative.lastIndexOf("/") + 1)))) {
      return true;
    }
    const subject = isFolder ? `${relative}/` : relative;
    if (this.configured?.verdictOn(subject) || this.rules.isIgnored(relative, isFolder)) return true;
    return scopes.length > 0 && isIgnoredIn(scopes, joinPath(this.root, subject));
  }

  private list(relative: string, scan: Scan): Dirent[] {
    const path = relative === "" ? this.root : joinPath(this.root, relative);
    try {
      return readdirSync(path, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      const { refusal, message } = refusalOf(error);
      if (refusal !== "missing") scan.unreadable.push({ path, message });
      return [];
    }
  }

  /** `prefix` is empty, or a folder's relative path with a final slash. */
  private scopesWithin(prefix: string, outer: IgnoreScopes): IgnoreScopes {
    const folder = prefix === "" ? this.root : joinPath(this.root, prefix.slice(0, -1));
    return this.rules.git?.within(folder, outer) ?? outer;
  }
}
