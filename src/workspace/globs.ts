/** Matches relative paths against globs. The library is loaded only if there are any. */

export type PathTest = (relative: string) => boolean;

/** A glob that names a folder matches everything in it. */
export async function compileGlobs(globs: readonly string[]): Promise<PathTest> {
  const patterns = globs.flatMap((glob) => glob.replaceAll("\\", "/").replace(/^(\.\/)+|\/+$/g, "") || []);
  if (patterns.length === 0) return () => false;
  const { default: picomatch } = await import("picomatch");
  const expressions = patterns
    .flatMap((pattern) => (pattern === "." ? "**" : [pattern, `${pattern}/**`]))
    .map((pattern) => picomatch.makeRe(pattern, { dot: true, nonegate: true }));
  return (relative) => expressions.some((expression) => expression.test(relative));
}
