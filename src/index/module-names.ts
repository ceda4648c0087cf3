/** The names by which `require` finds a file. Pure functions of its path and the settings. */
import type { Settings } from "../config/settings.ts";
import type { ModuleRoot, Placement } from "./placement.ts";

export interface ModuleName {
  /** With dots between its parts. */
  readonly name: string;
  /** The position in `runtime.path` of the pattern that gives it. */
  readonly pattern: number;
  /** How many folders below a root the pattern had to start. Above 0 the name is a guess. */
  readonly skipped: number;
  /**
   * How long the folder is, as a prefix of the file's path, whose code would have the file on its `package.path`.
   * Absent if that holds for all code, since the pattern started at a root.
   */
  readonly reach?: number;
}

type Tail = readonly [text: string, start: Pick<ModuleName, "skipped" | "reach">];

const AT_ROOT = { skipped: 0 };

/** Folders that projects commonly put on `package.path`, so that starting below one is no guess. */
const SOURCE_FOLDER = /^(?:src|source|lua|lualib|lib|libs|library|scripts|\d\.\d)$/;

export function normalizeModuleName(name: string, separator: string): string {
  const dotted = separator === "." || separator === "" ? name : name.replaceAll(separator, ".");
  return dotted.replace(/^\.[/\\]/, "").replace(/[/\\]/g, ".");
}

export class ModuleNamer {
  private readonly patterns: readonly { readonly expression: RegExp; readonly isAbsolute: boolean }[];
  private readonly rewrites: readonly (readonly [RegExp, string])[];

  constructor(
    private readonly settings: Settings,
    private readonly roots: readonly ModuleRoot[],
  ) {
    this.patterns = settings.runtime.path.filter((template) => template.includes("?")).map(compilePattern);
    this.rewrites = settings.workspace.moduleMap.flatMap(({ pattern, replace }) => {
      const expression = compileOrIgnore(pattern);
      return expression ? [[expression, replace] as const] : [];
    });
  }

  /** The best way to each name of a file, best first. */
  namesOf(path: string, placement: Placement): ModuleName[] {
    const found: ModuleName[] = (placement.moduleNames ?? []).map((name) => ({ name, pattern: 0, skipped: 0 }));
    if (placement.origin === "std") return found;
    this.patterns.forEach(({ expression, isAbsolute }, pattern) => {
      for (const [text, start] of isAbsolute ? [[path, AT_ROOT] as const] : this.tailsOf(path)) {
        const name = expression.exec(text)?.[1]?.replaceAll("/", ".");
        if (name === undefined) continue;
        found.push({ name, pattern, ...start });
        const mapped = this.rewrite(name);
        if (mapped !== name) found.push({ name: mapped, pattern, ...start });
      }
    });
    found.sort(
      (a, b) =>
        a.skipped - b.skipped ||
        a.name.length - b.name.length ||
        (a.reach ?? 0) - (b.reach ?? 0) ||
        a.pattern - b.pattern,
    );
    return found.filter((each, index) => found.findIndex(({ name }) => name === each.name) === index);
  }

  /** `workspace.moduleMap`. */
  rewrite(name: string): string {
    return this.rewrites.reduce((result, [expression, replacement]) => result.replace(expression, replacement), name);
  }

  /** The path from each root that holds it and, unless that is strict, from each folder in between. */
  private tailsOf(path: string): Tail[] {
    return this.roots.flatMap((root) => {
      const prefix = root.path.endsWith("/") ? root.path : `${root.path}/`;
      if (!path.startsWith(prefix)) return [];
      const parts = path.slice(prefix.length).split("/");
      const starts = this.settings.runtime.pathStrict ? [0] : [...parts.keys()];
      return starts.map((start): Tail => {
        const text = parts.slice(start).join("/");
        if (start === 0) return [text, AT_ROOT];
        // `app/src/` serves all of `app/`.
        const owner = parts.slice(0, start).findLastIndex((part) => !SOURCE_FOLDER.test(part)) + 1;
        const reach = path.length - parts.slice(owner).join("/").length;
        return [text, { skipped: owner < start ? 0 : start, reach }];
      });
    });
  }
}

function compilePattern(template: string): { expression: RegExp; isAbsolute: boolean } {
  const path = template.replaceAll("\\", "/").replace(/^\.\//, "");
  const [first, ...rest] = path.split("?").map((part) => part.replace(/[.*+^${}()|[\]]/g, "\\$&"));
  return { expression: new RegExp(`^${first}(.+)${rest.join("\\1")}$`), isAbsolute: /^(?:\/|\w:\/)/.test(path) };
}

/** The settings reader reports a malformed expression; here it only costs its own rewrite. */
function compileOrIgnore(pattern: string): RegExp | undefined {
  try {
    return new RegExp(pattern);
  } catch {
    return undefined;
  }
}
