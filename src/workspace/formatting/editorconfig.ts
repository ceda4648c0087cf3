/**
 * Reads `.editorconfig` files: which of their properties apply to a path.
 *
 * The `editorconfig` package does not serve. Its version 4 needs Node 22. Version 3.0.2 adds 68 kB of code and an 89 kB
 * WebAssembly file that cannot be bundled, and it silently drops whatever follows a stray line or `[*] # a comment`.
 * The globs are picomatch's, and test/external/stylua-settings.test.ts holds the whole to what StyLua reads.
 */
import picomatch from "picomatch";
import { readEditorconfigOptions } from "../../format/options/editorconfig.ts";
import { ancestorsOf, joinPath, parentOf, pathBelow } from "../../system/paths.ts";
import { isFile } from "../../system/read-file.ts";
import { atAnyDepth } from "../files/globs.ts";
import { readConfigText } from "../settings/read-config.ts";
import { configOf, type FormatConfig } from "./config-file.ts";

interface Editorconfig {
  /** No file above this one is read. */
  readonly isRoot: boolean;
  readonly sections: readonly { readonly pattern: RegExp; readonly properties: Record<string, string> }[];
}

const MATCHES_NOTHING = /(?!)/;
/** More numbers than a folder has numbered files. */
const MAX_RANGE = 10_000;

/** Reads each file on disk once. */
export class Editorconfigs {
  private readonly parsed = new Map<string, Editorconfig | undefined>();

  /** A nearer file wins, and in a file a later section. One that says nothing of formatting this path is not listed. */
  configFor(path: string): FormatConfig {
    let properties: Record<string, string> = {};
    const speakers: FormatConfig[] = [];
    for (const folder of ancestorsOf(parentOf(path))) {
      const file = joinPath(folder, ".editorconfig");
      const editorconfig = this.read(file);
      if (!editorconfig) continue;
      const sections = editorconfig.sections.filter(({ pattern }) => pattern.test(pathBelow(folder, path)!));
      const own: Record<string, string> = Object.assign({}, ...sections.map((section) => section.properties));
      const config = configOf(file, readEditorconfigOptions(own));
      if (Object.keys(config.values).length + config.problems.length > 0) speakers.push(config);
      properties = { ...own, ...properties };
      if (editorconfig.isRoot) break;
    }
    return {
      values: readEditorconfigOptions(properties).values,
      files: speakers.flatMap(({ files }) => files),
      problems: speakers.flatMap(({ problems }) => problems),
    };
  }

  private read(file: string): Editorconfig | undefined {
    if (!this.parsed.has(file)) {
      const text = isFile(file) ? readConfigText(file) : undefined;
      this.parsed.set(file, typeof text === "string" ? parseEditorconfig(text) : undefined);
    }
    return this.parsed.get(file);
  }
}

function parseEditorconfig(text: string): Editorconfig {
  const preamble: Record<string, string> = {};
  const sections: Editorconfig["sections"][number][] = [];
  for (const line of text.split(/\r\n?|\n/)) {
    const glob = /^\s*\[(.*)\]\s*(?:[#;].*)?$/.exec(line)?.[1];
    const [, name, value] = /^\s*([^\s#;=][^=]*?)\s*=\s*(.*?)\s*(?:\s[#;].*)?$/.exec(line) ?? [];
    if (glob !== undefined) sections.push({ pattern: patternOf(glob), properties: {} });
    else if (name && value) (sections.at(-1)?.properties ?? preamble)[name.toLowerCase()] = value;
  }
  return { isRoot: preamble.root?.toLowerCase() === "true", sections };
}

function patternOf(glob: string): RegExp {
  const anchored = atAnyDepth(glob).replace(/^\//, "");
  // Here `**` crosses folders even inside a name, as in `lib/**.lua`.
  const spread = anchored.replace(/(?<=[^/])\*\*(?=[^/])/g, "{*,*/**/*}").replace(/(^|\/)\*\*(?=[^/])/g, "$1**/*");
  try {
    return picomatch.makeRe(spread, { dot: true, nonegate: true, noextglob: true, posix: true, expandRange });
  } catch {
    return MATCHES_NOTHING;
  }
}

/** `{3..12}` matches the whole numbers between the two. */
function expandRange(from: string, to: string): string {
  const length = Math.min(Number(to) - Number(from) + 1, MAX_RANGE);
  return `(?:${Array.from({ length }, (_, index) => Number(from) + index).join("|")})`;
}
