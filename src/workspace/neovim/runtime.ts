/** The files of a Neovim runtime, read for the facts that its own Lua definitions leave out. */
import { readFileSync } from "node:fs";
import { joinPath } from "../../system/paths.ts";

export interface Match {
  /** The groups of the pattern. One that took no part is empty. */
  readonly groups: readonly string[];
  /** The line on which the match ends, as `@source` takes it. */
  readonly place: string;
}

export class Runtime {
  private readonly texts = new Map<string, string>();
  readonly optionsFile: string;
  readonly apiFile: string;
  readonly eventFile: string;

  /** `modules` is the folder that holds `vim/`. */
  constructor(private readonly modules: string) {
    // Later versions mark the files that they generate.
    const suffix = this.textOf("options.gen.lua") === "" ? ".lua" : ".gen.lua";
    this.optionsFile = `options${suffix}`;
    this.apiFile = `api${suffix}`;
    this.eventFile = `vvars_extra${suffix}`;
  }

  /** In a file that is named from `vim/_meta/`. Versions and packagings differ in their files, so one may be missing. */
  matches(file: string, pattern: RegExp): Match[] {
    const text = this.textOf(file);
    let line = 1;
    let lineBreak = text.indexOf("\n");
    return Array.from(text.matchAll(pattern), (match) => {
      const end = match.index + match[0].length;
      for (; lineBreak >= 0 && lineBreak < end; lineBreak = text.indexOf("\n", lineBreak + 1)) line++;
      return { groups: match.slice(1).map((group) => group ?? ""), place: `${file}:${line}` };
    });
  }

  private textOf(file: string): string {
    if (!this.texts.has(file)) this.texts.set(file, readIfPresent(joinPath(this.modules, `vim/_meta/${file}`)));
    return this.texts.get(file)!;
  }
}

function readIfPresent(path: string): string {
  try {
    return readFileSync(path, "utf8").replaceAll("\r\n", "\n");
  } catch {
    return "";
  }
}
