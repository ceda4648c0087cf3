/** Reads `.editorconfig` files: which of their properties apply to a path. */
import picomatch from "picomatch";
import { atAnyDepth } from "../files/globs.ts";

export interface Editorconfig {
  /** No file above this one is read. */
  readonly isRoot: boolean;
  readonly sections: readonly { readonly pattern: RegExp; readonly properties: Record<string, string> }[];
}

const MATCHES_NOTHING = /(?!)/;

export function parseEditorconfig(text: string): Editorconfig {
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

/** `relative` is the path below the file's folder. A later section wins. */
export function propertiesFor({ sections }: Editorconfig, relative: string): Record<string, string> {
  return Object.assign(
    {},
    ...sections.filter(({ pattern }) => pattern.test(relative)).map(({ properties }) => properties),
  );
}

function patternOf(glob: string): RegExp {
  const anchored = atAnyDepth(glob).replace(/^\//, "");
  // Here `**` crosses folders even inside a name, as in `lib/**.lua`.
  const spread = anchored.replace(/(^|\/)\*\*(?=[^/])/g, "$1**/*");
  try {
    return picomatch.makeRe(spread, { dot: true, nonegate: true, noextglob: true, posix: true });
  } catch {
    return MATCHES_NOTHING;
  }
}
