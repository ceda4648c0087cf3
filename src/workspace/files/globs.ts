/** Matches relative paths against globs. The library is loaded only for one that has a wildcard. */

export type PathTest = (relative: string) => boolean;

/** A glob that names a folder matches everything in it. */
export async function compileGlobs(globs: readonly string[]): Promise<PathTest> {
  const patterns = globs.flatMap((glob) => glob.replaceAll("\\", "/").replace(/^(\.\/)+|\/+$/g, "") || []);
  const tests = await Promise.all(patterns.map((pattern) => compileGlob(pattern === "." ? "**" : pattern)));
  return (relative) => tests.some((test) => test(relative));
}

async function compileGlob(glob: string): Promise<PathTest> {
  if (!/[*?[{]/.test(glob)) return (relative) => relative === glob || relative.startsWith(`${glob}/`);
  const { default: picomatch } = await import("picomatch");
  const [itself, below] = [glob, `${glob}/**`].map((one) => picomatch.makeRe(one, { dot: true, nonegate: true }));
  return (relative) => itself!.test(relative) || below!.test(relative);
}

/** As in `.gitignore`, a glob with no slash matches in any folder. */
export function atAnyDepth(glob: string): string {
  return glob.includes("/") ? glob : `**/${glob}`;
}
